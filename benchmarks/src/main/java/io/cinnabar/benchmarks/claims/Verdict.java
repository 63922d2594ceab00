package io.cinnabar.benchmarks.claims;

import io.cinnabar.benchmarks.report.Results;
import java.util.Comparator;
import java.util.stream.Stream;

/** What measurements say of a claim. Of several, the last in this order is the verdict on them all. */
public enum Verdict {
    HOLDS("holds"),
    TOO_CLOSE("too close to call"),
    INCONCLUSIVE(Results.INCONCLUSIVE),
    NOT_MEASURED("not measured"),
    FAILS("does not hold");

    private final String words;

    Verdict(String words) {
        this.words = words;
    }

    static Verdict ofAll(Stream<Verdict> parts) {
        return parts.max(Comparator.naturalOrder()).orElse(HOLDS);
    }

    @Override
    public String toString() {
        return words;
    }
}
