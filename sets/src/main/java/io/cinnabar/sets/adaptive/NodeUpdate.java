package io.cinnabar.sets.adaptive;

import io.cinnabar.core.nodes.Merge;
import org.jspecify.annotations.Nullable;

/** Adds or removes one member, by copying its leaf and the branches above it. */
public final class NodeUpdate {
    private NodeUpdate() {}

    /** Returns the same root if that changes nothing. */
    public static @Nullable Object update(@Nullable Object root, int value, boolean adds) {
        return update(root, Region.TOP, value, adds);
    }

    private static @Nullable Object update(@Nullable Object node, int shift, int value, boolean adds) {
        if (!(node instanceof Branch branch)) {
            return updateLeaf(node, shift, value, adds);
        }
        int at = branch.indexOf(value);
        if (at >= Region.WIDTH) {
            return adds ? NodeMerge.merge(branch, new int[] {value}, Merge.UNION) : branch;
        }
        Object old = branch.children()[at];
        Object child = update(old, branch.childShift(), value, adds);
        if (child == old) {
            return branch;
        }
        @Nullable Object[] children = branch.copyOfChildren();
        children[at] = child;
        int mask = child == null ? branch.mask() & ~(1 << at) : branch.mask() | 1 << at;
        int weight = branch.weight() + Nodes.weight(child) - Nodes.weight(old);
        long count = branch.count() + (adds ? 1 : -1);
        return Forms.ofBranch(new Branch(children, branch.base(), branch.shift(), mask, count, weight), shift);
    }

    private static @Nullable Object updateLeaf(@Nullable Object leaf, int shift, int value, boolean adds) {
        int base = Region.base(value, shift);
        if (leaf instanceof long[] page) {
            return (Bitmaps.bit(page, value) != 0) == adds
                    ? page
                    : ChunkForms.ofPage(Bitmaps.flipped(page, value, adds), base);
        } else if (leaf instanceof char[] keys) {
            return updateKeys(keys, base, shift, (char) value, adds);
        } else if (leaf instanceof int[] members) {
            return updateMembers(members, shift, value, adds);
        } else if (Nodes.contains(leaf, value) == adds) {
            return leaf;
        } else if (leaf == null) {
            return shift > Region.CHUNK ? new int[] {value} : new char[] {(char) value};
        } else if (shift > Region.CHUNK) {
            Object runs = leaf == Nodes.FULL ? WideRuns.covering(base, shift) : leaf;
            return WideMerge.merge(runs, new int[] {value}, Operation.SYMMETRIC_DIFFERENCE, shift);
        }
        return flipped(leaf instanceof Runs runs ? runs : Runs.covering(base, shift), base, shift, (char) value, adds);
    }

    private static @Nullable Object updateKeys(char[] keys, int base, int shift, char key, boolean adds) {
        int at = Sorted.search(keys, 0, keys.length, key);
        if ((at < keys.length && keys[at] == key) == adds) {
            return keys;
        }
        char[] result = new char[keys.length + (adds ? 1 : -1)];
        copyAround(keys, keys.length, at, adds, result);
        if (adds) {
            result[at] = key;
        }
        return ChunkForms.ofKeys(result, 0, result.length, base, shift);
    }

    private static @Nullable Object updateMembers(int[] members, int shift, int value, boolean adds) {
        int at = Sorted.search(members, 0, members.length, value);
        if ((at < members.length && members[at] == value) == adds) {
            return members;
        }
        int[] result = new int[members.length + (adds ? 1 : -1)];
        copyAround(members, members.length, at, adds, result);
        if (adds) {
            result[at] = value;
        }
        return Forms.ofResult(result, result.length, shift);
    }

    /** Copies an array, and opens a gap at a position or closes it. */
    private static void copyAround(Object source, int length, int at, boolean opens, Object target) {
        int rest = opens ? at : at + 1;
        System.arraycopy(source, 0, target, 0, at);
        System.arraycopy(source, rest, target, opens ? at + 1 : at, length - rest);
    }

    /** Of the key and the next, each that is an edge ceases to be one, and each that is not becomes one. */
    private static @Nullable Object flipped(Runs runs, int base, int shift, char key, boolean adds) {
        char[] edges = runs.edges();
        int at = Sorted.search(edges, 0, edges.length, key);
        int middle = at < edges.length && edges[at] == key ? at + 1 : at;
        int rest = middle < edges.length && edges[middle] == key + 1 ? middle + 1 : middle;
        int starts = middle == at ? 1 : 0;
        int ends = rest == middle && key + 1 < Runs.END ? 1 : 0;
        char[] result = new char[at + starts + ends + edges.length - rest];
        System.arraycopy(edges, 0, result, 0, at);
        for (int i = 0; i < starts + ends; i++) {
            result[at + i] = (char) (key + 1 - starts + i);
        }
        System.arraycopy(edges, rest, result, at + starts + ends, edges.length - rest);
        return ChunkForms.ofEdges(result, result.length, runs.count() + (adds ? 1 : -1), base, shift);
    }
}
