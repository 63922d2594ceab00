package io.cinnabar.benchmarks.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.cinnabar.benchmarks.Catalog;
import io.cinnabar.benchmarks.run.Cell;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            compare stes                         | unknown cluster 'stes'; choose from sets
            compare                              | choose from sets
            compare sets --only Nope             | 'Nope'; choose from HashTrieSet, UnordListSet
            compare sets --ops contains,nope     | 'nope'; choose from contains, with, without
            compare sets --size 0                | bad size '0'; give whole numbers from 1 to 5000000
            compare sets --size 100,000          | without thousands separators
            compare sets --size 99999999999      | bad size
            compare sets --key-type floats       | choose from integers, strings
            compare int-sets --shape round       | choose from dense, sparse, clustered, runs
            compare int-sets --keys pom.xml      | needs a 32-bit integer on every line
            compare sets --keys absent.txt       | absent.txt: no such file
            compare sets --json absent/out.json  | cannot write
            compare sets --sise 5                | the options are --size
            measure                              | the commands are compare, advise
            advise sets --mix contains=80,nope=2  | 'nope'; choose from contains, with, without
            advise maps --mix get=-1              | weights of 0 or more, and choose from contains
            advise lists --mix get=0              | needs a weight above 0
            advise lists --mix get=1,get=2        | names get twice
            advise queues                         | choose from with, withoutFirst
            advise lists --sorted --mix get=1     | none is --sorted
            advise structures --mix get=1         | nothing to choose
            claims nope                           | choose from unordlist-insert
            report pom.xml                        | truncated, or is not JSON
            report absent.json                    | no such file
            """)
    void aMistakeGetsOneLine(String arguments, String message) {
        assertEquals(Bench.USAGE, run(arguments.split(" ", -1)));
        assertThat(err.toString()).startsWith("bench: ").contains(message).hasLineCount(1);
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void theKeyFileIsNeverOverwrittenOrStretched() throws IOException {
        String keys = Files.writeString(folder.resolve("keys.txt"), "a\nb\n").toString();
        assertEquals(Bench.USAGE, run("compare", "sets", "--keys", keys, "--json", keys));
        assertEquals(Bench.USAGE, run("compare", "sets", "--keys", keys, "--size", "3"));
        assertThat(err.toString()).contains("would overwrite", "from 1 to 2 (the distinct keys");
        assertThat(Path.of(keys)).hasContent("a\nb\n");
    }

    @Test
    void listNamesEverything() {
        assertEquals(0, run("list"));
        assertThat(out.toString()).contains("sets", "BTreeSet (default)", "scala.TreeSet", "union-small");
    }

    @Test
    void peersJoinOnlyTheGroupsThatWereChosen() {
        List<Cell> cells = Selection.cells(
                Catalog.cluster("sets"), List.of("hash_trie"), true, List.of("WITH"), List.of(10), "", "");
        assertThat(cells)
                .extracting(cell -> cell.subject().name())
                .contains("HashTrieSet", "scala.HashSet")
                .doesNotContain("UnordListSet", "scala.TreeSet");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java cannot send a process a signal there")
    void anInterruptedRunKeepsWhatItMeasured() throws Exception {
        Path keys = Files.writeString(folder.resolve("my keys.txt"), "b\r\na\r\nc\r\n");
        Path json = folder.resolve("results.json");
        Path table = folder.resolve("table.txt");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djmh.ignoreLock=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Bench.class.getName(),
                        "compare",
                        "sets",
                        "--only",
                        "OrdListSet",
                        "--keys",
                        keys.toString(),
                        "--json",
                        json.toString())
                .redirectOutput(table.toFile())
                .start();
        try (BufferedReader progress = process.errorReader()) {
            assertThat(progress.lines()
                            .filter(line -> line.startsWith("[2/9, "))
                            .findFirst())
                    .isPresent();
            process.toHandle().destroy();
            assertNotEquals(0, process.waitFor());
        }
        assertThat(Files.readString(table, StandardCharsets.ISO_8859_1))
                .contains("Sorted sets of 3 strings from my keys.txt", "contains", "OrdListSet", "ended early");
        JsonNode results = new ObjectMapper().readTree(json.toFile());
        assertEquals(1, results.get("formatVersion").asInt());
        assertFalse(results.at("/runs/0/complete").asBoolean());
        assertThat(results.at("/runs/0/cells/0/time/nanos").asDouble()).isPositive();
        assertEquals(32, results.at("/runs/0/memory/0/bytesPerElement").asDouble());
    }

    private int run(String... arguments) {
        return Bench.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(arguments);
    }
}
