package io.cinnabar.sets.adaptive;

import io.cinnabar.core.nodes.Merge;
import io.cinnabar.sets.ints.RunBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Set algebra, region against region. A node that only one side has, or that both share, is kept or dropped whole. */
public final class NodeMerge {
    private NodeMerge() {}

    /** Returns the result, which is {@code left} itself if it has the same members. */
    public static @Nullable Object merge(@Nullable Object left, @Nullable Object right, Merge merge) {
        return merge(left, right, merge, Integer.MIN_VALUE, Region.TOP);
    }

    /** Returns the union of roots that are not null. It makes each leaf once, however many sets there are. */
    public static @Nullable Object union(List<Object> roots) {
        return union(roots, Integer.MIN_VALUE, Region.TOP);
    }

    static @Nullable Object merge(@Nullable Object a, @Nullable Object b, Merge merge, int base, int shift) {
        if (a == null || b == null || a == b) {
            return merge.rest(a, b);
        }
        if (a == Nodes.FULL && (merge.keepsBoth() || !merge.keepsLeft())) {
            return !merge.keepsBoth() ? null : merge.keepsLeft() ? a : b;
        }
        if (b == Nodes.FULL && (merge.keepsBoth() || !merge.keepsRight())) {
            return !merge.keepsBoth() ? null : merge.keepsRight() ? b : a;
        }
        Object result = a instanceof Branch || b instanceof Branch
                ? branches(a, b, merge, base, shift)
                : leaves(a, b, merge, base, shift);
        return merge.changesOneWay() && Nodes.count(result, shift) == Nodes.count(a, shift) ? a : result;
    }

    private static @Nullable Object branches(Object a, Object b, Merge merge, int base, int shift) {
        @Nullable Object[] left = Forms.children(a, base, shift);
        @Nullable Object[] right = Forms.children(b, base, shift);
        @Nullable Object[] children = new Object[Region.WIDTH];
        for (int i = 0; i < Region.WIDTH; i++) {
            children[i] = merge(left[i], right[i], merge, Region.childBase(base, shift, i), shift - Region.BITS);
        }
        return Forms.ofBranch(Branch.of(children, shift), base, shift);
    }

    private static @Nullable Object leaves(Object a, Object b, Merge merge, int base, int shift) {
        if (a instanceof char[] keys
                && b instanceof long[] bitmap
                && !merge.keepsRight()
                && merge.keepsLeft() != merge.keepsBoth()) {
            return Forms.ofKeys(Bitmaps.filter(keys, bitmap, merge.keepsBoth()), base, shift);
        }
        if (a instanceof long[] || b instanceof long[]) {
            return Forms.ofBitmap(Bitmaps.merge(Bitmaps.of(a), Bitmaps.of(b), merge), base);
        }
        if (isArray(a) && isArray(b)) {
            return Forms.ofKeys(Keys.merge(a, b, merge, shift), base, shift);
        }
        return Forms.ofRuns(
                RunBuffer.merge(Forms.runsOf(a, base, shift), Forms.runsOf(b, base, shift), merge), base, shift);
    }

    private static boolean isArray(Object leaf) {
        return leaf != Nodes.FULL && !(leaf instanceof Runs);
    }

    private static @Nullable Object union(List<Object> nodes, int base, int shift) {
        if (nodes.stream().anyMatch(node -> node == Nodes.FULL)) {
            return Nodes.FULL;
        }
        if (nodes.size() <= 2 || nodes.stream().allMatch(node -> node == nodes.get(0))) {
            return nodes.isEmpty() ? null : merge(nodes.get(0), nodes.get(nodes.size() - 1), Merge.UNION, base, shift);
        }
        Object result;
        if (shift == Region.BOTTOM) {
            long[] bitmap = new long[Bitmaps.WORDS + 1];
            nodes.forEach(node -> Bitmaps.addTo(bitmap, node));
            result = Forms.ofBitmap(Bitmaps.counted(bitmap), base);
        } else if (nodes.stream().mapToLong(Nodes::keys).sum() <= Region.maxKeys(shift)) {
            int half = nodes.size() / 2;
            result = merge(
                    union(nodes.subList(0, half), base, shift),
                    union(nodes.subList(half, nodes.size()), base, shift),
                    Merge.UNION,
                    base,
                    shift);
        } else {
            result = unionOfChildren(nodes, base, shift);
        }
        return Nodes.count(result, shift) == Nodes.count(nodes.get(0), shift) ? nodes.get(0) : result;
    }

    private static @Nullable Object unionOfChildren(List<Object> nodes, int base, int shift) {
        List<List<Object>> columns = Stream.<List<Object>>generate(ArrayList::new)
                .limit(Region.WIDTH)
                .toList();
        for (Object node : nodes) {
            @Nullable Object[] own = Forms.children(node, base, shift);
            for (int i = 0; i < Region.WIDTH; i++) {
                if (own[i] != null) {
                    columns.get(i).add(own[i]);
                }
            }
        }
        @Nullable Object[] children = new Object[Region.WIDTH];
        for (int i = 0; i < Region.WIDTH; i++) {
            children[i] = union(columns.get(i), Region.childBase(base, shift, i), shift - Region.BITS);
        }
        return Forms.ofBranch(Branch.of(children, shift), base, shift);
    }
}
