package io.cinnabar.benchmarks.claims;

import io.cinnabar.benchmarks.Catalog;
import io.cinnabar.benchmarks.model.CommonOperations;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.Operation;
import io.cinnabar.benchmarks.report.ResultSet;
import io.cinnabar.benchmarks.run.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The claim that in each cluster every representation loses at something, to another that can do the same job. A
 * mutable one cannot, nor can a priority queue.
 */
public record NoDominance() implements Claim {
    /** The size at which all of a cluster's representations are compared. */
    public static final int SIZE = 1000;

    private static final List<String> CLUSTERS = List.of("sets", "int-sets", "lists", "queues", "arrays", "maps");

    /** Returns the usual operations and the memory of Cinnabar's subjects in a group. Growing would repeat adding. */
    public static List<Point> table(String cluster, Group<?> group) {
        return Stream.concat(
                        group.operations().stream()
                                .filter(Operation::byDefault)
                                .map(Operation::name)
                                .filter(name -> !name.equals(CommonOperations.GROW)),
                        Stream.of(Point.BYTES))
                .flatMap(operation ->
                        group.ours().stream().map(subject -> new Point(cluster, subject.name(), operation, SIZE)))
                .toList();
    }

    @Override
    public String id() {
        return "no-dominance";
    }

    @Override
    public String statement() {
        return "In no cluster is one representation the best at everything.";
    }

    @Override
    public List<Point> points() {
        return CLUSTERS.stream().flatMap(cluster -> pointsOf(cluster).stream()).toList();
    }

    @Override
    public Finding judge(ResultSet results) {
        if (!points().stream().allMatch(results::has)) {
            return new Finding(Verdict.NOT_MEASURED, List.of());
        }
        List<String> evidence = new ArrayList<>();
        Verdict verdict = Verdict.HOLDS;
        for (String cluster : CLUSTERS) {
            List<Point> points = pointsOf(cluster);
            Map<String, Long> losses = points.stream()
                    .collect(Collectors.groupingBy(
                            Point::subject,
                            LinkedHashMap::new,
                            Collectors.summingLong(point -> loses(point, points, results) ? 1 : 0)));
            Map.Entry<String, Long> best = Collections.min(losses.entrySet(), Map.Entry.comparingByValue());
            evidence.add(cluster + ": " + best.getKey() + " loses least often, in " + best.getValue() + " of "
                    + points.stream()
                            .filter(point -> point.subject().equals(best.getKey()))
                            .count() + " columns");
            verdict = best.getValue() == 0 ? Verdict.FAILS : verdict;
        }
        return new Finding(verdict, evidence);
    }

    private static List<Point> pointsOf(String name) {
        return Catalog.cluster(name).serving(false).stream()
                .filter(group -> group.kind() != Group.Kind.MUTABLE)
                .flatMap(group -> table(name, group).stream())
                .toList();
    }

    private static boolean loses(Point point, List<Point> all, ResultSet results) {
        return results.find(point)
                .map(own -> all.stream()
                        .filter(other -> other.operation().equals(point.operation()))
                        .flatMap(other -> results.find(other).stream())
                        .anyMatch(other -> other.nanos() < own.nanos() && !other.ties(own)))
                .orElse(true);
    }
}
