package io.cinnabar.core.btree;

import static io.cinnabar.testkit.Fixtures.require;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Checks a B+ tree. */
public final class BTreeInvariants {
    private BTreeInvariants() {}

    /** Returns the number of entries. */
    @CanIgnoreReturnValue
    public static int check(BTree tree, Object root) {
        List<Object> keys = new ArrayList<>();
        require(root == BTree.EMPTY || tree.size(root) > 0, "there is one empty tree");
        check(tree, root, BTree.height(root), root instanceof Branch ? 2 : 0, keys);
        for (int i = 1; i < keys.size(); i++) {
            require(tree.order().compare(keys.get(i - 1), keys.get(i)) < 0, "keys ascend");
        }
        return keys.size();
    }

    private static void check(BTree tree, Object node, int height, int minDegree, List<Object> keys) {
        require(tree.degree(node) >= minDegree && tree.degree(node) <= tree.width(), "nodes are half full to full");
        require((node instanceof Branch) == (height > 0), "leaves are level");
        if (node instanceof Branch branch) {
            int start = keys.size();
            require(branch.keys.length == branch.children.length, "a child has one key");
            for (int i = 0; i < branch.children.length; i++) {
                int first = keys.size();
                check(tree, branch.children[i], height - 1, tree.minDegree(), keys);
                require(branch.keys[i] == keys.get(first), "a branch holds each child's first key");
                if (branch.signposts != null) {
                    for (Object key : List.of(keys.get(first), keys.get(keys.size() - 1))) {
                        int index = branch.signposts.floor(
                                branch.keys, key, tree.order().ordinal(key));
                        require(index == i || index == -1, "signposts lead to a key's child");
                    }
                }
            }
            require(branch.size == keys.size() - start, "counts are right");
        } else {
            Object[] leaf = (Object[]) node;
            require(leaf.length % tree.stride() == 0 && !Arrays.asList(leaf).contains(null), "entries are whole");
            for (int at = 0; at < leaf.length; at += tree.stride()) {
                keys.add(leaf[at]);
            }
        }
    }
}
