package io.cinnabar.benchmarks.claims;

import io.cinnabar.benchmarks.report.Figures;
import io.cinnabar.benchmarks.report.ResultSet;
import io.cinnabar.benchmarks.report.Results;
import io.cinnabar.benchmarks.run.Point;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Two costs, compared while something varies.
 *
 * @param title names the ratio: the second cost over the first
 * @param axis what varies
 */
public record Contest(String title, String axis, List<Round> rounds) {
    /** What a claim expects of the first cost. */
    public enum Expect {
        LESS,
        MORE,
        NOT_LESS,
        /** Within a factor of two, which allows for the caches. */
        LEVEL,
        /** It is only reported. */
        ANY;

        Verdict judge(Results.Time first, Results.Time second) {
            boolean less = first.nanos() < second.nanos();
            boolean ties = first.ties(second);
            if (this != ANY && first.tiesNoisily(second)) {
                return Verdict.INCONCLUSIVE;
            }
            return switch (this) {
                case LESS, MORE -> ties ? Verdict.TOO_CLOSE : less == (this == LESS) ? Verdict.HOLDS : Verdict.FAILS;
                case NOT_LESS -> ties || !less ? Verdict.HOLDS : Verdict.FAILS;
                case LEVEL ->
                    ties || Math.max(first.nanos(), second.nanos()) <= 2 * Math.min(first.nanos(), second.nanos())
                            ? Verdict.HOLDS
                            : Verdict.FAILS;
                case ANY -> Verdict.HOLDS;
            };
        }
    }

    /** The two costs at one place on the axis. */
    public record Round(int at, Point first, Point second, Expect expect) {
        Verdict judge(ResultSet results) {
            return results.find(first)
                    .flatMap(one -> results.find(second).map(other -> expect.judge(one, other)))
                    .orElse(Verdict.NOT_MEASURED);
        }

        /** Returns the second cost over the first. */
        public Optional<Double> ratio(ResultSet results) {
            return results.find(first).flatMap(one -> results.find(second).map(other -> other.nanos() / one.nanos()));
        }

        String text(ResultSet results) {
            return results.find(first)
                    .flatMap(one -> results.find(second).map(other -> other.over(one)))
                    .orElse("-");
        }

        boolean ties(ResultSet results) {
            return results.find(first)
                    .flatMap(one -> results.find(second).map(one::ties))
                    .orElse(true);
        }
    }

    /** Returns the rounds that were measured, and are no ties. */
    public List<Round> decided(ResultSet results) {
        return rounds.stream().filter(round -> !round.ties(results)).toList();
    }

    /** Returns where the lead changes hands, on straight lines between logarithms. A tie gives neither the lead. */
    public List<Double> crossovers(ResultSet results) {
        List<Round> decided = decided(results);
        List<Double> places = new ArrayList<>();
        for (int i = 1; i < decided.size(); i++) {
            double before = Math.log(decided.get(i - 1).ratio(results).orElseThrow());
            double after = Math.log(decided.get(i).ratio(results).orElseThrow());
            if (before * after < 0) {
                double place = decided.get(i - 1).at()
                        * Math.pow(
                                (double) decided.get(i).at()
                                        / decided.get(i - 1).at(),
                                before / (before - after));
                places.add(new BigDecimal(place)
                        .round(new MathContext(place < 2 ? 2 : 1))
                        .doubleValue());
            }
        }
        return places;
    }

    /** Returns the ratios in a line, with {@code =} after a tie. */
    public String describe(ResultSet results) {
        return title + ", by " + axis + ": "
                + rounds.stream()
                        .map(round -> round.text(results) + " at " + Figures.whole(round.at()))
                        .collect(Collectors.joining(", "))
                + crossovers(results).stream()
                        .map(place -> "; crossover near " + (place < 2 ? String.valueOf(place) : Figures.whole(place)))
                        .collect(Collectors.joining());
    }
}
