package io.cinnabar.sets;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.sets.adaptive.CommonCount;
import io.cinnabar.sets.adaptive.Forms;
import io.cinnabar.sets.adaptive.NodeCursor;
import io.cinnabar.sets.adaptive.NodeIterator;
import io.cinnabar.sets.adaptive.NodeMerge;
import io.cinnabar.sets.adaptive.NodeUnion;
import io.cinnabar.sets.adaptive.NodeUpdate;
import io.cinnabar.sets.adaptive.Nodes;
import io.cinnabar.sets.ints.RunBuffer;
import io.cinnabar.sets.ints.RunCursor;
import java.io.Serial;
import java.util.Collection;
import java.util.PrimitiveIterator;
import java.util.stream.Collector;
import org.apache.commons.lang3.IntegerRange;
import org.jspecify.annotations.Nullable;

/**
 * The default int set: a trie whose leaves are sorted arrays, bitmaps or runs, whichever suits the members of their
 * region. A small set is one array. Pick it unless you have measured another to be better on your own data.
 *
 * <p>A lookup visits at most five branches and a leaf. An update copies those, and shares the rest. That is about 1 KB,
 * and at most about 4 KB, in a leaf of a thousand runs. {@code size} is O(1). Algebra works a word at a time on
 * bitmaps, skips what two versions share, and shares with them whatever it does not change; {@link #unionAll} makes
 * each leaf once. Nothing but iteration costs by members, so the set of all ints is as small as any.
 */
public final class AdaptiveIntSet extends AbstractPersistentIntSet<AdaptiveIntSet> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final AdaptiveIntSet EMPTY = new AdaptiveIntSet(null);

    final transient @Nullable Object root;

    private AdaptiveIntSet(@Nullable Object root) {
        this.root = root;
    }

    /** O(1). Returns the empty set. */
    public static AdaptiveIntSet empty() {
        return EMPTY;
    }

    /** O(n). Returns the set of the values, which may repeat. It is quickest if they ascend strictly. */
    public static AdaptiveIntSet of(int... values) {
        return EMPTY.loadMembers(values);
    }

    /** O(n), or by words or runs for an int set. Returns the set of the values. */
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
        NodeUnion union = new NodeUnion();
        union.add(root);
        for (Collection<? extends Integer> other : requireNonNull(others, "others")) {
            union.add(adopt(other).root);
        }
        return withRoot(union.result());
    }

    @Override
    long countCommon(AbstractPersistentIntSet<?> other) {
        return other instanceof AdaptiveIntSet twin
                ? CommonCount.count(root, twin.root, Long.MAX_VALUE)
                : super.countCommon(other);
    }

    @Override
    boolean yieldsAny(AdaptiveIntSet other, Merge merge) {
        long own = merge.keepsLeft() ? cardinality() : 0;
        long others = merge.keepsRight() ? other.cardinality() : 0;
        if (merge.keepsBoth()) {
            return own + others > 0 || CommonCount.count(root, other.root, 1) > 0;
        }
        long most = Math.max(own, others);
        return most > Math.min(cardinality(), other.cardinality()) || most > countCommon(other);
    }

    @Override
    PrimitiveIterator.OfInt members(long fromRank) {
        return new NodeIterator(fromRank == 0 ? root : withinRangeClosed(select(fromRank), Integer.MAX_VALUE).root);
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

    /** It only reads the array. */
    @Override
    AdaptiveIntSet loadMembers(int[] values) {
        return withRoot(Forms.load(values));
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

    static AdaptiveIntSet ofRoot(@Nullable Object root) {
        return EMPTY.withRoot(root);
    }

    private AdaptiveIntSet withRoot(@Nullable Object newRoot) {
        return newRoot == root ? this : newRoot == null ? EMPTY : new AdaptiveIntSet(newRoot);
    }
}
