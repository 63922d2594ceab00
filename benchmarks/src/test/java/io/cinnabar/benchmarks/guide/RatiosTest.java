package io.cinnabar.benchmarks.guide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cinnabar.benchmarks.model.Role;
import io.cinnabar.benchmarks.report.Machine;
import io.cinnabar.benchmarks.report.ResultSet;
import io.cinnabar.benchmarks.report.Results;
import io.cinnabar.benchmarks.run.Point;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RatiosTest {
    private static final Point OWN = new Point("sets", "HashTrieSet", "contains", 10);
    private static final List<Integer> SIZES = List.of(10, 1000, 100_000);

    @Test
    void aRatioIsAgainstTheBestPeerAndALossIsBold() {
        Match match = new Match(OWN, List.of("scala.HashSet", "kotlinx.HashSet", "vavr.HashSet"));
        assertEquals("**0.50**", match.text(against(100, 300, 50)));
        assertEquals("0.98=", match.text(against(100, 98, 300)));
        assertEquals("2.00", match.text(against(100, 200, 300)));
        assertEquals("kotlinx", match.lead(against(100, 300, 50)).orElseThrow().library());
        assertEquals("-", match.text(new ResultSet(List.of())));
    }

    @Test
    void aCrossoverSaysWhereTheOtherTypeIsFaster() {
        assertEquals("below about 100", crossover(50, 200, 400));
        assertEquals("above about 10,000", crossover(400, 200, 50));
        assertEquals("between about 100 and 10,000", crossover(200, 50, 200));
        assertEquals("below about 100, or above 10,000", crossover(50, 200, 50));
        assertEquals("from 10 to 100,000", crossover(50, 50, 50));
        assertEquals("around 1,000", crossover(100, 50, 101));
        assertEquals("never, from 10 to 100,000", crossover(99, 200, 200));
    }

    @Test
    void aRecordingShowsItsWorstAndBestOperations() {
        ResultSet results = results(
                "edits from notes.json.gz",
                Stream.of(
                        entry("RrbList", "replay", 9, 100),
                        entry("paguro.RrbTree", "replay", 9, 800),
                        entry("RrbList", "get", 9, 100),
                        entry("paguro.RrbTree", "get", 9, 50)));
        assertThat(Headline.replays(results)).contains("| `RrbList` | notes | 2.00 | **0.50** get | 8.00 replay |");
        assertThat(Replay.table("sets", results)).contains("| notes | 8.00 | **0.50** | - |");
        assertThat(Headline.chart(results)).contains(">RrbList, notes<", ">0.5<", ">8<");
    }

    @Test
    void theChartLeavesOutWhatIsInconclusive() {
        Results.Entry noisy =
                new Results.Entry("", "RrbList", Role.DEFAULT, "get", 9, null, Results.Time.of(100, 40, 64), null);
        List<Results.Entry> clear =
                List.of(entry("RrbList", "replay", 9, 100), entry("paguro.RrbTree", "replay", 9, 800));
        String keys = "edits from notes.json.gz";
        ResultSet results =
                results(keys, Stream.concat(clear.stream(), Stream.of(noisy, entry("paguro.RrbTree", "get", 9, 120))));
        assertThat(Replay.table("sets", results)).contains("| notes | 8.00 | inconclusive |");
        assertEquals(Headline.chart(results(keys, clear.stream())), Headline.chart(results));
    }

    private static String crossover(double... others) {
        return new Crossover("sets", "OrdListSet", "BTreeSet", "contains", SIZES)
                .where(results(
                        OWN.keys().description(),
                        IntStream.range(0, SIZES.size())
                                .boxed()
                                .flatMap(i -> Stream.of(
                                        entry("OrdListSet", "contains", SIZES.get(i), others[i]),
                                        entry("BTreeSet", "contains", SIZES.get(i), 100)))));
    }

    private static ResultSet against(double ours, double scala, double kotlinx) {
        return results(
                OWN.keys().description(),
                Stream.of(
                        entry("HashTrieSet", "contains", 10, ours),
                        entry("scala.HashSet", "contains", 10, scala),
                        entry("kotlinx.HashSet", "contains", 10, kotlinx)));
    }

    private static Results.Entry entry(String subject, String operation, int size, double nanos) {
        Role role = subject.contains(".") ? Role.PEER : Role.DEFAULT;
        return new Results.Entry("", subject, role, operation, size, null, Results.Time.of(nanos, 0, 64), null);
    }

    private static ResultSet results(String keys, Stream<Results.Entry> cells) {
        return new ResultSet(List.of(new Results(
                "sets", keys, "quick", "", Machine.current(), null, null, true, cells.toList(), List.of())));
    }
}
