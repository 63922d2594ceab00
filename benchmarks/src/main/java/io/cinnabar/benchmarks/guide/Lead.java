package io.cinnabar.benchmarks.guide;

import io.cinnabar.benchmarks.report.Results;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** Cinnabar's cost beside that of the best peer. */
record Lead(Results.Time ours, String peer, Results.Time theirs) {
    /** Returns the lead over the cheapest of some peers, if there are any. */
    static Optional<Lead> overBest(Results.Time ours, Map<String, Results.Time> peers) {
        return peers.entrySet().stream()
                .map(peer -> new Lead(ours, peer.getKey(), peer.getValue()))
                .reduce((best, next) -> next.ratio() < best.ratio() ? next : best);
    }

    double ratio() {
        return theirs.nanos() / ours.nanos();
    }

    /** Returns whether the tables give a figure for it, which they do not for a noisy tie. */
    boolean hasFigure() {
        return !theirs.tiesNoisily(ours);
    }

    /** Returns the name of the peer's library. */
    String library() {
        return StringUtils.substringBefore(peer, '.');
    }

    /** A clear loss is in bold. */
    @Override
    public String toString() {
        String figure = theirs.over(ours);
        return ratio() < 1 && !ours.ties(theirs) ? "**" + figure + "**" : figure;
    }
}
