package io.cinnabar.sets.adaptive;

import static io.cinnabar.testkit.Fixtures.assertBroken;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AdaptiveInvariantsTest {
    @Test
    void theCheckerCanFail() {
        assertBroken("ascend", () -> AdaptiveInvariants.check(new int[] {2, 1}));
        assertBroken(
                "smallest form",
                () -> AdaptiveInvariants.check(IntStream.range(0, 100).toArray()));
        assertBroken("smallest form", () -> AdaptiveInvariants.check(new Runs(new int[] {1, 2}, 2)));
        assertBroken("counts", () -> AdaptiveInvariants.check(new Runs(new int[] {1, 200}, 2)));
        assertBroken("own nodes", () -> AdaptiveInvariants.check(new int[0]));
        Object[] children = new Object[Region.WIDTH];
        children[0] = Nodes.FULL;
        assertBroken("needed", () -> AdaptiveInvariants.check(Branch.of(children, Region.TOP)));
    }
}
