package io.cinnabar.benchmarks.claims;

import io.cinnabar.benchmarks.report.ResultSet;
import io.cinnabar.benchmarks.run.Point;
import java.util.List;
import java.util.stream.Stream;

/**
 * A claim that some contests decide.
 *
 * @param isOpen whether it says only that neither side wins every round
 */
record Contested(String id, String statement, boolean isOpen, List<Contest> contests) implements Claim {
    Contested(String id, String statement, Contest... contests) {
        this(id, statement, false, List.of(contests));
    }

    @Override
    public List<Point> points() {
        return rounds().flatMap(round -> Stream.of(round.first(), round.second()))
                .toList();
    }

    @Override
    public Finding judge(ResultSet results) {
        Verdict verdict = Verdict.ofAll(rounds().map(round -> round.judge(results)));
        boolean sweeps = rounds().noneMatch(round -> round.ties(results))
                && rounds().map(round -> round.ratio(results).orElseThrow() > 1)
                                .distinct()
                                .count()
                        == 1;
        return new Finding(
                isOpen && sweeps ? Verdict.FAILS : verdict,
                contests.stream().map(contest -> contest.describe(results)).toList());
    }

    private Stream<Contest.Round> rounds() {
        return contests.stream().flatMap(contest -> contest.rounds().stream());
    }
}
