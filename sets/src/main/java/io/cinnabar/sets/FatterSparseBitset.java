package io.cinnabar.sets;

import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.sets.ints.RunBuffer;
import io.cinnabar.sets.ints.WordCell;
import java.io.Serial;
import java.util.stream.Collector;
import org.apache.commons.lang3.IntegerRange;
import org.jspecify.annotations.Nullable;

/**
 * A linked list whose cells each hold an offset and two neighbouring words of 64 bits: Mercury's
 * {@code fatter_sparse_bitset}. Pick it over a {@link FatSparseBitset} where both words of a cell are mostly in use. An
 * {@link AdaptiveIntSet} is the choice for anything large.
 *
 * <p>With w words in use, lookups, updates, navigation and {@code size} are O(w), and algebra is one merge. Each pair
 * of words takes 40 bytes even inside a run: a range of a billion takes 310 MB, and all the ints 1.3 GB.
 */
public final class FatterSparseBitset extends AbstractListBitset<FatterSparseBitset> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final FatterSparseBitset EMPTY = new FatterSparseBitset(null);

    private static final WordCell.Layout LAYOUT = new WordCell.Layout(2, 40, FatterCell::new);

    private static final class FatterCell extends WordCell {
        private final int index;
        private final long low;
        private final long high;

        FatterCell(int index, long low, long high, @Nullable WordCell next) {
            super(next);
            this.index = index;
            this.low = low;
            this.high = high;
        }

        @Override
        public int index() {
            return index;
        }

        @Override
        public long low() {
            return low;
        }

        @Override
        public long high() {
            return high;
        }
    }

    private FatterSparseBitset(@Nullable WordCell cells) {
        super(cells);
    }

    /** O(1). Returns the empty set. */
    public static FatterSparseBitset empty() {
        return EMPTY;
    }

    /** O(n log n). Returns the set of the values, which may repeat. */
    public static FatterSparseBitset of(int... values) {
        return EMPTY.load(RunBuffer.ofMembers(values.clone()));
    }

    /** O(n log n), or by words or runs for an int set. Returns the set of the values. */
    public static FatterSparseBitset copyOf(Iterable<? extends Integer> values) {
        return EMPTY.adopt(values);
    }

    /** Returns the set of the values in some ranges, which may overlap. It sorts them, and then loads in one pass. */
    public static FatterSparseBitset ofRanges(Iterable<IntegerRange> ranges) {
        return EMPTY.load(RunBuffer.ofRanges(ranges));
    }

    /** O(1). Returns an empty builder. */
    public static IntSetBuilder<FatterSparseBitset> builder() {
        return new IntSetBuilder<>(EMPTY);
    }

    /** O(1). Returns a collector of a stream's values. */
    public static Collector<Integer, ?, FatterSparseBitset> toFatterSparseBitset() {
        return BufferedBuilder.collector(FatterSparseBitset::builder);
    }

    @Override
    WordCell.Layout layout() {
        return LAYOUT;
    }

    @Override
    FatterSparseBitset create(@Nullable WordCell newCells) {
        return new FatterSparseBitset(newCells);
    }

    @Override
    IntSetRepresentation representation() {
        return IntSetRepresentation.FATTER_SPARSE_BITSET;
    }
}
