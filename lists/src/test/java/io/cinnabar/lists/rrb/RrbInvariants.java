package io.cinnabar.lists.rrb;

import static io.cinnabar.testkit.Fixtures.require;

import java.util.Arrays;

/** Checks a relaxed radix tree, and the layers over it. */
public final class RrbInvariants {
    private RrbInvariants() {}

    public static void check(Middle middle) {
        if (middle instanceof Typing typing) {
            Middle version = typing;
            for (; version instanceof Typing typed; version = typed.previous) {
                require(typed.focus == typing.focus, "typing is at one focus");
            }
            require(version == typing.focus, "typing is at one focus");
            require(typing.size - typing.focus.tree.size <= typing.width(), "the buffer has room for the typing");
            check(typing.focus);
        } else if (middle instanceof Focus focus) {
            require(focus.buffer.length <= focus.width(), "the buffer fits a leaf");
            require(
                    focus.tree.size > 0 && focus.start >= 0 && focus.start <= focus.tree.size,
                    "the focus is in a tree");
            require(
                    focus.cursor >= focus.start && focus.cursor <= focus.start + focus.buffer.length,
                    "the cursor is in the buffer");
            check(focus.tree);
        } else {
            checkTree((RrbTree) middle);
        }
    }

    private static void checkTree(RrbTree tree) {
        if (tree.size > 0) {
            require(tree.size == check(tree.bits, tree.root, tree.shift, true, true), "the size is right");
            int height = tree.shift / tree.bits;
            require(Math.pow(Math.max(2, tree.width() / 4), height - 1) <= tree.size, "the height is logarithmic");
        }
    }

    private static int check(int bits, Object node, int shift, boolean leftEdge, boolean rightEdge) {
        Object[] children = Branches.children(node);
        boolean mayBeThin = shift > 0 && (leftEdge || rightEdge);
        require(
                children.length <= 1 << bits && children.length >= (mayBeThin ? 1 : Math.max(2, (1 << bits) / 4)),
                "nodes are a quarter full to full");
        if (shift == 0) {
            require(!(node instanceof Relaxed) && !Arrays.asList(children).contains(null), "a leaf holds elements");
            return children.length;
        }
        int size = 0;
        boolean couldBeStrict = shift <= Relaxed.MAX_STRICT_SHIFT;
        for (int i = 0; i < children.length; i++) {
            couldBeStrict &= size == (long) i << shift && !(children[i] instanceof Relaxed);
            size += check(bits, children[i], shift - bits, leftEdge && i == 0, rightEdge && i == children.length - 1);
            require(!(node instanceof Relaxed relaxed) || relaxed.ends()[i] == size, "tables are right");
        }
        require(!(node instanceof Relaxed relaxed) || relaxed.ends().length == children.length, "tables are right");
        if (node instanceof Relaxed relaxed && relaxed.marks() != 0) {
            int grain = relaxed.grain();
            require((size - 1) >> grain < 64 && (grain == 0 || (size - 1) >> grain >= 32), "the grain is the finest");
            long marks = Arrays.stream(relaxed.ends())
                    .mapToLong(end -> 1L << ((end - 1) >> grain))
                    .reduce(0, (a, b) -> a | b);
            require(relaxed.marks() == marks, "the marks are right");
        }
        require(couldBeStrict != (node instanceof Relaxed), "a branch is strict just if it can be");
        return size;
    }
}
