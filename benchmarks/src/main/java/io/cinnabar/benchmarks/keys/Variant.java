package io.cinnabar.benchmarks.keys;

import io.cinnabar.benchmarks.model.Adapter;
import io.cinnabar.benchmarks.model.CommonOperations;
import io.cinnabar.benchmarks.model.KeySource;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.benchmarks.model.Workload;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/**
 * Another source's keys, in containers that are made another way.
 *
 * @param grown whether containers are grown by single updates, and not built in bulk
 * @param comparator whether sorted containers get a comparator that no library can recognise as the natural order
 */
public record Variant(KeySource base, boolean grown, boolean comparator) implements KeySource {
    static final String GROWN = "grown:";
    static final String COMPARATOR = "comparator:";

    private static final Comparator<RandomKeys.Key> BY_FIELDS =
            Comparator.comparingInt(RandomKeys.Key::tenant).thenComparingInt(RandomKeys.Key::item);

    /** Returns the source itself if nothing varies. */
    public static KeySource of(KeySource base, boolean grown, boolean comparator) {
        return grown || comparator ? new Variant(base, grown, comparator) : base;
    }

    @Override
    public Workload workload(int size, int number) {
        Workload workload = base.workload(size, number);
        if (comparator && workload.order() == Adapter.NATURAL) {
            workload = workload.under(comparatorFor(workload.keys().get(0)));
        }
        return grown ? workload.grown() : workload;
    }

    @Override
    public List<KeySource> predecessors() {
        return base.predecessors().stream()
                .map(other -> of(other, grown, comparator))
                .toList();
    }

    @Override
    public String description() {
        return base.description()
                + (grown ? ", grown by single updates" : "")
                + (comparator ? ", under a comparator" : "");
    }

    @Override
    public String parameter(int size) {
        return (grown ? GROWN : "") + (comparator ? COMPARATOR : "") + base.parameter(size);
    }

    @Override
    public int limit() {
        return base.limit();
    }

    @Override
    public Class<?> keyClass() {
        return base.keyClass();
    }

    @Override
    public boolean suits(Subject<?> subject) {
        return base.suits(subject);
    }

    @Override
    public boolean bears(Subject<?> subject, String operation, int size) {
        return subject.bears(operation, size) && (!grown || subject.bears(CommonOperations.GROW, size));
    }

    @Override
    public long heap(int size) {
        return base.heap(size);
    }

    @Override
    public List<Path> classPath() {
        return base.classPath();
    }

    @SuppressWarnings("unchecked")
    private static Comparator<Object> comparatorFor(Object key) {
        return key instanceof RandomKeys.Key
                ? (Comparator<Object>) (Comparator<?>) BY_FIELDS
                : (left, right) -> ((Comparable<Object>) left).compareTo(right);
    }
}
