package io.cinnabar.benchmarks.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.benchmarks.Catalog;
import io.cinnabar.benchmarks.keys.RandomKeys;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.Role;
import io.cinnabar.benchmarks.report.Results;
import io.cinnabar.benchmarks.report.Tables;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private final List<String> forks = new ArrayList<>();

    @Test
    void theSidesTakeTurnsSoThatDriftCancels() throws InterruptedException {
        List<Results.Entry> cells = run(cells("size"), List.of(), (name, fork) -> 100.0 + forks.size())
                .results()
                .get(0)
                .cells();
        assertThat(forks)
                .containsExactly("HashTrieSet size", "scala.HashSet size", "scala.HashSet size", "HashTrieSet size");
        assertEquals(
                new Results.Time(102.5, 1.5, 1, List.of(101.0, 104.0)),
                cells.get(0).time());
        assertEquals(102.5, cells.get(1).time().nanos());
    }

    @Test
    void screeningSparesOnlyAPeerThatIsFarBehindAnotherOfItsKind() throws InterruptedException {
        Map<String, Double> nanos = Map.of(
                "HashTrieSet", 900.0,
                "kotlinx.HashSet", 100.0,
                "scala.HashSet", 140.0,
                "vavr.HashSet", 160.0,
                "scala.TreeSet", 500.0);
        List<Cell> cells = Point.cells(nanos.keySet().stream()
                .map(name -> new Point("sets", name, "size", 10))
                .toList());
        Comparison comparison = run(cells, Effort.SCREENED, List.of(), (name, fork) -> nanos.get(name));
        assertThat(comparison.results().get(0).cells())
                .hasSize(5)
                .allMatch(cell -> cell.time().forks().size() == (cell.subject().equals("vavr.HashSet") ? 1 : 2));
        assertThat(comparison.wasInterrupted()).isFalse();
    }

    @Test
    void aDisturbedForkIsOutvoted() throws InterruptedException {
        Results.Time time = timeOfOurs(300, 100, 102, 98);
        assertEquals(new Results.Time(100, 2, 1, List.of(300.0, 100.0, 102.0, 98.0)), time);
        assertThat(forks).filteredOn(fork -> fork.startsWith("scala")).hasSize(2);
    }

    @Test
    void aCellThatStaysNoisyIsInconclusive() throws InterruptedException {
        assertTrue(timeOfOurs(300, 100, 500, 190).inconclusive());
    }

    @Test
    void resumingMeasuresWholeColumnsThatAreLacking() throws InterruptedException {
        List<Cell> first = new ArrayList<>(cells("size", "intersect"));
        first.add(cells("union").get(0));
        List<Results> earlier = run(first, List.of(), (name, fork) -> 100.0).allResults();
        forks.clear();
        Comparison resumed = run(cells("size", "union"), earlier, (name, fork) -> 200.0);
        assertThat(forks).hasSize(4).allMatch(fork -> fork.endsWith("union"));
        assertThat(resumed.results().get(0).cells())
                .extracting(cell -> cell.time().nanos())
                .containsExactly(100.0, 100.0, 200.0, 200.0);
        assertThat(resumed.allResults()).singleElement().satisfies(run -> {
            assertThat(run.cells()).hasSize(6);
            assertThat(run.memory()).hasSize(2);
            assertTrue(run.complete());
        });
        assertThat(resumed.conflict()).isEmpty();
        assertThat(new Comparison(first, Effort.BRIEF, List.of(), earlier).conflict())
                .isPresent();
    }

    @Test
    void anEarlierCommitGetsARowAndARatio() throws InterruptedException {
        Cell now = cells("size").get(0);
        Cell earlier = now.on(new Library("abc1234", List.of())).as(Role.EARLIER);
        Results results = run(List.of(now, earlier), List.of(), (name, fork) -> name.contains("@") ? 150.0 : 100.0)
                .results()
                .get(0);
        assertEquals(Library.current().commit(), results.commit());
        assertThat(Tables.render(results)).containsPattern("HashTrieSet@abc1234 / now +1.50 +1.00");
    }

    @Test
    void aUsersCollectorAndHeapReplaceOurs() {
        assertThat(new Forks(List.of()).options(256)).contains("-Xms256m", "-Xmx256m", "-XX:+UseG1GC");
        assertThat(new Forks(List.of("-XX:+UseZGC", "-Xmx1g")).options(256))
                .containsOnly("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch", "-XX:+UseZGC");
    }

    private Results.Time timeOfOurs(double... times) throws InterruptedException {
        return run(cells("size"), List.of(), (name, fork) -> name.equals("HashTrieSet") ? times[fork] : 50.0)
                .results()
                .get(0)
                .cells()
                .get(0)
                .time();
    }

    private static List<Cell> cells(String... operations) {
        Group<?> group = Catalog.cluster("sets").groupOf("HashTrieSet");
        return Stream.of(operations)
                .flatMap(operation -> Stream.of("HashTrieSet", "scala.HashSet")
                        .map(name -> new Cell(
                                "sets",
                                group,
                                group.subject(name),
                                group.operation(operation),
                                10,
                                RandomKeys.INTEGERS)))
                .toList();
    }

    /** Runs cells on made-up times, by the name of the row and the number of its fork. */
    private Comparison run(List<Cell> cells, List<Results> earlier, BiFunction<String, Integer, Double> nanos)
            throws InterruptedException {
        return run(cells, Effort.QUICK, earlier, nanos);
    }

    private Comparison run(
            List<Cell> cells, Effort usual, List<Results> earlier, BiFunction<String, Integer, Double> nanos)
            throws InterruptedException {
        Meter meter = new Meter() {
            @Override
            public Samples.Fork time(Cell cell, Effort effort) {
                String label = cell.name() + " " + cell.operation().name();
                forks.add(label);
                return new Samples.Fork(nanos.apply(cell.name(), Collections.frequency(forks, label) - 1), 0);
            }

            @Override
            public double bytes(Cell cell) {
                return 8;
            }

            @Override
            public List<String> jvmOptions() {
                return List.of();
            }
        };
        Comparison comparison = new Comparison(cells, usual, meter, earlier);
        comparison.run(new PrintWriter(new StringWriter()), () -> {});
        return comparison;
    }
}
