package io.cinnabar.sets;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.sets.adaptive.Forms;
import io.cinnabar.sets.adaptive.NodeCursor;
import io.cinnabar.sets.adaptive.NodeMerge;
import io.cinnabar.sets.adaptive.NodeUpdate;
import io.cinnabar.sets.adaptive.Nodes;
import io.cinnabar.sets.ints.RunBuffer;
import io.cinnabar.sets.ints.RunCursor;
import java.io.Serial;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collector;
import java.util.stream.Stream;
import org.apache.commons.lang3.IntegerRange;
import org.jspecify.annotations.Nullable;

/**
 * The default int set: a trie whose leaves are sorted arrays, bitmaps or runs, whichever is smallest for the members of
 * their region. Pick it unless you have measured another to be better on your own data.
 *
 * <p>A lookup visits at most five branches and a leaf. An update copies those, which is at most about 2 KB, and shares
 * the rest. {@code size} is O(1). Algebra works a word at a time on bitmaps, and skips what two versions share;
 * {@link #unionAll} makes each leaf once. Nothing but iteration costs by members, so the set of all ints is as small as
 * any.
 */
public final class AdaptiveIntSet extends AbstractPersistentIntSet<AdaptiveIntSet> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final AdaptiveIntSet EMPTY = new AdaptiveIntSet(null);

    final transient @Nullable Object root;

    AdaptiveIntSet(@Nullable Object root) {
        this.root = root;
    }

    /** O(1). Returns the empty set. */
    public static AdaptiveIntSet empty() {
        return EMPTY;
    }

    /** O(n log n). Returns the set of the values, which may repeat. */
    public static AdaptiveIntSet of(int... values) {
        return EMPTY.load(RunBuffer.ofMembers(values.clone()));
    }

    /** O(n log n), or by words or runs for an int set. Returns the set of the values. */
    public static AdaptiveIntSet copyOf(Iterable<? extends Integer> values) {
        return EMPTY.adopt(values);
    }

    /** Returns the set of the values in some ranges, which may overlap. It sorts them, and then loads in one pass. */
    public static AdaptiveIntSet ofRanges(Iterable<IntegerRange> ranges) {
        return EMPTY.load(RunBuffer.ofRanges(ranges));
    }

    /** O(1). Returns an empty builder. */
    public static IntSetBuilder<AdaptiveIntSet> builder() {
        return new IntSetBuilder<>(EMPTY);
    }

    /** O(1). Returns a collector of a stream's values. */
    public static Collector<Integer, ?, AdaptiveIntSet> toAdaptiveIntSet() {
        return BufferedBuilder.collector(AdaptiveIntSet::builder);
    }

    @Override
    public boolean isEmpty() {
        return root == null;
    }

    @Override
    public boolean contains(int value) {
        return Nodes.contains(root, value);
    }

    @Override
    public long cardinality() {
        return Nodes.count(root);
    }

    @Override
    public long rankLong(int value) {
        return Nodes.rank(root, value);
    }

    @Override
    public AdaptiveIntSet unionAll(Iterable<? extends Collection<? extends Integer>> others) {
        List<Object> roots = new ArrayList<>();
        Stream.ofNullable(root).forEach(roots::add);
        requireNonNull(others, "others")
                .forEach(other -> Stream.ofNullable(adopt(other).root).forEach(roots::add));
        return withRoot(NodeMerge.union(roots));
    }

    @Override
    int select(long rank) {
        return Nodes.select(root, rank);
    }

    @Override
    RunCursor runs() {
        return new NodeCursor(root);
    }

    @Override
    AdaptiveIntSet load(RunBuffer runs) {
        return withRoot(Forms.load(runs));
    }

    @Override
    AdaptiveIntSet update(int value, boolean adds) {
        return withRoot(NodeUpdate.update(root, value, adds));
    }

    @Override
    AdaptiveIntSet merge(AdaptiveIntSet other, Merge merge) {
        return withRoot(NodeMerge.merge(root, other.root, merge));
    }

    @Override
    IntSetRepresentation representation() {
        return IntSetRepresentation.ADAPTIVE;
    }

    private AdaptiveIntSet withRoot(@Nullable Object newRoot) {
        return newRoot == root ? this : new AdaptiveIntSet(newRoot);
    }
}
