package io.cinnabar.core.btree;

import io.cinnabar.core.nodes.Slots;
import java.util.function.BiPredicate;

/** Keeps part of a tree, sharing what it can. Keeping everything returns the same root. */
public final class BTreeSelect {
    private BTreeSelect() {}

    /** O(log n). Keeps the entries with indexes from {@code from} up to {@code to}. */
    public static Object slice(BTree tree, Object root, int from, int to) {
        if (from >= to) {
            return BTree.EMPTY;
        }
        if (to - from == tree.size(root)) {
            return root;
        }
        Assembler out = new Assembler(tree);
        addSlice(tree, root, BTree.height(root), from, to, out);
        return out.finish();
    }

    /** O(n). Keeps the entries whose key and value pass, testing them in order. */
    public static Object filter(BTree tree, Object root, BiPredicate<Object, Object> keep) {
        int stride = tree.stride();
        Assembler out = new Assembler(tree);
        Object[] kept = new Object[tree.width() * stride];
        Cursor cursor = new Cursor(root);
        var unused = cursor.seek(tree, 0);
        for (Object[] leaf = (Object[]) cursor.node; leaf.length > 0; leaf = cursor.nextLeaf(1)) {
            int used = 0;
            for (int at = 0; at < leaf.length; at += stride) {
                if (keep.test(leaf[at], leaf[at + stride - 1])) {
                    Slots.setEntry(kept, used, stride, leaf[at], leaf[at + stride - 1]);
                    used += stride;
                }
            }
            if (used == leaf.length) {
                out.addNode(leaf, 0);
            } else {
                out.addEntries(kept, 0, used);
            }
        }
        Object result = out.finish();
        return tree.size(result) == tree.size(root) ? root : result;
    }

    /** The bounds count from the node's first entry, and may lie beyond its ends. */
    private static void addSlice(BTree tree, Object node, int height, int from, int to, Assembler out) {
        int size = tree.size(node);
        if (from <= 0 && to >= size) {
            out.addNode(node, height);
        } else if (node instanceof Branch branch) {
            int start = 0;
            for (int i = 0; i < branch.children.length && start < to; i++) {
                int end = start + tree.size(branch.children[i]);
                if (end > from) {
                    addSlice(tree, branch.children[i], height - 1, from - start, to - start, out);
                }
                start = end;
            }
        } else {
            out.addEntries((Object[]) node, Math.max(from, 0) * tree.stride(), Math.min(to, size) * tree.stride());
        }
    }
}
