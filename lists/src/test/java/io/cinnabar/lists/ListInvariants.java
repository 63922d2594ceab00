package io.cinnabar.lists;

import static io.cinnabar.testkit.Fixtures.require;

import io.cinnabar.lists.cord.CordInvariants;
import io.cinnabar.lists.rrb.RrbInvariants;
import org.apache.commons.lang3.tuple.ImmutablePair;

/** Checks the structure of a list of any representation. */
public final class ListInvariants {
    private ListInvariants() {}

    public static void check(PersistentList<?> any) {
        if (any instanceof RrbList<?> list) {
            require(Math.max(list.head.length, list.tail.length) <= list.middle.width(), "a buffer fits a leaf");
            require(list.size() > list.middle.width() / 2 || list.size() == list.tail.length, "a short list is flat");
            RrbInvariants.check(list.middle);
        } else if (any instanceof ConsList<?> list) {
            ConsList<?> cell = list;
            for (; cell.tail != null; cell = cell.tail) {
                require(cell.head != null && cell.size() == cell.tail.size() + 1, "each cell counts itself");
            }
            require(cell == ConsList.empty(), "there is one empty list");
        } else if (any instanceof RaList<?> list) {
            for (RaList<?> cell = list; cell.rest != null; cell = cell.rest) {
                checkPerfect(cell.tree, cell.treeSize);
                int next = cell.rest.treeSize;
                require(next == 0 || cell.treeSize < next || (cell == list && cell.treeSize == next), "trees grow");
            }
        } else if (any instanceof Cord<?> cord) {
            CordInvariants.check(cord.root);
        } else if (any instanceof OneOrMore<?> list) {
            require(!list.isEmpty(), "there is an element");
            check(list.toConsList());
        } else if (any instanceof AssocList<?, ?> list) {
            require(list.stream().allMatch(pair -> pair.getClass() == ImmutablePair.class), "pairs are immutable");
            check(list.pairs);
        } else {
            for (KvList<?, ?> cell = (KvList<?, ?>) any; cell.tail != null; cell = cell.tail) {
                require(cell.size() == cell.tail.size() + 1, "each cell counts itself");
            }
        }
    }

    private static void checkPerfect(Object tree, int size) {
        require((tree instanceof RaList.Fork) == (size > 1) && Integer.bitCount(size + 1) == 1, "trees are perfect");
        if (tree instanceof RaList.Fork fork) {
            checkPerfect(fork.left(), size / 2);
            checkPerfect(fork.right(), size / 2);
        }
    }
}
