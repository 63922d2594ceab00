package io.cinnabar.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles and runs every Java example in the README and the guide. An example is imports followed by statements, and
 * the comment after a {@code println} is the line that it must print; or a text block straight after the example is all
 * that it must print.
 */
class DocExamplesTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern EXAMPLE =
            Pattern.compile("```java\\n(.*?)```(?:\\n\\n```text\\n(.*?)```)?", Pattern.DOTALL);
    private static final Pattern PRINTED = Pattern.compile("System\\.out\\.println\\(.*\\); +// (.*)");
    private static final Pattern LINK = Pattern.compile("]\\(([^)#:]+)[)#]");

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        try (Stream<Path> guide = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of("README.md", "CHANGELOG.md", "CONTRIBUTING.md")
                                    .map(ROOT::resolve),
                            guide.filter(page -> page.toString().endsWith(".md")))
                    .toList();
        }
    }

    static List<Arguments> examples() throws IOException {
        List<Arguments> examples = new ArrayList<>();
        for (Path page : pages()) {
            EXAMPLE.matcher(Files.readString(page))
                    .results()
                    .forEach(match -> examples.add(Arguments.of(page, match.group(1), match.group(2))));
        }
        return examples;
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("examples")
    void anExamplePrintsWhatItSays(Path page, String example, String printed) throws Exception {
        Map<Boolean, String> parts = example.lines()
                .collect(Collectors.partitioningBy(line -> line.startsWith("import "), Collectors.joining("\n")));
        Path source = Files.writeString(
                folder.resolve("Example.java"),
                parts.get(true) + "\npublic class Example { public static void run() throws Exception {\n"
                        + parts.get(false) + "\n}}");
        String classPath = System.getProperty("java.class.path");
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, output, output, "-proc:none", "-encoding", "UTF-8", "-cp", classPath, source.toString());
        assertEquals(0, status, () -> page + ": " + output.toString(StandardCharsets.UTF_8));

        output.reset();
        PrintStream original = System.out;
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            System.setOut(new PrintStream(output, true, StandardCharsets.UTF_8));
            loader.loadClass("Example").getMethod("run").invoke(null);
        } finally {
            System.setOut(original);
        }
        List<String> expected = printed != null
                ? printed.lines().toList()
                : PRINTED.matcher(example)
                        .results()
                        .map(match -> match.group(1))
                        .toList();
        assertThat(output.toString(StandardCharsets.UTF_8).lines()).isNotEmpty().containsExactlyElementsOf(expected);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        assertThat(LINK.matcher(Files.readString(page)).results())
                .allSatisfy(
                        link -> assertThat(page.resolveSibling(link.group(1))).exists());
    }
}
