package io.cinnabar.travellers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cinnabar.arrays.VersionArray2d;
import io.cinnabar.lists.Cord;
import io.cinnabar.lists.PersistentList;
import io.cinnabar.lists.RrbList;
import io.cinnabar.sets.EncodedSet;
import io.cinnabar.sets.IntEncoding;
import io.cinnabar.sets.PersistentBag;
import io.cinnabar.sets.PersistentIntSet;
import io.cinnabar.sets.Ranges;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Containers that are huge in a few bytes, and a JVM with little room for them. */
public final class Huge {
    private Huge() {}

    /** Returns the containers, by description. */
    public static Map<String, Object> all() {
        Map<String, Object> all = new LinkedHashMap<>();
        all.put("all ints", Ranges.all());
        all.put("all ints, descending", Ranges.all().descendingSet());
        all.put(
                "a billion ints, descending",
                PersistentIntSet.empty().withRangeClosed(1, 1 << 30).descendingSet());
        all.put("all dates", EncodedSet.ofCodes(IntEncoding.dates(), Ranges.all()));
        all.put(
                "a bag",
                PersistentBag.<String>empty().with("a", Integer.MAX_VALUE).with("b", Integer.MAX_VALUE));
        all.put("a smaller bag", PersistentBag.<String>empty().with("a", 1 << 29));
        all.put("a doubled list", doubled(RrbList.of("a")));
        all.put("a doubled cord", doubled(Cord.of("a")));
        all.put("rows without columns", VersionArray2d.filled(1 << 30, 0, "a"));
        return all;
    }

    private static PersistentList<String> doubled(PersistentList<String> start) {
        return Stream.iterate(start, list -> list.concat(list))
                .skip(30)
                .findFirst()
                .orElseThrow();
    }

    /** Runs a step, which must give an answer or a refusal that names a limit. */
    public static void answersOrRefuses(String what, Callable<?> step) {
        try {
            assertThat(step.call()).as(what).isNotNull();
        } catch (Exception refusal) {
            assertThat(refusal).as(what).hasMessageContaining("limit");
        }
    }

    /** Runs a class's {@code main} in a heap of 256 MB. */
    public static void runInASmallHeap(Class<?> main) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        main.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), output);
    }
}
