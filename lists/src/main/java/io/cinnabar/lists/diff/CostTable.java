package io.cinnabar.lists.diff;

import java.util.Arrays;
import java.util.function.ToIntBiFunction;

/**
 * Wagner and Fischer's table of the cheapest edits between prefixes, with swaps of neighbours. Only a band of diagonals
 * is filled, which is widened until no way outside it could be as cheap (Ukkonen). So close sequences take little time.
 */
public final class CostTable {
    /** The cost of a swap where none is allowed. */
    public static final int NO_SWAP = -1;

    /** More than any script costs. */
    private static final long NEVER = Long.MAX_VALUE;

    private static final int FIRST_MARGIN = 8;

    /** The most moves that are remembered at once. A larger table is retraced by halves. */
    private static final int MAX_CELLS = 1 << 22;

    private static final Move[] MOVES = Move.values();

    /** The costs, none of them negative but {@link #NO_SWAP}. */
    public record Costs(int delete, int insert, ToIntBiFunction<Object, Object> replace, int swap) {}

    /** A step through the table, with the elements that it takes from each side. */
    public enum Move {
        KEEP(1, 1),
        INSERT(0, 1),
        DELETE(1, 0),
        REPLACE(1, 1),
        SWAP(2, 2);

        private final int width;
        private final int height;

        Move(int width, int height) {
            this.width = width;
            this.height = height;
        }
    }

    /** Receives the moves of a script, from the last to the first. */
    @FunctionalInterface
    public interface Listener {
        /** Receives a move, with the indexes at which it starts. */
        void moved(Move move, int x, int y);
    }

    private final Object[] earlier;
    private final Object[] later;
    private final Costs costs;

    /** The band: cell i of row x stands for y = x + offset + i. */
    private int offset;

    private int cells;

    /** How far back the script has been retraced. */
    private int traceX;

    private int traceY;

    /** Makes the table of two arrays, for one use. */
    public CostTable(Object[] earlier, Object[] later, Costs costs) {
        this.earlier = earlier;
        this.later = later;
        this.costs = costs;
    }

    /** Returns the least cost of a script, or some number above the ceiling if that cost is. */
    public long distance(long ceiling) {
        int growth = later.length - earlier.length;
        int shorter = Math.min(earlier.length, later.length);
        long unavoidable = growth > 0 ? (long) growth * costs.insert() : (long) -growth * costs.delete();
        if (unavoidable > ceiling) {
            return unavoidable;
        }
        for (long wanted = Math.max(FIRST_MARGIN, Math.abs(growth) / 2); ; wanted *= 2) {
            int margin = (int) Math.min(wanted, shorter);
            offset = Math.min(0, growth) - margin;
            cells = Math.toIntExact(Math.abs(growth) + 2L * margin + 1);
            Rows rows = new Rows();
            rows.advanceTo(earlier.length);
            long cost = rows.last[growth - offset];
            long outside = unavoidable + (margin + 1L) * ((long) costs.delete() + costs.insert());
            if (margin == shorter || cost < outside || outside > ceiling) {
                return cost;
            }
        }
    }

    /** Reports a cheapest script. At a tie it keeps equal elements, or else inserts, deletes, replaces or swaps. */
    public void retrace(Listener listener) {
        retrace(listener, MAX_CELLS);
    }

    void retrace(Listener listener, int maxCells) {
        long unused = distance(Long.MAX_VALUE);
        traceX = earlier.length;
        traceY = later.length;
        retraceTo(new Rows(), listener, maxCells);
    }

    /** Retraces until the script leaves the rows that follow the given ones, which it uses up. */
    private void retraceTo(Rows rows, Listener listener, int maxCells) {
        int first = rows.x + 1;
        while (traceX > first && (traceX - first + 1L) * Math.min(cells, later.length + 1) > maxCells) {
            Rows half = new Rows(rows);
            half.advanceTo(first + (traceX - first) / 2);
            retraceTo(half, listener, maxCells);
        }
        byte[][] moves = new byte[Math.max(0, traceX - first + 1)][];
        for (int i = 0; i < moves.length; i++) {
            rows.advanceTo(first + i);
            moves[i] = Arrays.copyOfRange(rows.moves, firstCell(rows.x), lastCell(rows.x) + 1);
        }
        while (traceX >= first && (traceX > 0 || traceY > 0)) {
            Move move = MOVES[moves[traceX - first][traceY - traceX - offset - firstCell(traceX)]];
            traceX -= move.width;
            traceY -= move.height;
            listener.moved(move, traceX, traceY);
        }
    }

    /** Returns the first cell of a row of the band that lies within the table. */
    private int firstCell(int x) {
        return Math.max(0, -x - offset);
    }

    private int lastCell(int x) {
        return (int) Math.min(cells - 1, (long) later.length - x - offset);
    }

    /** The newest rows of the band. Only the cells that lie within the table are ever written or read. */
    private final class Rows {
        /** The number of the last row. */
        int x = -1;

        long[] last;

        /** The move into each cell of the last row. */
        final byte[] moves = new byte[cells];

        private long[] beforeLast;

        Rows() {
            last = new long[cells];
            beforeLast = new long[cells];
        }

        Rows(Rows other) {
            x = other.x;
            last = other.last.clone();
            beforeLast = other.beforeLast.clone();
        }

        void advanceTo(int row) {
            while (x < row) {
                x++;
                // A swap reads the cell that is about to be written, so the new row can take the older one's place.
                long[] next = beforeLast;
                for (int i = firstCell(x), end = lastCell(x); i <= end; i++) {
                    fill(next, i, x + offset + i);
                }
                beforeLast = last;
                last = next;
            }
        }

        @SuppressWarnings("EnumOrdinal") // A move is stored in a byte.
        private void fill(long[] next, int i, int y) {
            Move move = Move.KEEP;
            long best = last[i];
            if (x == 0 || y == 0) {
                move = x == 0 ? Move.INSERT : Move.DELETE;
                best = (long) x * costs.delete() + (long) y * costs.insert();
            } else if (!earlier[x - 1].equals(later[y - 1])) {
                long inserting = i > 0 ? next[i - 1] + costs.insert() : NEVER;
                long deleting = i + 1 < cells ? last[i + 1] + costs.delete() : NEVER;
                long replacing = last[i] + costs.replace().applyAsInt(earlier[x - 1], later[y - 1]);
                long swapping = canSwap(y) ? next[i] + costs.swap() : NEVER;
                best = Math.min(Math.min(inserting, deleting), Math.min(replacing, swapping));
                move = best == inserting
                        ? Move.INSERT
                        : best == deleting ? Move.DELETE : best == replacing ? Move.REPLACE : Move.SWAP;
            }
            next[i] = best;
            moves[i] = (byte) move.ordinal();
        }

        private boolean canSwap(int y) {
            return costs.swap() != NO_SWAP
                    && x > 1
                    && y > 1
                    && earlier[x - 1].equals(later[y - 2])
                    && earlier[x - 2].equals(later[y - 1]);
        }
    }
}
