package io.cinnabar.lists.cord;

import static io.cinnabar.testkit.Fixtures.require;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Checks the tree of a cord. */
public final class CordInvariants {
    private CordInvariants() {}

    /** Returns a tree whose count is wrong. */
    public static Object miscounted() {
        return new CordTree.Join(1, 2, 3);
    }

    public static void check(Object root) {
        Deque<Object> pending = new ArrayDeque<>(root == CordTree.EMPTY ? List.of() : List.of(root));
        while (!pending.isEmpty()) {
            Object node = pending.pop();
            require(CordTree.size(node) > 0, "no subtree is empty");
            if (node instanceof CordTree.Join join) {
                require(join.size == CordTree.size(join.left) + CordTree.size(join.right), "counts are right");
                pending.push(join.left);
                pending.push(join.right);
            } else {
                require(CordTree.size(node) <= CordTree.MAX_CHUNK, "chunks are short");
            }
        }
    }
}
