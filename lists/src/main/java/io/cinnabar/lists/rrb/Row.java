package io.cinnabar.lists.rrb;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.cinnabar.core.nodes.Slots;
import org.jspecify.annotations.Nullable;

/**
 * A known number of neighbouring nodes on their way into one branch, which takes over the row's arrays. It takes sizes
 * from the old parents, and never reads a child.
 */
final class Row {
    /** The shift of the branch that will hold the nodes. */
    private final int shift;

    private final int capacity;
    private Object[] nodes = Slots.NONE;

    /** As in {@link Relaxed}. It is null for as long as every node but the last is full. */
    private int @Nullable [] ends;

    private int count;
    private int size;

    Row(int shift, int capacity) {
        this.shift = shift;
        this.capacity = capacity;
    }

    /** Returns elements as the fewest leaves that hold them, filled evenly. One leaf takes over the array. */
    static Row ofLeaves(Object[] elements, int bits) {
        int leaves = (elements.length + (1 << bits) - 1) >> bits;
        Row row = new Row(bits, leaves);
        for (int i = 0, from = 0; i < leaves; i++) {
            int to = evenEnd(from, elements.length, leaves - i);
            row.add(leaves == 1 ? elements : Slots.range(elements, from, to), to - from);
            from = to;
        }
        return row;
    }

    /**
     * Returns the branches that hold the first {@code left} children of {@code a}, then these nodes, then the children
     * of {@code b} from {@code right} on. If {@code b} can stay as it is, it does; otherwise they are as few as can be,
     * and filled evenly.
     */
    Row packedBetween(Object a, int aSize, int left, Object b, int bSize, int right, int bits) {
        int degree = Branches.degree(b);
        boolean endsWithFirst = right == 1 && count > 0 && nodes[count - 1] == Branches.children(b)[0];
        int before = left + count - right;
        int least = Branches.minDegree(bits);
        if ((right == 0 || endsWithFirst) && degree >= least && before >= least && before <= 1 << bits) {
            Row row = new Row(shift, before).addChildren(a, aSize, 0, left).addNodes(this, 0, before - left);
            return new Row(shift + bits, 2).add(row.toBranch(), row.size).add(b, bSize);
        }
        int total = before + degree;
        int branches = (total + (1 << bits) - 1) >> bits;
        int intoB = right - left - count;
        Row result = new Row(shift + bits, branches);
        for (int i = 0, from = 0; i < branches; i++) {
            int to = evenEnd(from, total, branches - i);
            Row row = new Row(shift, to - from)
                    .addChildren(a, aSize, from, Math.min(to, left))
                    .addNodes(this, Math.max(from - left, 0), Math.min(to - left, count))
                    .addChildren(b, bSize, Math.max(from + intoB, right), to + intoB);
            result.add(row.toBranch(), row.size);
            from = to;
        }
        return result;
    }

    int count() {
        return count;
    }

    int size() {
        return size;
    }

    Object first() {
        return nodes[0];
    }

    @CanIgnoreReturnValue
    Row add(Object node, int nodeSize) {
        int[] table = ends != null || isDense() ? ends : table();
        if (count == 0) {
            nodes = new Object[capacity];
        }
        size += nodeSize;
        if (table != null) {
            table[count] = size;
        }
        nodes[count++] = node;
        return this;
    }

    /** Adds the children from {@code from} up to {@code to} of a branch with this row's shift. */
    @CanIgnoreReturnValue
    Row addChildren(Object branch, int branchSize, int from, int to) {
        if (from >= to) {
            return this;
        }
        int[] table = ends != null || (isDense() && !(branch instanceof Relaxed)) ? ends : table();
        int offset = size - Branches.start(branch, shift, from);
        size = offset + Branches.end(branch, branchSize, shift, to - 1);
        if (table != null) {
            Branches.copyEnds(branch, shift, from, to - 1, offset, table, count);
            table[count + to - from - 1] = size;
        }
        if (count == 0) {
            // A copy into a new array needs no barriers. What it takes beyond the range will be overwritten.
            nodes = Slots.range(Branches.children(branch), from, from + capacity);
        } else {
            System.arraycopy(Branches.children(branch), from, nodes, count, to - from);
        }
        count += to - from;
        return this;
    }

    /** Adds a range of the nodes of another row with the same shift. */
    Row addNodes(Row other, int from, int to) {
        for (int at = from; at < to; at++) {
            add(other.nodes[at], other.end(at) - (at == 0 ? 0 : other.end(at - 1)));
        }
        return this;
    }

    /** Returns the branch of a row that is full. */
    Object toBranch() {
        if (ends == null && shift <= Relaxed.MAX_STRICT_SHIFT && !(nodes[count - 1] instanceof Relaxed)) {
            return nodes;
        }
        return Branches.of(nodes, table(), shift);
    }

    /** Returns where the first of so many equal parts of a range ends. */
    private static int evenEnd(int from, int to, int parts) {
        return parts == 1 ? to : parts == 2 ? (from + to) / 2 : from + (to - from) / parts;
    }

    private int end(int index) {
        return index == count - 1 ? size : ends == null ? (index + 1) << shift : ends[index];
    }

    private boolean isDense() {
        return size == (long) count << shift;
    }

    private int[] table() {
        if (ends == null) {
            int[] table = new int[capacity];
            if (count > 0) {
                Branches.copyEnds(nodes, shift, 0, count - 1, 0, table, 0);
                table[count - 1] = size;
            }
            ends = table;
        }
        return ends;
    }
}
