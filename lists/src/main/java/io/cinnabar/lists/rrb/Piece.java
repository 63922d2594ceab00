package io.cinnabar.lists.rrb;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A stretch of a list that other versions may share, at any index: a leaf, or a branch of smaller pieces. It is a view
 * of a node, made on demand, so two pieces are compared by their {@link #identity}.
 */
public final class Piece {
    private final Object node;
    private final int size;
    private final int shift;
    private final int bits;

    private Piece(Object node, int size, int shift, int bits) {
        this.node = node;
        this.size = size;
        this.shift = shift;
        this.bits = bits;
    }

    /** O(1). Returns the piece of a buffer, which it does not copy. */
    public static Piece of(Object[] elements) {
        return new Piece(elements, elements.length, 0, 0);
    }

    /** O(1). Returns the piece of a whole tree. */
    public static Piece of(RrbTree tree) {
        return new Piece(tree.root, tree.size, tree.shift, tree.bits);
    }

    /** Returns the node. Pieces with the very same one have the very same elements; others may have them too. */
    public Object identity() {
        return node;
    }

    /** Returns the number of elements. */
    public int size() {
        return size;
    }

    /** Returns 0 for a leaf, and for a branch one more than for its children. */
    public int height() {
        return shift == 0 ? 0 : shift / bits;
    }

    /** O(1). Returns the elements of a leaf, in an array that must not be changed. */
    public Object[] elements() {
        return (Object[]) node;
    }

    /** O(1). Returns the identities of a branch's children, in an array that must not be changed. */
    public Object[] nodes() {
        return Branches.children(node);
    }

    /** Returns the child of a branch that holds an index. */
    public int childFor(int index) {
        return Branches.childFor(node, shift, index);
    }

    /** O(1). Returns the number of elements before a child of a branch, or the size if there are just so many. */
    public int start(int child) {
        return child == Branches.degree(node) ? size : Branches.start(node, shift, child);
    }

    /** O(1). Returns a child of a branch. */
    public Piece child(int child) {
        return new Piece(nodes()[child], Branches.childSize(node, size, shift, child), shift - bits, bits);
    }

    /** O(width). Returns the children of a branch, in order. */
    public List<Piece> children() {
        return IntStream.range(0, nodes().length).mapToObj(this::child).toList();
    }
}
