package io.cinnabar.sets;

import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.sets.ints.RunBuffer;
import io.cinnabar.sets.ints.WordCell;
import java.io.Serial;
import java.util.stream.Collector;
import org.apache.commons.lang3.IntegerRange;
import org.jspecify.annotations.Nullable;

/**
 * A linked list whose cells each hold an offset and a word of 64 bits: Mercury's {@code fat_sparse_bitset}. It suits
 * small sets whose members lie close together. An {@link AdaptiveIntSet} is the choice for anything large.
 *
 * <p>With w words in use, lookups, updates, navigation and {@code size} are O(w), and algebra is one merge. Each word
 * takes 32 bytes even inside a run: a range of a billion takes 500 MB, and all the ints 2.1 GB.
 */
public final class FatSparseBitset extends AbstractListBitset<FatSparseBitset> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final FatSparseBitset EMPTY = new FatSparseBitset(null);

    private static final WordCell.Layout LAYOUT =
            new WordCell.Layout(1, 32, (index, low, high, next) -> new FatCell(index, low, next));

    private static final class FatCell extends WordCell {
        private final int index;
        private final long bits;

        FatCell(int index, long bits, @Nullable WordCell next) {
            super(next);
            this.index = index;
            this.bits = bits;
        }

        @Override
        public int index() {
            return index;
        }

        @Override
        public long low() {
            return bits;
        }
    }

    private FatSparseBitset(@Nullable WordCell cells) {
        super(cells);
    }

    /** O(1). Returns the empty set. */
    public static FatSparseBitset empty() {
        return EMPTY;
    }

    /** O(n log n). Returns the set of the values, which may repeat. */
    public static FatSparseBitset of(int... values) {
        return EMPTY.load(RunBuffer.ofMembers(values.clone()));
    }

    /** O(n log n), or by words or runs for an int set. Returns the set of the values. */
    public static FatSparseBitset copyOf(Iterable<? extends Integer> values) {
        return EMPTY.adopt(values);
    }

    /** Returns the set of the values in some ranges, which may overlap. It sorts them, and then loads in one pass. */
    public static FatSparseBitset ofRanges(Iterable<IntegerRange> ranges) {
        return EMPTY.load(RunBuffer.ofRanges(ranges));
    }

    /** O(1). Returns an empty builder. */
    public static IntSetBuilder<FatSparseBitset> builder() {
        return new IntSetBuilder<>(EMPTY);
    }

    /** O(1). Returns a collector of a stream's values. */
    public static Collector<Integer, ?, FatSparseBitset> toFatSparseBitset() {
        return BufferedBuilder.collector(FatSparseBitset::builder);
    }

    @Override
    WordCell.Layout layout() {
        return LAYOUT;
    }

    @Override
    FatSparseBitset create(@Nullable WordCell newCells) {
        return new FatSparseBitset(newCells);
    }

    @Override
    IntSetRepresentation representation() {
        return IntSetRepresentation.FAT_SPARSE_BITSET;
    }
}
