package io.cinnabar.sets.adaptive;

import static io.cinnabar.testkit.Fixtures.assertBroken;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AdaptiveInvariantsTest {
    @Test
    void theCheckerCanFail() {
        assertBroken("ascend", () -> AdaptiveInvariants.check(new int[] {2, 1}));
        assertBroken(
                "short enough",
                () -> AdaptiveInvariants.check(IntStream.range(0, 100).toArray()));
        assertBroken("smaller than", () -> AdaptiveInvariants.check(new WideRuns(new int[] {1, 3}, 2)));
        assertBroken("counts", () -> AdaptiveInvariants.check(new WideRuns(new int[] {1, 200}, 20)));
        assertBroken("own nodes", () -> AdaptiveInvariants.check(new int[0]));
        assertBroken("its level", () -> AdaptiveInvariants.check(new char[] {1}));
        assertBroken("much larger", () -> AdaptiveInvariants.check(Bitmaps.copyOf(new char[] {1}), 0, Region.PAGE));
        Branch light = Branch.over(new int[] {1}, 1, Region.TOP);
        assertBroken("needed", () -> AdaptiveInvariants.check(light));
        assertBroken("lies within", () -> AdaptiveInvariants.check(light, 0, 28));
    }
}
