package io.cinnabar.core.btree;

import io.cinnabar.core.keys.Order;

/** A position in a walk over a tree that can step over a whole subtree, or into it. */
final class Cursor {
    /** {@code path[h]} is the ancestor of height h, and {@code indexes[h]} the child of it that the walk is in. */
    private final Branch[] path;

    private final int[] indexes;

    /** The subtree that comes next. It is the empty tree once the walk is over. */
    Object node;

    int height;

    /** The slots of {@link #node} that have been passed already, if it is a leaf; otherwise 0. */
    int offset;

    Cursor(Object root) {
        node = root;
        height = BTree.height(root);
        path = new Branch[height + 1];
        indexes = new int[height + 1];
    }

    boolean isDone() {
        return node == BTree.EMPTY;
    }

    Object firstKey() {
        return height == 0 ? ((Object[]) node)[offset] : ((Branch) node).keys[0];
    }

    /** Steps into a child of the current node, which must be a branch. */
    void descend(int index) {
        Branch branch = (Branch) node;
        path[height] = branch;
        indexes[height] = index;
        node = branch.children[index];
        height--;
    }

    /** Steps over the current node: forwards if {@code direction} is 1, and backwards if it is -1. */
    void step(int direction) {
        offset = 0;
        for (int above = height + 1; above < path.length; above++) {
            int index = indexes[above] + direction;
            Object[] siblings = path[above].children;
            if (index >= 0 && index < siblings.length) {
                indexes[above] = index;
                node = siblings[index];
                height = above - 1;
                return;
            }
        }
        node = BTree.EMPTY;
        height = path.length;
    }

    /** Steps over the current node and down to the nearest leaf, which is empty if there is no more. */
    Object[] nextLeaf(int direction) {
        step(direction);
        while (node instanceof Branch branch) {
            descend(direction > 0 ? 0 : branch.children.length - 1);
        }
        return (Object[]) node;
    }

    /** Steps from the root down to the leaf that holds an index, and returns the entry's number in that leaf. */
    int seek(BTree tree, int index) {
        int rest = index;
        while (node instanceof Branch branch) {
            int i = 0;
            while (rest >= tree.size(branch.children[i])) {
                rest -= tree.size(branch.children[i++]);
            }
            descend(i);
        }
        return rest;
    }

    /** Given that the current node is below the key, returns how many siblings in a row, with it, surely are. */
    int siblingsBelow(Order order, Object key) {
        int above = height + 1;
        return above == path.length
                ? 1
                : Math.max(1, path[above].childFor(order, key, order.ordinal(key)) - indexes[above]);
    }
}
