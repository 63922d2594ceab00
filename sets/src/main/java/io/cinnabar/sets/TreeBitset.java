package io.cinnabar.sets;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.sets.ints.RunBuffer;
import io.cinnabar.sets.ints.WordBuffer;
import io.cinnabar.sets.ints.WordCursor;
import io.cinnabar.sets.ints.WordTree;
import java.io.Serial;
import java.util.stream.Collector;
import org.apache.commons.lang3.IntegerRange;
import org.jspecify.annotations.Nullable;

/**
 * A 32-way tree over words of 64 bits: Mercury's {@code tree_bitset}. Pick it over the list bitsets once there are more
 * than a few dozen words. An {@link AdaptiveIntSet} is smaller where members are far apart, or in runs.
 *
 * <p>Lookups, updates, navigation and ranks visit six nodes, and {@code size} is O(1). Algebra goes node against node,
 * and skips what two versions share. Range updates and subsets are linear in the words of the range. Each word takes
 * about 10 bytes even inside a run: a range of a billion takes 160 MB, and all the ints 660 MB.
 */
public final class TreeBitset extends AbstractBitset<TreeBitset> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final TreeBitset EMPTY = new TreeBitset(null);

    final transient @Nullable WordTree root;

    TreeBitset(@Nullable WordTree root) {
        this.root = root;
    }

    /** O(1). Returns the empty set. */
    public static TreeBitset empty() {
        return EMPTY;
    }

    /** O(n log n). Returns the set of the values, which may repeat. */
    public static TreeBitset of(int... values) {
        return EMPTY.load(RunBuffer.ofMembers(values.clone()));
    }

    /** O(n log n), or by words or runs for an int set. Returns the set of the values. */
    public static TreeBitset copyOf(Iterable<? extends Integer> values) {
        return EMPTY.adopt(values);
    }

    /** Returns the set of the values in some ranges, which may overlap. It sorts them, and then loads in one pass. */
    public static TreeBitset ofRanges(Iterable<IntegerRange> ranges) {
        return EMPTY.load(RunBuffer.ofRanges(ranges));
    }

    /** O(1). Returns an empty builder. */
    public static IntSetBuilder<TreeBitset> builder() {
        return new IntSetBuilder<>(EMPTY);
    }

    /** O(1). Returns a collector of a stream's values. */
    public static Collector<Integer, ?, TreeBitset> toTreeBitset() {
        return BufferedBuilder.collector(TreeBitset::builder);
    }

    @Override
    public boolean isEmpty() {
        return root == null;
    }

    @Override
    public boolean contains(int value) {
        return (WordTree.wordAt(root, value >> WordCursor.SHIFT) & 1L << value) != 0;
    }

    @Override
    public long cardinality() {
        return WordTree.count(root);
    }

    @Override
    public long rankLong(int value) {
        return WordTree.rank(root, value);
    }

    @Override
    int select(long rank) {
        return WordTree.select(requireNonNull(root), rank);
    }

    @Override
    WordCursor words() {
        return WordTree.cursor(root);
    }

    @Override
    TreeBitset load(WordBuffer words) {
        return withRoot(WordTree.load(words));
    }

    @Override
    TreeBitset update(int value, boolean adds) {
        return contains(value) == adds ? this : withRoot(WordTree.flip(root, value));
    }

    @Override
    TreeBitset merge(TreeBitset other, Merge merge) {
        return withRoot(WordTree.merge(root, other.root, merge));
    }

    /** Half is the buffer from which the tree is loaded. */
    @Override
    int bytesPerWord() {
        return 20;
    }

    @Override
    IntSetRepresentation representation() {
        return IntSetRepresentation.TREE_BITSET;
    }

    private TreeBitset withRoot(@Nullable WordTree newRoot) {
        return newRoot == root ? this : new TreeBitset(newRoot);
    }
}
