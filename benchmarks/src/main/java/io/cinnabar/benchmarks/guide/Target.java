package io.cinnabar.benchmarks.guide;

import io.cinnabar.benchmarks.Catalog;
import io.cinnabar.benchmarks.model.KeySource;
import io.cinnabar.benchmarks.model.Role;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.benchmarks.report.Figures;
import io.cinnabar.benchmarks.report.ResultSet;
import io.cinnabar.benchmarks.report.Results;
import io.cinnabar.benchmarks.run.Point;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One operation of one of Cinnabar's containers, against the peers.
 *
 * @param goal the ratio to reach at 100,000 elements, or 0 if none is set
 * @param rival the one peer that is measured in every setting
 */
record Target(String cluster, String subject, String operation, double goal, String rival) {
    /** A linked list is {@code ConsList}'s peer. It cannot do an indexed list's job. */
    private static final String LINKED_LIST = "scala.List";

    /** A size and a kind of keys; null for the cluster's usual kind. */
    record Setting(String heading, int size, @Nullable KeySource keys) {}

    /** The best peer's cost over ours. */
    record Lead(double ratio, String peer, boolean ties, boolean inconclusive) {
        @Override
        public String toString() {
            return inconclusive ? Results.INCONCLUSIVE : Figures.number(ratio) + (ties ? "=" : "");
        }
    }

    /** Returns our point and the rival's. */
    Stream<Point> points(Setting setting) {
        return Stream.of(own(setting), own(setting).of(rival));
    }

    /** Returns the points of every persistent peer. */
    Stream<Point> peerPoints(Setting setting) {
        return Catalog.cluster(cluster).groupOf(subject).subjects().stream()
                .filter(peer -> peer.role() == Role.PEER && !peer.faulty().contains(operation))
                .map(Subject::name)
                .filter(name -> !name.equals(LINKED_LIST))
                .map(own(setting)::of);
    }

    /** Returns the lead over the best of the peers that were measured. */
    Optional<Lead> lead(Setting setting, ResultSet results) {
        return Stream.concat(Stream.of(rival), peerPoints(setting).map(Point::subject))
                .flatMap(peer -> leadOver(peer, setting, results).stream())
                .min(Comparator.comparingDouble(Lead::ratio));
    }

    Optional<Lead> leadOver(String peer, Setting setting, ResultSet results) {
        Point own = own(setting);
        return results.find(own)
                .flatMap(ours -> results.find(own.of(peer))
                        .map(theirs -> new Lead(
                                theirs.nanos() / ours.nanos(),
                                peer,
                                !own.isBytes() && ours.ties(theirs),
                                ours.inconclusive() || theirs.inconclusive())));
    }

    private Point own(Setting setting) {
        return setting.keys() == null
                ? new Point(cluster, subject, operation, setting.size())
                : new Point(cluster, subject, operation, setting.size(), setting.keys());
    }
}
