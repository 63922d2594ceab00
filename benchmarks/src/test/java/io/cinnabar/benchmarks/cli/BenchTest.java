package io.cinnabar.benchmarks.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.cinnabar.benchmarks.Catalog;
import io.cinnabar.benchmarks.keys.RandomKeys;
import io.cinnabar.benchmarks.model.KeySource;
import io.cinnabar.benchmarks.run.Cell;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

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
            compare sets --size 10,000           | a comma separates two sizes
            compare sets --size 1.5              | bad size '1.5'
            compare sets --size 10.000           | bad size '10.000'
            compare sets --size 6m               | from 1 to 5000000
            compare sets --column id             | needs --keys
            compare sets --key-class Nope        | there is no class Nope
            compare sets --key-class java.lang.String | must implement java.util.function.IntFunction
            compare sets --key-class A --class-path absent.jar | absent.jar, which does not exist
            compare sets --key-class A --key-type ids | cannot go with another
            compare lists --comparator           | is for the sorted sets and maps
            compare sets --resume                | needs --json
            compare sets --jvm-option=-XX:+UseNoGC | the JVM refuses -XX:+UseNoGC
            compare sets --against no-such-commit | commit
            compare sets --against a --at b      | cannot go with --at
            guide --replay a.zip                 | needs --measure or --resume
            replay absent.zip                    | absent.zip: no such file
            replay pom.xml                       | neither JSON nor a zip
            advise sets --mix with=1 --size 1,500 | takes one size
            advise sets --mix with=10,000        | write 10,000 as 10000
            advise sets --mix with=1 --only Nope | choose from HashTrieSet
            advise arrays --mix get=1 --only MutableArray | add --mutable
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100k          | 100000
            1e5           | 100000
            1.5M          | 1500000
            100_000       | 100000
            6,1K,1000,500 | 6 1000 500
            """)
    void sizesAreReadAsPeopleTypeThem(String typed, String sizes) {
        assertEquals(
                Stream.of(sizes.split(" ", -1)).map(Integer::valueOf).toList(),
                new KeyOptions()
                        .choose(Catalog.cluster("sets"), List.of(typed), new PrintWriter(err))
                        .sizes());
    }

    @Test
    void aFilePastTheLimitIsRefusedInASmallHeap() throws Exception {
        Path keys = folder.resolve("many.txt");
        try (PrintWriter lines = new PrintWriter(keys.toFile(), UTF_8)) {
            IntStream.rangeClosed(0, KeySource.MAX_SIZE).forEach(lines::println);
        }
        Process process =
                bench("-Xmx128m", "compare", "sets", "--keys", keys.toString()).start();
        assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
                .contains("more keys than the limit of 5,000,000")
                .hasLineCount(1);
        assertEquals(Bench.USAGE, process.waitFor());
    }

    @Test
    void adviceRunsOnAUsersKeyClass() throws Exception {
        Path source = Files.writeString(folder.resolve("Codes.java"), """
                package shop;
                class Codes implements java.util.function.IntFunction<Codes.Code>, java.util.Comparator<Codes.Code> {
                    record Code(String text) {}
                    public Code apply(int number) { return new Code("c" + number); }
                    public int compare(Code a, Code b) { return a.text.compareTo(b.text); }
                }""");
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", folder.toString(), source.toString()));
        String arguments = "advise maps --sorted --only BTreeMap --mix get=.8,overwrite=.2 --size 20 --brief"
                + " --jvm-option=-XX:+UseSerialGC --key-class shop.Codes --class-path";
        ProcessBuilder command = bench("-Xmx256m", arguments.split(" ", -1));
        command.command().add(folder.toString());
        Process process = command.redirectErrorStream(true).start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .contains(
                        "20 keys from shop.Codes, under its comparator; mix get=0.8,overwrite=0.2",
                        "-XX:+UseSerialGC",
                        "import shop.Codes.Code;",
                        "BTreeMap<Code, Object> map = BTreeMap.empty(comparator);");
        assertEquals(0, process.waitFor());
    }

    @Test
    void listNamesEverything() {
        assertEquals(0, run("list"));
        assertThat(out.toString()).contains("sets", "BTreeSet (default)", "scala.TreeSet", "union-small");
    }

    @Test
    void peersJoinOnlyTheGroupsThatWereChosen() {
        Selection selection =
                CommandLine.populateCommand(new Selection(), "--only", "hash_trie", "--peers", "--ops", "WITH");
        List<Cell> cells = selection.cells(Catalog.cluster("sets"), List.of(10), RandomKeys.INTEGERS);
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
        Process process = bench(
                        "-Xmx256m",
                        "compare",
                        "sets",
                        "--only",
                        "OrdListSet",
                        "--brief",
                        "--keys",
                        keys.toString(),
                        "--json",
                        json.toString())
                .redirectOutput(table.toFile())
                .start();
        try (BufferedReader progress = process.errorReader()) {
            assertThat(progress.lines()
                            .filter(line -> line.startsWith("[2/10, "))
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

    private static ProcessBuilder bench(String heap, String... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                heap,
                "-Djmh.ignoreLock=true",
                "-cp",
                System.getProperty("java.class.path"),
                Bench.class.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }
}
