package io.cinnabar.arrays;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jetbrains.lincheck.Lincheck;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnJre;
import org.junit.jupiter.api.condition.JRE;

/** Lincheck tries the interleavings of each scenario's reads and writes of shared memory. */
@Tag("lincheck")
class VersionArrayConcurrencyTest {
    private static final int INTERLEAVINGS = 300;
    private static final String BLIND = "on JDK 25 Lincheck misses even a planted race, so a pass would mean nothing";

    @Test
    @EnabledOnJre(value = JRE.JAVA_17, disabledReason = BLIND)
    void twoThreadsUpdateOneVersion() {
        Lincheck.runConcurrentTest(INTERLEAVINGS, () -> {
            VersionArray<String> base = VersionArray.of("a", "b");
            List<String> seen = race(
                    () -> text(base.withReplaced(0, "x").withReplaced(1, "y")), () -> text(base.withReplaced(1, "z")));
            assertEquals(List.of("xy", "az"), seen);
            assertEquals("ab", text(base));
        });
    }

    @Test
    @EnabledOnJre(value = JRE.JAVA_17, disabledReason = BLIND)
    void aVersionIsReadWhileItGrowsOld() {
        Lincheck.runConcurrentTest(INTERLEAVINGS, () -> {
            VersionArray<String> base = VersionArray.of("a", "b");
            assertEquals(
                    List.of("zy", "abab"),
                    race(
                            () -> text(base.withReplaced(0, "x")
                                    .withReplaced(1, "y")
                                    .withReplaced(0, "z")),
                            () -> text(base) + text(base.copy())));
        });
    }

    @Test
    @EnabledOnJre(value = JRE.JAVA_17, disabledReason = BLIND)
    void theCheckerFindsARace() {
        assertThatThrownBy(() -> Lincheck.runConcurrentTest(INTERLEAVINGS, () -> {
                    MutableArray<String> shared = MutableArray.of("");
                    Supplier<String> append = () -> shared.set(0, shared.get(0) + "x");
                    assertEquals(2, race(append, append).size());
                    assertEquals("xx", shared.get(0));
                }))
                .isInstanceOf(AssertionError.class);
    }

    /** Lincheck assumes sequential consistency; real threads meet the processor's own reordering. */
    @Test
    void realThreadsSeeOnlyTheirOwnVersions() {
        AtomicReference<VersionArray<Integer>> latest = new AtomicReference<>(VersionArray.filled(4, 0));
        Supplier<String> worker = () -> {
            for (int i = 0; i < 100_000; i++) {
                VersionArray<Integer> version = latest.getPlain();
                int count = version.get(0);
                latest.setPlain(version.withReplaced(3, count + 1)
                        .withReplaced(1, count + 1)
                        .withReplaced(2, count + 1)
                        .withReplaced(0, count + 1));
                if (!version.equals(Collections.nCopies(4, count)) || version.get(2) != count) {
                    return version + " at " + count;
                }
            }
            return "right";
        };
        assertEquals(List.of("right", "right"), race(worker, worker));
    }

    private static String text(VersionArray<String> array) {
        return array.get(0).concat(array.get(1));
    }

    private static List<String> race(Supplier<String> first, Supplier<String> second) {
        String[] results = new String[2];
        Thread one = new Thread(() -> results[0] = first.get());
        Thread other = new Thread(() -> results[1] = second.get());
        one.start();
        other.start();
        try {
            one.join();
            other.join();
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
        return Arrays.asList(results);
    }
}
