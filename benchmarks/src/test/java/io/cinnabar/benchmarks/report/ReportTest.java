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
            true,
            List.of(cell("BTreeSet", 10, 90), cell("OrdListSet", 10, 1200), cell("HashTrieSet", 10, 88)),
            List.of(
                    new Results.Memory("BTreeSet", 10, 5),
                    new Results.Memory("OrdListSet", 10, 24),
                    new Results.Memory("HashTrieSet", 10, 19)));

    @TempDir
    Path folder;

    private static Results.Entry cell(String subject, int size, double nanos) {
        return new Results.Entry(
                "Sets", subject, Role.ALTERNATIVE, "mix with=1", size, new Results.Time(nanos, 2, 64), null);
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
                "\"size\":10,\"time|\"time|damaged at $.runs[0].cells[0]",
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
        assertThat(Advice.render(RUN, "String"))
                .containsSubsequence(
                        "1. HashTrieSet",
                        "2. BTreeSet",
                        "3. OrdListSet",
                        "BTreeSet<String> set = BTreeSet.empty();",
                        "cinnabar-sets",
                        "<version>" + Cinnabar.version());
    }

    @Test
    void thePageDrawsSortsAndKeepsTextAsText() throws Exception {
        Optional<Path> browser = Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(directory -> Path.of(directory, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(browser.isPresent(), "Chromium is not installed");
        Path page =
                Files.writeString(folder.resolve("page.html"), HtmlReport.render(new ResultSet(List.of(RUN))) + """
<script>
document.querySelectorAll('th button')[1].click();
document.title = [document.querySelectorAll('.chart svg').length, document.querySelectorAll('#x').length,
  document.querySelector('h2').textContent.endsWith('$1.txt'), ...[...document.querySelectorAll('td:first-child')].map(td => td.textContent)];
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
                "1,0,true,HashTrieSet,BTreeSet,OrdListSet", StringUtils.substringBetween(shown, "<title>", "</title>"));
    }
}
