package io.cinnabar.benchmarks.guide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cinnabar.arrays.ArrayRepresentation;
import io.cinnabar.benchmarks.Catalog;
import io.cinnabar.benchmarks.model.Cluster;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.benchmarks.report.Advice;
import io.cinnabar.benchmarks.report.ResultSet;
import io.cinnabar.benchmarks.run.Point;
import io.cinnabar.lists.ListRepresentation;
import io.cinnabar.maps.MapRepresentation;
import io.cinnabar.queues.QueueRepresentation;
import io.cinnabar.sets.IntSetRepresentation;
import io.cinnabar.sets.SetRepresentation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuideTest {
    private static final Guide GUIDE = new Guide(Path.of(".."));

    @Test
    void thePagesAreInStepWithTheResults() throws IOException {
        ResultSet results = ResultSet.read(GUIDE.resultsFile());
        assertThat(Guide.points()).as("run ./bench guide --resume").allMatch(results::has);
        assertThat(Guide.laterJdkPoints())
                .as("run ./bench guide --resume --later-jdk")
                .allMatch(ResultSet.read(GUIDE.laterJdkFile())::has);
        GUIDE.render(results)
                .forEach((file, text) -> assertThat(file)
                        .as("run ./bench guide")
                        .usingCharset(UTF_8)
                        .hasContent(text));
    }

    @Test
    void everyCellIsMeasuredInOnePass() {
        assertThat(Stream.concat(Guide.closeCells(List.of()).stream(), Guide.roughCells().stream())
                        .map(cell -> List.of(cell.column(), cell.name())))
                .doesNotHaveDuplicates()
                .hasSameSizeAs(Point.cells(Guide.points()));
    }

    @Test
    void measuringWithoutTheDataKeepsTheRecordings() {
        ResultSet results = ResultSet.read(GUIDE.resultsFile());
        assertThat(Guide.otherReplays(results.runs(), List.of()))
                .isNotEmpty()
                .hasSameSizeAs(Replay.allIn(results))
                .allMatch(run -> run.keys().contains(" from "));
    }

    @Test
    void everyRepresentationIsBenchmarked() {
        List<String> subjects = Catalog.clusters().stream()
                .flatMap(cluster -> cluster.groups().stream())
                .flatMap(group -> group.ours().stream())
                .map(Subject::name)
                .toList();
        Stream<Object> empties = Stream.of(
                        Stream.of(SetRepresentation.values()).map(kind -> kind.<String>empty()),
                        Stream.of(IntSetRepresentation.values()).map(IntSetRepresentation::empty),
                        Stream.of(ListRepresentation.values()).map(ListRepresentation::empty),
                        Stream.of(QueueRepresentation.values()).map(QueueRepresentation::empty),
                        Stream.of(ArrayRepresentation.values()).map(kind -> kind.filled(0, "")),
                        Stream.of(MapRepresentation.values()).map(kind -> kind.<String, String>empty()))
                .flatMap(kinds -> kinds);
        assertThat(empties.map(empty -> empty.getClass().getSimpleName()))
                .hasSize(29)
                .isSubsetOf(subjects);
    }

    @Test
    void everyLineOfAdviceCompiles(@TempDir Path folder) throws IOException {
        Set<String> imports = new TreeSet<>();
        StringBuilder lines = new StringBuilder("java.util.Comparator<Object> comparator;\n");
        for (Cluster cluster : Catalog.clusters()) {
            for (Group<?> group : Stream.of(false, true)
                    .flatMap(sorted -> cluster.serving(sorted).stream())
                    .toList()) {
                for (Subject<?> subject : group.ours()) {
                    for (Set<String> compared :
                            List.of(Set.<String>of(), subject.compares() ? Set.of(subject.name()) : Set.<String>of())) {
                        Advice advice = new Advice(UUID.class, compared, Set.of());
                        imports.addAll(advice.imports(cluster.name(), subject.name()));
                        lines.append("{ ")
                                .append(advice.declaration(cluster.name(), subject.name()))
                                .append(" }\n");
                    }
                }
            }
        }
        Path source = Files.writeString(
                folder.resolve("Lines.java"), String.join("\n", imports) + "class Lines {" + lines + "}");
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString()));
    }
}
