package io.cinnabar.sets.adaptive;

import static io.cinnabar.testkit.Fixtures.require;

/** Checks the trie of the default int set. */
public final class AdaptiveInvariants {
    private AdaptiveInvariants() {}

    public static void check(Object root) {
        check(root, Integer.MIN_VALUE, Region.TOP);
    }

    private static void check(Object node, int base, int shift) {
        if (node == null || node == Nodes.FULL) {
            return;
        }
        long count = Nodes.count(node, shift);
        require(count > 0 && count < 1L << shift, "empty and full regions have their own nodes");
        if (node instanceof Branch branch) {
            Branch fresh = Branch.of(branch.children(), shift);
            require(fresh.count() == count && fresh.keys() == branch.keys(), "counts are right");
            require(shift > Region.BOTTOM && branch.keys() > Region.maxKeys(shift) / 2, "a branch is needed");
            for (int i = 0; i < Region.WIDTH; i++) {
                check(branch.children()[i], Region.childBase(base, shift, i), shift - Region.BITS);
            }
            return;
        }
        if (!(node instanceof long[])) {
            Object keys = node instanceof Runs runs ? runs.bounds() : node;
            require(keys instanceof char[] == (shift <= Region.NARROW), "keys are as narrow as they can be");
            long previous = base - 1L;
            for (int at = 0; at < Keys.length(keys); at++) {
                long member = Region.origin(base, shift) + (long) Keys.get(keys, at);
                long gap = !(node instanceof Runs) || at == 0 ? 1 : at % 2 == 1 ? 0 : 2;
                require(
                        member >= previous + gap && member <= Region.last(base, shift),
                        "keys ascend within the region");
                previous = member;
            }
        }
        Object smallest = Forms.ofRuns(Forms.runsOf(node, base, shift), base, shift);
        require(smallest.getClass() == node.getClass(), "a leaf has its smallest form");
        require(Nodes.count(smallest, shift) == count, "counts are right");
    }
}
