package io.cinnabar.benchmarks.arrays;

import io.cinnabar.benchmarks.model.CommonOperations;
import io.cinnabar.benchmarks.model.Current;
import io.cinnabar.benchmarks.model.IndexedAdapter;
import io.cinnabar.benchmarks.model.Operation;
import io.cinnabar.benchmarks.model.Operation.Per;
import io.cinnabar.benchmarks.model.Task;
import io.cinnabar.benchmarks.model.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The columns of the one-dimensional arrays. */
public final class ArrayOperations {
    private static final List<Integer> AGES = List.of(1, 10, 100, 1000, 10_000);
    private static final int USUAL_AGE = 100;

    private ArrayOperations() {}

    /** Returns the operations on the newest version. */
    public static List<Operation<IndexedAdapter<?>>> newest() {
        return List.of(
                of("get", "at a random index of the newest version", CommonOperations::get),
                of(
                        "withReplaced",
                        "at a random index of the newest version, which the result then is",
                        ArrayOperations::update),
                CommonOperations.build(),
                CommonOperations.iterate());
    }

    static List<Operation<IndexedAdapter<?>>> persistent() {
        List<Operation<IndexedAdapter<?>>> all = new ArrayList<>(newest());
        for (int age : AGES) {
            String version = "at a random index of a version that is " + age + " updates old";
            Stream.of(
                            of("get-age-" + age, version, (arrays, workload) -> getOld(arrays, workload, age)),
                            of(
                                    "withReplaced-age-" + age,
                                    version,
                                    (arrays, workload) -> updateOld(arrays, workload, age)))
                    .map(Operation::onOneContainer)
                    .forEach(operation -> all.add(age == USUAL_AGE ? operation : operation.onRequest()));
        }
        return List.copyOf(all);
    }

    static List<Operation<IndexedAdapter<?>>> mutable() {
        return List.of(
                of("get", "at a random index", CommonOperations::get),
                of("set", "at a random index, in place", ArrayOperations::update),
                CommonOperations.build(),
                CommonOperations.iterate());
    }

    private static Operation<IndexedAdapter<?>> of(
            String name, String description, BiFunction<IndexedAdapter<?>, Workload, Task> prepare) {
        return Operation.of(name, description, Per.PROBE, prepare);
    }

    private static <L> Task update(IndexedAdapter<L> arrays, Workload workload) {
        Current<L> array = new Current<>(workload.container(arrays));
        Replacements replacements = new Replacements();
        return workload.numbersBelow(workload.size())
                .each((sink, index) ->
                        sink.container(array.set(arrays.withReplaced(array.get(), index, replacements.next()))));
    }

    private static <L> Task getOld(IndexedAdapter<L> arrays, Workload workload, int age) {
        L old = aged(arrays, workload, age);
        return workload.numbersBelow(workload.size()).each((sink, index) -> sink.value(arrays.get(old, index)));
    }

    private static <L> Task updateOld(IndexedAdapter<L> arrays, Workload workload, int age) {
        L old = aged(arrays, workload, age);
        Replacements replacements = new Replacements();
        return workload.numbersBelow(workload.size())
                .each((sink, index) -> sink.container(arrays.withReplaced(old, index, replacements.next())));
    }

    private static <L> L aged(IndexedAdapter<L> arrays, Workload workload, int age) {
        L old = workload.container(arrays);
        Replacements replacements = new Replacements();
        L newest = old;
        for (int index : new Random(1).ints(age, 0, workload.size()).toArray()) {
            newest = arrays.withReplaced(newest, index, replacements.next());
        }
        return old;
    }
}
