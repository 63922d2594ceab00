package io.cinnabar.core.tables;

import static io.cinnabar.testkit.Fixtures.require;

import io.cinnabar.core.btree.BTreeInvariants;
import io.cinnabar.core.hashtrie.TrieInvariants;
import io.cinnabar.core.hashtrie.TrieNode;
import io.cinnabar.core.insertion.InsertionEngine;
import io.cinnabar.core.insertion.InsertionInvariants;
import io.cinnabar.core.jointree.JoinTreeInvariants;
import io.cinnabar.core.jointree.Node234;
import io.cinnabar.core.jointree.RedBlack;
import io.cinnabar.core.jointree.RedBlackNode;
import io.cinnabar.core.jointree.SearchTree;
import io.cinnabar.core.jointree.Tree234;

/** Checks a table of any of core's engines. */
public final class TableInvariants {
    private TableInvariants() {}

    public static void check(Table table) {
        require(count(table.engine(), table.root()) == table.size(), "the size is right");
    }

    private static int count(MapEngine engine, Object root) {
        if (engine instanceof TrieEngine hashed) {
            return TrieInvariants.check(hashed.trie(), (TrieNode) root);
        }
        if (engine instanceof InsertionEngine ordered) {
            return InsertionInvariants.check(ordered, root);
        }
        if (engine instanceof BTreeEngine sorted) {
            return BTreeInvariants.check(sorted.tree(), root);
        }
        Object tree = root == engine.empty() ? null : root;
        SearchTree<?> trees = ((JoinEngine<?>) engine).trees();
        return trees instanceof RedBlack redBlack
                ? JoinTreeInvariants.checkRedBlack(redBlack, (RedBlackNode) tree)
                : JoinTreeInvariants.check((Tree234) trees, (Node234) tree);
    }
}
