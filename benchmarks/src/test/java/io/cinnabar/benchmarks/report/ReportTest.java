package io.cinnabar.benchmarks.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.cinnabar.benchmarks.model.Role;
import io.cinnabar.benchmarks.model.UsageException;
import io.cinnabar.core.Cinnabar;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
    private static final String FILE_NAME = "</script><b id=x>@CHARTS@ & $1.txt";
    private static final Results RUN = new Results(
            "sets",
            "strings from " + FILE_NAME,
            "quick",
            "2026-01-01T00:00:00Z",
            new Machine("Chip", 2, "System", "VM"),
            "abc1234",
            null,
            true,
            List.of(cell("BTreeSet", 10, 90), cell("OrdListSet", 10, 1200), cell("HashTrieSet", 10, 88)),
            List.of(
                    new Results.Memory("BTreeSet", 10, 5),
                    new Results.Memory("OrdListSet", 10, 24),
                    new Results.Memory("HashTrieSet", 10, 19)));

    private static final Advice ADVICE = new Advice(String.class, Set.of(), Set.of("MutableArray"));

    @TempDir
    Path folder;

    private static Results.Entry cell(String subject, int size, double nanos) {
        return new Results.Entry(
                "Sets",
                subject,
                Role.ALTERNATIVE,
                "mix with=1",
                size,
                "a step",
                new Results.Time(nanos, 2, 64, List.of(nanos - 2, nanos + 2)),
                null);
    }

    @Test
    void resultsComeBackWhole() throws IOException {
        assertEquals(
                new ResultSet(List.of(RUN)),
                ResultSet.read(Files.writeString(folder.resolve("a.json"), new ResultSet(List.of(RUN)).toJson())));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(?s).*||it is empty",
                "(?s).+|[1]|no formatVersion",
                "(?s)\"memory.*||truncated",
                "Version\":1|Version\":2|format version 2",
                "\"size\":10,\"per|\"per|damaged at $.runs[0].cells[0]",
                "\"machine\":\\{.*?},||a part of a run is missing"
            })
    void aBadFileIsExplained(String pattern, String replacement, String message) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.json"),
                new ResultSet(List.of(RUN)).toJson().replaceFirst(pattern, Objects.toString(replacement, "")));
        assertThatThrownBy(() -> ResultSet.read(file))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining(message);
    }

    @Test
    void adviceNamesTheSmallestOfTheFastest() {
        assertThat(ADVICE.render(RUN))
                .containsSubsequence(
                        "1. HashTrieSet",
                        "2. BTreeSet",
                        "3. OrdListSet",
                        "import io.cinnabar.sets.BTreeSet;",
                        "BTreeSet<String> set = BTreeSet.empty();",
                        "cinnabar-sets",
                        "<version>" + Cinnabar.version());
    }

    @Test
    void aMutableTypeIsAdvisedOnlyIfItCompetes() {
        Function<Role, String> advice = role -> ADVICE.render(RUN.with(
                true,
                List.of(
                        cell("VersionArray", 10, 90),
                        new Results.Entry(
                                "Arrays",
                                "MutableArray",
                                role,
                                "mix with=1",
                                10,
                                "a step",
                                Results.Time.of(9, 0, 64),
                                null)),
                List.of()));
        assertThat(advice.apply(Role.REFERENCE)).contains("(MutableArray)", "1. VersionArray", "Use VersionArray");
        assertThat(advice.apply(Role.ALTERNATIVE)).contains("Use MutableArray", "in place, by set");
    }

    @Test
    void noiseGivesNoAdvice() {
        Results noisy = RUN.with(true, List.of(cell("BTreeSet", 10, 3), cell("HashTrieSet", 10, 4)), List.of());
        assertThat(ADVICE.render(noisy)).contains("inconclusive").doesNotContain("Use ");
    }

    @Test
    void whatTheFirstReleaseStoredOpensWhole() {
        ResultSet stored = ResultSet.read(Path.of("src/test/resources/results-0.1.0.json"));
        Results run = stored.runs().get(0);
        assertEquals(
                Results.Time.of(22.89341865927656, 0.8900603022486632, 64),
                run.cells().get(0).time());
        assertThat(run.cells()).extracting(Results.Entry::unit).contains("a call", "an element");
        assertThat(run.memory()).isNotEmpty();
        assertThat(Tables.render(run)).contains("22.9 ±4%");
        assertThat(HtmlReport.render(stored)).contains("22.9 ns");
    }

    @Test
    void thePageDrawsSortsAndKeepsTextAsText() throws Exception {
        Optional<Path> browser = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(directory -> Path.of(directory, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(browser.isPresent(), "Chromium is not installed");
        Path page = Files.writeString(
                folder.resolve("page.html"),
                HtmlReport.render(new ResultSet(List.of(RUN)).concluding("Use <b id=x>")) + """
<script>
document.querySelectorAll('th button')[1].click();
document.title = [document.querySelectorAll('.chart svg').length, document.querySelectorAll('#x').length,
  document.querySelector('h2').textContent.endsWith('$1.txt'), document.querySelector('pre').textContent.length,
  document.querySelectorAll('.best').length, document.querySelectorAll('.tied').length,
  document.querySelector('figcaption small').textContent,
  ...[...document.querySelectorAll('td:first-child')].map(td => td.textContent)];
</script>""");
        List<String> command = new ArrayList<>(List.of(
                browser.get().toString(),
                "--headless",
                "--disable-background-networking",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                page.toUri().toString()));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String shown = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.waitFor();
        assertEquals(
                "1,0,true,12,1,2,time of a step, at size 10,HashTrieSet,BTreeSet,OrdListSet",
                StringUtils.substringBetween(shown, "<title>", "</title>"));
    }
}
