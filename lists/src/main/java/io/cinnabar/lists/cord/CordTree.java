package io.cinnabar.lists.cord;

import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.nodes.Slots;
import io.cinnabar.lists.Cord;

/**
 * The nodes of a {@link Cord}. A node is a {@link Join}, a {@link Chunk}, or else an element: users cannot get hold of
 * the two classes, so no element is mistaken for one. A tree may be as deep as it is long, so nothing here recurses
 * into one.
 */
public final class CordTree {
    public static final Chunk EMPTY = new Chunk(Slots.NONE);

    /** Cutting a chunk copies it, so chunks are short. */
    public static final int MAX_CHUNK = 32;

    /** Neither side is empty. It is no record, because a record's methods would recurse. */
    public static final class Join {
        final Object left;
        final Object right;
        final int size;

        Join(Object left, Object right, int size) {
            this.left = left;
            this.right = right;
            this.size = size;
        }
    }

    public static final class Chunk {
        final Object[] elements;

        Chunk(Object[] elements) {
            this.elements = elements;
        }
    }

    private CordTree() {}

    public static int size(Object node) {
        return node instanceof Join join ? join.size : node instanceof Chunk chunk ? chunk.elements.length : 1;
    }

    public static Object join(Object left, Object right) {
        if (left == EMPTY || right == EMPTY) {
            return left == EMPTY ? right : left;
        }
        return new Join(left, right, Errors.checkSize((long) size(left) + size(right)));
    }

    /** Returns a balanced tree. */
    public static Object load(Object[] elements, int from, int to) {
        if (to - from <= MAX_CHUNK) {
            return from == to ? EMPTY : to - from == 1 ? elements[from] : new Chunk(Slots.range(elements, from, to));
        }
        int middle = from + ((to - from - 1) / MAX_CHUNK + 1) / 2 * MAX_CHUNK;
        return join(load(elements, from, middle), load(elements, middle, to));
    }

    public static Object get(Object root, int index) {
        Object node = root;
        int rest = index;
        while (node instanceof Join join) {
            int leftSize = size(join.left);
            node = rest < leftSize ? join.left : join.right;
            rest -= rest < leftSize ? 0 : leftSize;
        }
        return node instanceof Chunk chunk ? chunk.elements[rest] : node;
    }

    /**
     * Drops {@code count} elements from one end. The subtrees that hang off the path are joined in pairs, as a splay
     * tree does. Joining them one by one would turn the path round, and cutting the two ends in turn would be
     * quadratic.
     */
    public static Object cut(Object root, int count, boolean front) {
        if (count == size(root)) {
            return EMPTY;
        }
        Object kept = EMPTY;
        Object unpaired = EMPTY;
        Object node = root;
        int rest = count;
        while (rest > 0 && node instanceof Join join) {
            Object near = front ? join.left : join.right;
            Object far = front ? join.right : join.left;
            if (rest >= size(near)) {
                rest -= size(near);
                node = far;
                continue;
            }
            if (kept == EMPTY) {
                kept = far;
            } else if (unpaired == EMPTY) {
                unpaired = far;
            } else {
                kept = beside(beside(far, unpaired, front), kept, front);
                unpaired = EMPTY;
            }
            node = near;
        }
        if (rest > 0) {
            Object[] elements = ((Chunk) node).elements;
            node = front ? load(elements, rest, elements.length) : load(elements, 0, elements.length - rest);
        }
        return beside(beside(node, unpaired, front), kept, front);
    }

    /** Joins two trees, of which {@code near} is nearer to the end that is being cut. */
    private static Object beside(Object near, Object far, boolean front) {
        return front ? join(near, far) : join(far, near);
    }
}
