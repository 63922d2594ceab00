package io.cinnabar.sets.ints;

import static io.cinnabar.testkit.Fixtures.assertBroken;

import org.junit.jupiter.api.Test;

class IntEngineInvariantsTest {
    @Test
    void theCheckersCanFail() {
        assertBroken("touch", () -> IntEngineInvariants.check(new RunCell(1, 2, new RunCell(3, 4, null))));
        RunTree two = new RunTree(new RunTree(null, 1, 1, null), 3, 3, null);
        assertBroken("balanced", () -> IntEngineInvariants.check(new RunTree(two, 5, 5, null)));
        assertBroken("touch", () -> IntEngineInvariants.check(new RunTree(new RunTree(null, 1, 2, null), 3, 3, null)));
        WordTree one = WordTree.flip(null, 7);
        assertBroken("counts", () -> IntEngineInvariants.check(new WordTree(one.mask, one.words, one.children, 2)));
        assertBroken("mask", () -> IntEngineInvariants.check(new WordTree(3, one.words, one.children, 1)));
    }
}
