package io.cinnabar.benchmarks.sets;

import io.cinnabar.benchmarks.model.CommonOperations;
import io.cinnabar.benchmarks.model.Operation;
import io.cinnabar.benchmarks.model.Operation.Per;
import io.cinnabar.benchmarks.model.Task;
import io.cinnabar.benchmarks.model.Workload;
import java.util.List;
import java.util.function.BiFunction;

/** The columns of {@code bench compare sets}. */
final class SetOperations {
    private static final int SMALL = 100;

    private SetOperations() {}

    static List<Operation<SetAdapter<?>>> all() {
        return List.of(
                CommonOperations.contains(),
                CommonOperations.with(),
                CommonOperations.without(),
                CommonOperations.grow(),
                CommonOperations.growAscending(),
                CommonOperations.build(),
                CommonOperations.iterate(),
                of("size", "one call", Per.CALL, SetOperations::size).onOneContainer(),
                of("union", "with a set of the same size that has half of its keys", Per.CALL, SetOperations::union),
                of("intersect", "the same two sets", Per.CALL, SetOperations::intersect),
                of("difference", "the same two sets", Per.CALL, SetOperations::difference),
                of(
                                "union-small",
                                "with a set of " + SMALL + " keys, half of them new",
                                Per.CALL,
                                SetOperations::unionSmall)
                        .onRequest(),
                of("dataflow", "liveness analysis to a fixed point, for each variable", Per.ELEMENT, Dataflow::task)
                        .onRequest());
    }

    /** Returns those for the insertion-ordered sets, whose libraries differ on the order of a union. */
    static List<Operation<SetAdapter<?>>> withoutAlgebra() {
        return all().stream()
                .filter(operation -> operation.name().matches("contains|with|without|grow|build|iterate"))
                .toList();
    }

    private static Operation<SetAdapter<?>> of(
            String name, String description, Per per, BiFunction<SetAdapter<?>, Workload, Task> prepare) {
        return Operation.of(name, description, per, prepare);
    }

    private static <S> Task size(SetAdapter<S> sets, Workload workload) {
        S set = workload.container(sets);
        return sink -> sink.number(sets.size(set));
    }

    private static <S> Task union(SetAdapter<S> sets, Workload workload) {
        return CommonOperations.binary(sets, workload, workload.size(), sets::union);
    }

    private static <S> Task unionSmall(SetAdapter<S> sets, Workload workload) {
        return CommonOperations.binary(sets, workload, SMALL, sets::union);
    }

    private static <S> Task intersect(SetAdapter<S> sets, Workload workload) {
        return CommonOperations.binary(sets, workload, workload.size(), sets::intersect);
    }

    private static <S> Task difference(SetAdapter<S> sets, Workload workload) {
        return CommonOperations.binary(sets, workload, workload.size(), sets::difference);
    }
}
