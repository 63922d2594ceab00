package io.cinnabar.benchmarks.run;

import io.cinnabar.benchmarks.Catalog;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.KeySource;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Names one figure on generated keys: the time of an operation or, if that is {@link #BYTES}, the memory. */
public record Point(String cluster, String subject, String operation, int size, KeySource keys) {
    public static final String BYTES = "bytes";

    /** For the cluster's usual keys. */
    public Point(String cluster, String subject, String operation, int size) {
        this(
                cluster,
                subject,
                operation,
                size,
                Catalog.cluster(cluster).keyTypes().get(0));
    }

    public boolean isBytes() {
        return operation.equals(BYTES);
    }

    /** Returns what its time is that of. */
    public String unit() {
        return group().operation(operation).per().unit();
    }

    public Point of(String other) {
        return new Point(cluster, other, operation, size, keys);
    }

    public Point doing(String other) {
        return new Point(cluster, subject, other, size, keys);
    }

    /** Returns the cells that measure some points. Those that are compared come together, and so take turns. */
    public static List<Cell> cells(Collection<Point> points) {
        Set<Point> wanted = new LinkedHashSet<>(points);
        Set<Point> timed = new LinkedHashSet<>();
        wanted.stream().filter(point -> !point.isBytes()).forEach(timed::add);
        Set<Point> weighed = timed.stream().map(point -> point.doing(BYTES)).collect(Collectors.toSet());
        // Memory is measured along with a time, so one that is wanted alone gets its group's first operation.
        wanted.stream()
                .filter(point -> point.isBytes() && !weighed.contains(point))
                .forEach(point ->
                        timed.add(point.doing(point.group().operations().get(0).name())));
        return timed.stream()
                .collect(Collectors.groupingBy(point -> point.of(""), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(List::stream)
                .map(point -> point.cell(wanted.contains(point.doing(BYTES))))
                .toList();
    }

    private Group<?> group() {
        return Catalog.cluster(cluster).groupOf(subject);
    }

    private Cell cell(boolean weighs) {
        Group<?> group = group();
        return new Cell(
                cluster,
                group,
                group.subject(subject),
                group.operation(operation),
                size,
                keys,
                weighs,
                Library.current());
    }
}
