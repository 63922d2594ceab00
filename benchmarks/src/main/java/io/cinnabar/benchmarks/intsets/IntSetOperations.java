package io.cinnabar.benchmarks.intsets;

import io.cinnabar.benchmarks.model.CommonOperations;
import io.cinnabar.benchmarks.model.Operation;
import io.cinnabar.benchmarks.model.Operation.Per;
import io.cinnabar.benchmarks.model.Task;
import io.cinnabar.benchmarks.model.Workload;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** The columns of {@code bench compare int-sets}. */
final class IntSetOperations {
    private static final int MANY = 32;

    private IntSetOperations() {}

    static List<Operation<IntSetAdapter<?>>> all() {
        return List.of(
                of("contains", "one lookup; half of them miss", Per.PROBE, IntSetOperations::contains),
                of("with", "adding one absent key, and keeping the old version", Per.PROBE, IntSetOperations::with),
                of(
                        "without",
                        "removing one present key, and keeping the old version",
                        Per.PROBE,
                        IntSetOperations::without),
                of(
                        CommonOperations.GROW,
                        "from empty by single updates, in random order, for each element",
                        Per.ELEMENT,
                        IntSetOperations::grow),
                of("build", "from an array in random order, for each element", Per.ELEMENT, IntSetOperations::build),
                CommonOperations.iterate(),
                of("size", "one call", Per.CALL, IntSetOperations::size).onOneContainer(),
                of(
                        "union",
                        "with a set of the same size and shape that has half of its keys",
                        Per.CALL,
                        IntSetOperations::union),
                of("intersect", "the same two sets", Per.CALL, IntSetOperations::intersect),
                of("difference", "the same two sets", Per.CALL, IntSetOperations::difference),
                of("intersection-count", "of the same two sets", Per.CALL, IntSetOperations::intersectionCount)
                        .onRequest(),
                of(
                                "union-many",
                                "of " + MANY + " sets, each with a quarter of the keys",
                                Per.CALL,
                                IntSetOperations::unionMany)
                        .onRequest());
    }

    private static Operation<IntSetAdapter<?>> of(
            String name, String description, Per per, BiFunction<IntSetAdapter<?>, Workload, Task> prepare) {
        return Operation.of(name, description, per, prepare);
    }

    private static <S> Task contains(IntSetAdapter<S> sets, Workload workload) {
        S set = workload.container(sets);
        return workload.hitsAndMisses().unboxed().each((sink, value) -> sink.flag(sets.contains(set, value)));
    }

    private static <S> Task with(IntSetAdapter<S> sets, Workload workload) {
        S set = workload.container(sets);
        return workload.misses().unboxed().each((sink, value) -> sink.container(sets.with(set, value)));
    }

    private static <S> Task without(IntSetAdapter<S> sets, Workload workload) {
        S set = workload.container(sets);
        return workload.hits().unboxed().each((sink, value) -> sink.container(sets.without(set, value)));
    }

    private static int[] shuffled(Workload workload) {
        List<Object> keys = new ArrayList<>(workload.keys());
        Collections.shuffle(keys, new Random(1));
        return keys.stream().mapToInt(Integer.class::cast).toArray();
    }

    private static <S> Task grow(IntSetAdapter<S> sets, Workload workload) {
        S empty = sets.build(new int[0]);
        int[] values = shuffled(workload);
        return sink -> {
            S set = empty;
            for (int value : values) {
                set = sets.with(set, value);
            }
            sink.container(set);
        };
    }

    private static <S> Task build(IntSetAdapter<S> sets, Workload workload) {
        int[] values = shuffled(workload);
        Supplier<S> building = sets.building(values, false);
        return sink -> sink.container(building.get());
    }

    private static <S> Task size(IntSetAdapter<S> sets, Workload workload) {
        S set = workload.container(sets);
        return sink -> sink.number(sets.size(set));
    }

    private static <S> Task union(IntSetAdapter<S> sets, Workload workload) {
        return CommonOperations.binary(sets, workload, workload.size(), sets::union);
    }

    private static <S> Task intersect(IntSetAdapter<S> sets, Workload workload) {
        return CommonOperations.binary(sets, workload, workload.size(), sets::intersect);
    }

    private static <S> Task difference(IntSetAdapter<S> sets, Workload workload) {
        return CommonOperations.binary(sets, workload, workload.size(), sets::difference);
    }

    private static <S> Task intersectionCount(IntSetAdapter<S> sets, Workload workload) {
        S left = workload.container(sets);
        S right = workload.container(sets, workload.halfOverlapping(workload.size()));
        return sink -> sink.number(sets.intersectionCount(left, right));
    }

    private static <S> Task unionMany(IntSetAdapter<S> sets, Workload workload) {
        int length = (workload.size() + 3) / 4;
        List<S> parts = new Random(1)
                .ints(MANY, 0, workload.size() - length + 1)
                .mapToObj(from -> sets.build(workload.keys().subList(from, from + length)))
                .toList();
        return sink -> sink.container(sets.unionAll(parts));
    }
}
