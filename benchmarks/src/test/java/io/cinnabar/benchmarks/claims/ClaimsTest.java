package io.cinnabar.benchmarks.claims;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.benchmarks.model.Names;
import io.cinnabar.benchmarks.model.Role;
import io.cinnabar.benchmarks.report.Machine;
import io.cinnabar.benchmarks.report.ResultSet;
import io.cinnabar.benchmarks.report.Results;
import io.cinnabar.benchmarks.run.Point;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class ClaimsTest {
    /** Judges a claim on made-up times, with margins of 1%. */
    private static Claim.Finding judge(String id, ToDoubleFunction<Point> nanos) {
        return judge(id, 0.01, nanos);
    }

    private static Claim.Finding judge(String id, double margin, ToDoubleFunction<Point> nanos) {
        Claim claim = Names.find("claim", id, Claims.all(), Claim::id);
        return claim.judge(new ResultSet(claim.points().stream()
                .map(point -> new Results(
                        point.cluster(),
                        point.keys().description(),
                        "quick",
                        "",
                        Machine.current(),
                        null,
                        null,
                        true,
                        List.of(new Results.Entry(
                                "",
                                point.subject(),
                                Role.DEFAULT,
                                point.operation(),
                                point.size(),
                                null,
                                Results.Time.of(nanos.applyAsDouble(point), nanos.applyAsDouble(point) * margin, 64),
                                null)),
                        point.isBytes()
                                ? List.of(new Results.Memory(point.subject(), point.size(), nanos.applyAsDouble(point)))
                                : List.of()))
                .toList()));
    }

    @Test
    void theVerdictFollowsTheFigures() {
        Claim.Finding finding = judge("ra-list-index", point -> point.subject().equals("RaList") ? 100 : point.size());
        assertEquals(
                new Claim.Finding(
                        Verdict.HOLDS,
                        List.of("get, ConsList over RaList, by size: 0.10 at 10, 10.0 at 1,000, 1,000 at 100,000;"
                                + " crossover near 100")),
                finding);
        assertEquals(Verdict.TOO_CLOSE, judge("ra-list-index", point -> 100).verdict());
        assertEquals(
                Verdict.FAILS,
                judge("ra-list-index", point -> point.subject().equals("RaList") ? 2000 : point.size())
                        .verdict());
        assertEquals(
                Verdict.NOT_MEASURED,
                Claims.all().get(0).judge(new ResultSet(List.of())).verdict());
    }

    @Test
    void noiseIsNoTie() {
        Claim.Finding finding = judge("ra-list-index", 1.66, point -> 100);
        assertEquals(Verdict.INCONCLUSIVE, finding.verdict());
        assertTrue(finding.evidence().get(0).contains("inconclusive at 1,000"));
    }

    @Test
    void aClaimOfNoWinnerFailsOnASweep() {
        assertEquals(
                Verdict.FAILS,
                judge("map-trees", point -> point.subject().equals("RbTreeMap") ? 10 : 20)
                        .verdict());
        assertEquals(
                Verdict.HOLDS,
                judge("map-trees", point -> point.subject().equals("RbTreeMap") ? point.size() : 20)
                        .verdict());
        assertEquals(
                Verdict.FAILS,
                judge("no-dominance", point -> point.subject().equals("RrbList") ? 10 : 20)
                        .verdict());
        assertEquals(
                Verdict.HOLDS,
                judge(
                                "no-dominance",
                                point -> point.isBytes()
                                        ? 1e10 - point.subject().hashCode() * 4.0
                                        : 1e10 + point.subject().hashCode() * 4.0)
                        .verdict());
    }
}
