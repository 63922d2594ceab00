package io.cinnabar.sets.adaptive;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The algebra of wide leaves, which is all that small sets need. */
final class WideMerge {
    private WideMerge() {}

    /** Merges two wide leaves. The result is the left one if it has the same members. */
    static @Nullable Object merge(Object a, Object b, Operation operation, int shift) {
        if (!operation.keepsRight && Overlaps.ofWideLeaves(a, b, 1) == 0) {
            return operation.keepsLeft ? a : null;
        }
        if (a instanceof int[] left && b instanceof int[] right) {
            int[] out = new int[left.length + right.length];
            int count = Sweep.merge(left, right, operation.onKeys, out);
            return count == left.length && operation.changesOneWay() ? a : Forms.ofResult(out, count, shift);
        }
        int[] left = edgesOf(a);
        int[] right = edgesOf(b);
        int[] out = new int[left.length + right.length];
        int length = Sweep.merge(left, right, operation.onEdges, out);
        long count = WideRuns.count(out, length);
        return operation.changesOneWay() && count == Nodes.count(a, shift)
                ? a
                : Forms.ofWideEdges(length == out.length ? out : Arrays.copyOf(out, length), count, shift);
    }

    /** Keeps the members that any node has, or those that it lacks. It allocates nothing if the node has none. */
    static @Nullable Object filter(int[] members, Object node, boolean present, int shift) {
        int first = 0;
        while (first < members.length && !Nodes.contains(node, members[first])) {
            first++;
        }
        if (first == members.length) {
            return present ? null : members;
        }
        int[] kept = members.clone();
        int used = present ? 0 : first;
        for (int at = first; at < members.length; at++) {
            if (Nodes.contains(node, members[at]) == present) {
                kept[used++] = members[at];
            }
        }
        return used == members.length ? members : Forms.ofResult(kept, used, shift);
    }

    private static int[] edgesOf(Object leaf) {
        if (leaf instanceof int[] members) {
            return WideRuns.edgesOf(
                    members, 0, members.length, WideRuns.countIn(members, 0, members.length, members.length));
        }
        return ((WideRuns) leaf).edges();
    }
}
