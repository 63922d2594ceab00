package io.cinnabar.sets.ints;

/** Reads a set as ascending words that are not zero. Bit b of the word with index i stands for 64 i + b. */
public abstract class WordCursor {
    /** Shifts a member to the index of its word. The shift is signed, so indexes are in the order of members. */
    public static final int SHIFT = 6;

    /** The least index, and the greatest. */
    public static final int MIN_INDEX = Integer.MIN_VALUE >> SHIFT;

    public static final int MAX_INDEX = Integer.MAX_VALUE >> SHIFT;

    public int index = MIN_INDEX - 1;
    public long word;

    /** For subclasses. */
    protected WordCursor() {}

    /** Sets {@link #index} and {@link #word} to the first word from an index on, or returns false. Indexes rise. */
    protected abstract boolean find(int from);

    /** Moves to the first word from an index on, unless it is there already, or returns false. */
    public final boolean seek(int from) {
        if (from > index && (from > MAX_INDEX || !find(from))) {
            index = MAX_INDEX + 1;
        }
        return index <= MAX_INDEX;
    }

    /** Moves to the next word, or at the start to the first, or returns false. */
    public final boolean next() {
        return seek(index + 1);
    }

    /** Moves both cursors to the next index that both have, or returns false. Each skips to where the other is. */
    final boolean nextWith(WordCursor other) {
        for (int from = index + 1; seek(from) && other.seek(index); from = other.index) {
            if (index == other.index) {
                return true;
            }
        }
        return false;
    }

    /** Returns the rest of this cursor as runs, none of which is longer than a word. */
    public final RunCursor asRuns() {
        return new RunCursor() {
            @Override
            protected boolean find(int from) {
                if (!WordCursor.this.seek(from >> SHIFT)) {
                    return false;
                }
                long bits = index == from >> SHIFT ? word & -1L << from : word;
                if (bits == 0 && !WordCursor.this.next()) {
                    return false;
                }
                bits = bits == 0 ? word : bits;
                int start = index << SHIFT | Long.numberOfTrailingZeros(bits);
                return found(start, start + Words.runLength(bits) - 1);
            }
        };
    }
}
