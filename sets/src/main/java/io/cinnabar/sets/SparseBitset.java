package io.cinnabar.sets;

import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.sets.ints.RunBuffer;
import io.cinnabar.sets.ints.WordCell;
import java.io.Serial;
import java.util.stream.Collector;
import org.apache.commons.lang3.IntegerRange;
import org.jspecify.annotations.Nullable;

/**
 * A linked list whose cells each point to an offset and a word of 64 bits: Mercury's {@code sparse_bitset}. It suits
 * small sets whose members lie close together. A {@link FatSparseBitset} does the same in less memory, and an
 * {@link AdaptiveIntSet} is the choice for anything large.
 *
 * <p>With w words in use, lookups, updates, navigation and {@code size} are O(w), and algebra is one merge. Each word
 * takes 48 bytes even inside a run: a range of a billion takes 750 MB, and all the ints 3.2 GB.
 */
public final class SparseBitset extends AbstractListBitset<SparseBitset> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final SparseBitset EMPTY = new SparseBitset(null);

    private static final WordCell.Layout LAYOUT =
            new WordCell.Layout(1, 48, (index, low, high, next) -> new ListCell(new Word(index, low), next));

    private record Word(int index, long bits) {}

    private static final class ListCell extends WordCell {
        private final Word word;

        ListCell(Word word, @Nullable WordCell next) {
            super(next);
            this.word = word;
        }

        @Override
        public int index() {
            return word.index();
        }

        @Override
        public long low() {
            return word.bits();
        }
    }

    private SparseBitset(@Nullable WordCell cells) {
        super(cells);
    }

    /** O(1). Returns the empty set. */
    public static SparseBitset empty() {
        return EMPTY;
    }

    /** O(n log n). Returns the set of the values, which may repeat. */
    public static SparseBitset of(int... values) {
        return EMPTY.load(RunBuffer.ofMembers(values.clone()));
    }

    /** O(n log n), or by words or runs for an int set. Returns the set of the values. */
    public static SparseBitset copyOf(Iterable<? extends Integer> values) {
        return EMPTY.adopt(values);
    }

    /** Returns the set of the values in some ranges, which may overlap. It sorts them, and then loads in one pass. */
    public static SparseBitset ofRanges(Iterable<IntegerRange> ranges) {
        return EMPTY.load(RunBuffer.ofRanges(ranges));
    }

    /** O(1). Returns an empty builder. */
    public static IntSetBuilder<SparseBitset> builder() {
        return new IntSetBuilder<>(EMPTY);
    }

    /** O(1). Returns a collector of a stream's values. */
    public static Collector<Integer, ?, SparseBitset> toSparseBitset() {
        return BufferedBuilder.collector(SparseBitset::builder);
    }

    @Override
    WordCell.Layout layout() {
        return LAYOUT;
    }

    @Override
    SparseBitset create(@Nullable WordCell newCells) {
        return new SparseBitset(newCells);
    }

    @Override
    IntSetRepresentation representation() {
        return IntSetRepresentation.SPARSE_BITSET;
    }
}
