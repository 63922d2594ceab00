package io.cinnabar.benchmarks.guide;

import io.cinnabar.benchmarks.model.KeySource;
import io.cinnabar.benchmarks.report.Figures;
import io.cinnabar.benchmarks.report.ResultSet;
import io.cinnabar.benchmarks.run.Point;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One operation of one of Cinnabar's containers, against the peers that are fastest at it.
 *
 * @param goal the ratio to reach at 100,000 elements, or 0 if none is set
 */
record Target(String cluster, String subject, String operation, double goal, List<String> peers) {
    /** A size and a kind of keys; null for the cluster's usual kind. */
    record Setting(String heading, int size, @Nullable KeySource keys) {}

    /** The best peer's cost over ours. */
    record Lead(double ratio, String peer, boolean ties) {
        @Override
        public String toString() {
            return Figures.number(ratio) + (ties ? "=" : "");
        }
    }

    List<Point> points(Setting setting) {
        Point own = own(setting);
        return Stream.concat(Stream.of(own), peers.stream().map(own::of)).toList();
    }

    Optional<Lead> lead(Setting setting, ResultSet results) {
        Point own = own(setting);
        return results.find(own)
                .flatMap(ours -> peers.stream()
                        .flatMap(peer -> results
                                .find(own.of(peer))
                                .map(theirs -> new Lead(
                                        theirs.nanos() / ours.nanos(), peer, !own.isBytes() && ours.ties(theirs)))
                                .stream())
                        .min(Comparator.comparingDouble(Lead::ratio)));
    }

    private Point own(Setting setting) {
        return setting.keys() == null
                ? new Point(cluster, subject, operation, setting.size())
                : new Point(cluster, subject, operation, setting.size(), setting.keys());
    }
}
