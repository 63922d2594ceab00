package io.cinnabar.core.btree;

import io.cinnabar.core.nodes.Slots;

/**
 * Builds a tree from left to right out of entries and whole subtrees, which must arrive in ascending order. A subtree
 * is shared unless what came before it is too little to make a node; then only its left edge is copied. Loading,
 * slicing, filtering and merging all rest on this class, so none of them has balancing code.
 */
final class Assembler {
    /** A tree of the narrowest width has at most 31 levels of branches. */
    private static final int LEVELS = 33;

    private final BTree tree;

    /** How full to make a node. The room left spares the first insertion a split at every level. */
    private final int fill;

    /** Level h gathers the contents of the next node of height h. All of a level precedes all of the levels below. */
    private final Object[][] pending = new Object[LEVELS][];

    /** The slots in use at each level. Between calls they make fewer than {@code fill + minDegree} items. */
    private final int[] used = new int[LEVELS];

    /** No level above this has been used. */
    private int top;

    Assembler(BTree tree) {
        this.tree = tree;
        this.fill = tree.width() - tree.width() / 8;
        pending[0] = new Object[2 * tree.width() * tree.stride()];
    }

    /** Adds the entries in the slots from {@code from} up to {@code to}. */
    void addEntries(Object[] entries, int from, int to) {
        int leafSlots = fill * tree.stride();
        int limit = leafSlots + tree.minDegree() * tree.stride();
        Object[] buffer = pending[0];
        int next = from;
        while (to - next >= limit - used[0]) {
            if (used[0] >= leafSlots) {
                emitFront(0, leafSlots);
            } else {
                int wanted = leafSlots - used[0];
                Object[] leaf = new Object[leafSlots];
                System.arraycopy(buffer, 0, leaf, 0, used[0]);
                System.arraycopy(entries, next, leaf, used[0], wanted);
                next += wanted;
                used[0] = 0;
                push(1, leaf);
            }
        }
        System.arraycopy(entries, next, buffer, used[0], to - next);
        used[0] += to - next;
    }

    /** Adds everything under a node of the given height. */
    void addNode(Object node, int height) {
        if (tree.degree(node) >= tree.minDegree() && closeUpTo(height)) {
            push(height + 1, node);
        } else if (node instanceof Branch branch) {
            for (Object child : branch.children) {
                addNode(child, height - 1);
            }
        } else {
            Object[] leaf = (Object[]) node;
            addEntries(leaf, 0, leaf.length);
        }
    }

    /** Returns the root. The assembler is used up. */
    Object finish() {
        for (int level = 0; ; level++) {
            if (isTop(level) && degree(level) <= tree.width()) {
                if (used[level] == 0) {
                    return BTree.EMPTY;
                }
                return level > 0 && used[level] == 1 ? pending[level][0] : node(level, used[level]);
            }
            if (used[level] > 0) {
                if (degree(level) < tree.minDegree()) {
                    reopenPrevious(level);
                }
                close(level);
            }
        }
    }

    /** Empties the levels up to {@code height} into nodes, or returns false at one that has too little for a node. */
    private boolean closeUpTo(int height) {
        for (int level = 0; level <= height; level++) {
            if (used[level] > 0) {
                if (degree(level) < tree.minDegree()) {
                    return false;
                }
                close(level);
            }
        }
        return true;
    }

    /** Empties a level that has at least {@code minDegree} items into one node or two. */
    private void close(int level) {
        if (degree(level) > tree.width()) {
            emitFront(level, degree(level) / 2 * (level == 0 ? tree.stride() : 1));
        }
        emitFront(level, used[level]);
    }

    /** Takes back the last node made at this level, and puts its contents in front of those that are pending. */
    private void reopenPrevious(int level) {
        if (used[level + 1] == 0) {
            reopenPrevious(level + 1);
        }
        Object previous = pending[level + 1][--used[level + 1]];
        Object[] contents = previous instanceof Branch branch ? branch.children : (Object[]) previous;
        System.arraycopy(pending[level], 0, pending[level], contents.length, used[level]);
        System.arraycopy(contents, 0, pending[level], 0, contents.length);
        used[level] += contents.length;
    }

    private void push(int level, Object node) {
        while (top < level) {
            pending[++top] = new Object[2 * tree.width()];
        }
        pending[level][used[level]++] = node;
        if (used[level] >= fill + tree.minDegree()) {
            emitFront(level, fill);
        }
    }

    private void emitFront(int level, int slots) {
        Object node = node(level, slots);
        used[level] -= slots;
        System.arraycopy(pending[level], slots, pending[level], 0, used[level]);
        push(level + 1, node);
    }

    private Object node(int level, int slots) {
        Object[] contents = Slots.range(pending[level], 0, slots);
        return level == 0 ? contents : Branch.of(tree, contents);
    }

    private int degree(int level) {
        return level == 0 ? used[0] >> (tree.stride() - 1) : used[level];
    }

    private boolean isTop(int level) {
        for (int above = level + 1; above <= top; above++) {
            if (used[above] > 0) {
                return false;
            }
        }
        return true;
    }
}
