package io.cinnabar.benchmarks.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cinnabar.benchmarks.Catalog;
import io.cinnabar.benchmarks.model.Adapter;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.Input;
import io.cinnabar.benchmarks.model.Sink;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.benchmarks.model.UsageException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordingTest {
    private static final String TRACE = """
            {"startContent": "a😀c", "endContent": "😀xyz!d", "txns": [
              {"time": "1", "patches": [[3, 0, "d"], [0, 1, ""]]},
              {"patches": [[1, 1, "xyz😀😀"], [4, 2, "!"]]}]}""";

    private static final Map<String, String> SETS = Map.of(
            "a.txt",
            "1,2,3,70000\n",
            "b.txt",
            "3, 2, 2\r\n-5",
            "c.txt",
            "",
            "d/e.txt",
            "2147483647",
            "README.md",
            "Sets",
            "__MACOSX/a.txt",
            "x");

    @TempDir
    Path folder;

    @Test
    void everyListReplaysATraceWhateverItsName() throws IOException {
        Path file = folder.resolve("trace.zip");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(TRACE.getBytes(UTF_8));
        }
        Recording trace = Recording.read(file);
        assertEquals("edits from trace.zip", trace.description());
        assertEquals(11, trace.size());
        assertEquals(
                "😀xyz!d".codePoints().boxed().toList(),
                result(trace, "RrbList", "replay").get(0));
        assertEquals(
                "axyz!😀😀😀cd".codePoints().boxed().toList(),
                result(trace, "RrbList", "insertions").get(0));
        runAll(trace);
    }

    @Test
    void aZipAndAFolderGiveTheSameSets() throws IOException {
        Path zip = folder.resolve("sets.json");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (Map.Entry<String, String> file : SETS.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue().getBytes(UTF_8));
            }
        }
        for (Path path : List.of(zip, write(SETS))) {
            Recording sets = Recording.read(path);
            assertEquals(8, sets.size());
            assertEquals(List.of(Set.of(2, 3), Set.of(), Set.of()), result(sets, "AdaptiveIntSet", "intersect"));
            runAll(sets);
        }
        Files.write(zip, Arrays.copyOf(Files.readAllBytes(zip), 100));
        assertThatThrownBy(() -> Recording.read(zip)).hasMessageContaining("truncated or damaged");
    }

    @Test
    void aWrongResultIsNeverTimed() {
        Trace trace = new Trace("t", new int[0], new int[] {'b'}, new int[] {0, 0, 1}, new int[] {'a'});
        assertThatThrownBy(() -> result(trace, "RrbList", "replay")).hasMessageContaining("wrong result");
        IntLists repeats = new IntLists("s", List.of(new int[] {1, 1}, new int[] {2}));
        assertThatThrownBy(() -> result(repeats, "RoaringBitmap", "union")).hasMessageContaining("wrong result");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            xyz!d      | xyz?d     | differs from endContent at code point 4
            [3, 0,     | [4, 0,    | patch 1 deletes 0 at 4, in a text of 3
            [0, 1, ""] | [0, -1]   | the patch [0,-1] in txns[0]
            txns       | changes   | has no txns
            endContent | end       | has no endContent
            ]]}]}      | ]         | truncated
            """)
    void aBadTraceIsExplained(String right, String wrong, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("trace.json"), TRACE.replace(right, wrong));
        assertThatThrownBy(() -> Recording.read(file))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining(message);
    }

    @Test
    void badListsAreExplained() {
        assertThatThrownBy(() -> Recording.read(write(Map.of("a", "1")))).hasMessageContaining("two files at least");
        assertThatThrownBy(() -> Recording.read(write(Map.of("b", "1,2147483648"))))
                .hasMessageContainingAll("b in ", "'2147483648'");
    }

    private Path write(Map<String, String> files) throws IOException {
        Path root = folder.resolve("sets");
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.createDirectories(root.resolve(file.getKey()).getParent());
            Files.writeString(root.resolve(file.getKey()), file.getValue());
        }
        return root;
    }

    /** Each cell checks its own results, and so does the making of a specimen. */
    private static void runAll(Recording recording) {
        Group<?> group = recording.cluster().groups().get(0);
        for (Subject<? extends Adapter<?>> subject : group.subjects()) {
            group.operations()
                    .forEach(operation -> assertThat(result(recording, subject.name(), operation.name()))
                            .isNotEmpty());
            assertThat(recording.specimen(subject, recording.size()).containers())
                    .isNotEmpty();
        }
    }

    /** Runs a cell as a fork would. */
    private static List<Object> result(Recording recording, String subject, String operation) {
        Input input = Catalog.input(recording.parameter(0));
        List<Object> results = new ArrayList<>();
        input.prepare(Catalog.group("", subject, input), subject, operation, 0).run(new Sink() {
            @Override
            public void value(Object value) {
                results.add(value);
            }

            @Override
            public void flag(boolean flag) {
                results.add(flag);
            }

            @Override
            public void number(long number) {
                results.add(number);
            }

            @Override
            public void container(Object container) {
                results.add(container);
            }
        });
        return results;
    }
}
