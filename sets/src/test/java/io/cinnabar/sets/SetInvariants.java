package io.cinnabar.sets;

import static io.cinnabar.testkit.Fixtures.require;

import io.cinnabar.core.btree.BTreeInvariants;
import io.cinnabar.core.hashtrie.TrieInvariants;
import io.cinnabar.core.jointree.JoinTreeInvariants;
import io.cinnabar.core.nodes.Cell;
import io.cinnabar.core.tables.TableInvariants;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/** Checks the structure of a set of any representation. */
final class SetInvariants {
    private SetInvariants() {}

    static void check(PersistentSet<?> set) {
        int size = count(set);
        require(size == set.size(), "the size is right");
        require(set.isEmpty() == (size == 0), "only the empty set is empty");
    }

    private static int count(PersistentSet<?> any) {
        if (any instanceof HashTrieSet<?> set) {
            return TrieInvariants.check(set.trie, set.root);
        } else if (any instanceof InsertionOrderSet<?> set) {
            TableInvariants.check(set.table());
            return set.table().size();
        } else if (any instanceof BTreeSet<?> set) {
            return BTreeInvariants.check(set.tree, set.root);
        } else if (any instanceof BbbTreeSet<?> set) {
            return JoinTreeInvariants.check(set.trees, set.root);
        } else if (any instanceof Tree234Set<?> set) {
            return JoinTreeInvariants.check(set.trees, set.root);
        } else if (any instanceof CTree234Set<?> set) {
            return JoinTreeInvariants.check(set.trees, set.root);
        } else if (any instanceof OrdListSet<?> set) {
            List<Object> elements = elementsOf(set.cells);
            for (int i = 1; i < elements.size(); i++) {
                require(set.order().compare(elements.get(i - 1), elements.get(i)) < 0, "elements ascend");
            }
            return elements.size();
        }
        return new HashSet<>(elementsOf(((UnordListSet<?>) any).cells)).size();
    }

    private static List<Object> elementsOf(Cell<?> cells) {
        List<Object> elements = new ArrayList<>();
        for (Cell<?> cell = cells; cell != null; cell = cell.tail) {
            require(cell.head != null, "no element is null");
            elements.add(cell.head);
        }
        return elements;
    }
}
