package io.cinnabar.lists.rrb;

import static io.cinnabar.testkit.Fixtures.assertBroken;

import org.junit.jupiter.api.Test;

class RrbInvariantsTest {
    private static final Object[] FULL = {1, 2, 3, 4};
    private static final Object[] HALF = {1, 2};

    @Test
    void theCheckerCanFail() {
        assertBroken("quarter full", () -> check(new Object[] {FULL, new Object[] {1}}, 5));
        assertBroken("strict just if", () -> check(new Object[] {HALF, FULL}, 6));
        assertBroken("strict just if", () -> check(new Relaxed(new Object[] {FULL, HALF}, new int[] {4, 6}), 6));
        assertBroken("tables", () -> check(new Relaxed(new Object[] {HALF, FULL}, new int[] {3, 6}), 6));
        assertBroken("marks", () -> check(new Relaxed(new Object[] {HALF, FULL}, new int[] {2, 6}, 0b100100, 0), 6));
        assertBroken("grain", () -> check(new Relaxed(new Object[] {HALF, FULL}, new int[] {2, 6}, 0b101, 1), 6));
        assertBroken("size", () -> check(new Object[] {FULL}, 5));
        Object[] chain = {new Object[] {new Object[] {HALF}}};
        assertBroken("height", () -> RrbInvariants.check(new RrbTree(2, new Object[] {chain}, 8, 2)));
    }

    @Test
    void theCheckerOfTheLayersCanFail() {
        RrbTree tree = new RrbTree(2, new Object[] {FULL}, 2, 4);
        Focus full = new Focus(tree, 1, FULL, 2);
        Focus half = new Focus(tree, 1, HALF, 2);
        assertBroken("fits a leaf", () -> RrbInvariants.check(new Focus(tree, 1, new Object[5], 1)));
        assertBroken("in a tree", () -> RrbInvariants.check(new Focus(tree, 5, HALF, 5)));
        assertBroken("cursor", () -> RrbInvariants.check(new Focus(tree, 1, HALF, 4)));
        assertBroken("room", () -> RrbInvariants.check(new Typing(full, full, 5)));
        assertBroken("one focus", () -> RrbInvariants.check(new Typing(full, half, 5)));
    }

    private static void check(Object root, int size) {
        RrbInvariants.check(new RrbTree(2, root, 2, size));
    }
}
