package io.cinnabar.sets;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.sets.ints.RunBuffer;
import io.cinnabar.sets.ints.RunCursor;
import io.cinnabar.sets.ints.RunTree;
import java.io.Serial;
import java.util.stream.Collector;
import org.apache.commons.lang3.IntegerRange;
import org.jspecify.annotations.Nullable;

/**
 * A discrete interval encoding tree, which is an AVL tree of runs: Mercury's {@code diet}. Pick it for many long runs
 * that change one at a time. It takes 40 bytes a run, so where runs are short an {@link AdaptiveIntSet} is far smaller.
 *
 * <p>With r runs, lookups, updates, range updates, navigation, ranks and subsets are O(log r), and {@code size} is
 * O(1). Algebra splits and joins, and skips what two versions share. Nothing but iteration costs by members.
 */
public final class Diet extends AbstractPersistentIntSet<Diet> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final Diet EMPTY = new Diet(null);

    final transient @Nullable RunTree root;

    Diet(@Nullable RunTree root) {
        this.root = root;
    }

    /** O(1). Returns the empty set. */
    public static Diet empty() {
        return EMPTY;
    }

    /** O(n log n). Returns the set of the values, which may repeat. */
    public static Diet of(int... values) {
        return EMPTY.load(RunBuffer.ofMembers(values.clone()));
    }

    /** O(n log n), or by words or runs for an int set. Returns the set of the values. */
    public static Diet copyOf(Iterable<? extends Integer> values) {
        return EMPTY.adopt(values);
    }

    /** Returns the set of the values in some ranges, which may overlap. It sorts them, and then loads in one pass. */
    public static Diet ofRanges(Iterable<IntegerRange> ranges) {
        return EMPTY.load(RunBuffer.ofRanges(ranges));
    }

    /** O(1). Returns an empty builder. */
    public static IntSetBuilder<Diet> builder() {
        return new IntSetBuilder<>(EMPTY);
    }

    /** O(1). Returns a collector of a stream's values. */
    public static Collector<Integer, ?, Diet> toDiet() {
        return BufferedBuilder.collector(Diet::builder);
    }

    @Override
    public boolean isEmpty() {
        return root == null;
    }

    @Override
    public boolean contains(int value) {
        return RunTree.contains(root, value);
    }

    @Override
    public long cardinality() {
        return RunTree.count(root);
    }

    @Override
    public long rankLong(int value) {
        return RunTree.rank(root, value);
    }

    @Override
    int select(long rank) {
        return RunTree.select(requireNonNull(root), rank);
    }

    @Override
    RunCursor runs() {
        return RunTree.cursor(root);
    }

    @Override
    Diet load(RunBuffer runs) {
        return withRoot(RunTree.load(runs, 0, runs.size()));
    }

    @Override
    Diet merge(Diet other, Merge merge) {
        return withRoot(RunTree.merge(this.root, other.root, merge));
    }

    @Override
    IntSetRepresentation representation() {
        return IntSetRepresentation.DIET;
    }

    private Diet withRoot(@Nullable RunTree newRoot) {
        return newRoot == root ? this : new Diet(newRoot);
    }
}
