package io.cinnabar.core.jointree;

import io.cinnabar.core.errors.Errors;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A node of a red-black tree. It is its own item, so a map needs no object for each entry; it is never shown to users.
 */
public final class RedBlackNode implements Map.Entry<Object, Object> {
    final @Nullable RedBlackNode left;
    final Object key;
    final Object value;
    final @Nullable RedBlackNode right;

    /**
     * The number of entries under this node or, if it is red, the complement of that. One field keeps a node at 32
     * bytes.
     */
    private final int tag;

    RedBlackNode(boolean red, @Nullable RedBlackNode left, Object key, Object value, @Nullable RedBlackNode right) {
        this(red ? -1 : 0, left, key, value, right);
    }

    /** The colour is all ones for red, and 0 for black. */
    private RedBlackNode(
            int colour, @Nullable RedBlackNode left, Object key, Object value, @Nullable RedBlackNode right) {
        this.left = left;
        this.key = key;
        this.value = value;
        this.right = right;
        this.tag = Errors.checkSize(1L + size(left) + size(right)) ^ colour;
    }

    static int size(@Nullable RedBlackNode node) {
        return node == null ? 0 : node.tag ^ (node.tag >> 31);
    }

    static boolean isRed(@Nullable RedBlackNode node) {
        return node != null && node.tag < 0;
    }

    /** Returns a node with this one's entry and colour. */
    RedBlackNode withChildren(@Nullable RedBlackNode newLeft, @Nullable RedBlackNode newRight) {
        return new RedBlackNode(tag >> 31, newLeft, key, value, newRight);
    }

    /** Returns a red node with this one's entry. */
    RedBlackNode red(@Nullable RedBlackNode newLeft, @Nullable RedBlackNode newRight) {
        return new RedBlackNode(true, newLeft, key, value, newRight);
    }

    /** Returns a black node with this one's entry. */
    RedBlackNode black(@Nullable RedBlackNode newLeft, @Nullable RedBlackNode newRight) {
        return new RedBlackNode(false, newLeft, key, value, newRight);
    }

    RedBlackNode reddened() {
        return red(left, right);
    }

    RedBlackNode blackened() {
        return tag < 0 ? black(left, right) : this;
    }

    @Override
    public Object getKey() {
        return key;
    }

    @Override
    public Object getValue() {
        return value;
    }

    @Override
    public Object setValue(Object replacement) {
        throw Errors.readOnly("setValue", "with");
    }
}
