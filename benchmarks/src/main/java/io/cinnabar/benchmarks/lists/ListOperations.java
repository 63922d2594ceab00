package io.cinnabar.benchmarks.lists;

import io.cinnabar.benchmarks.model.CommonOperations;
import io.cinnabar.benchmarks.model.Operation;
import io.cinnabar.benchmarks.model.Operation.Per;
import io.cinnabar.benchmarks.model.Probes;
import io.cinnabar.benchmarks.model.Task;
import io.cinnabar.benchmarks.model.Workload;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The columns of {@code bench compare lists}. */
final class ListOperations {
    private static final int PIECE = 4;

    private ListOperations() {}

    static List<Operation<ListAdapter<?>>> all() {
        return List.of(
                of("get", "at a random index", Per.PROBE, CommonOperations::get),
                of("withFirst", "growing a list from empty, for each element", Per.ELEMENT, ListOperations::withFirst),
                of("withLast", "growing a list from empty, for each element", Per.ELEMENT, ListOperations::withLast),
                of("withoutFirst", "draining a list, for each element", Per.ELEMENT, ListOperations::withoutFirst),
                of("withReplaced", "at a random index", Per.PROBE, ListOperations::withReplaced),
                of("withInserted", "at a random index", Per.PROBE, ListOperations::withInserted),
                of(
                                "insertions",
                                Probes.BATCH
                                        + " at random indexes, each into the result of the last, so none is put off",
                                Per.PROBE,
                                ListOperations::insertions)
                        .onRequest(),
                of("concat", "of two lists of random lengths that average the size", Per.PROBE, ListOperations::concat),
                of("subList", "of half the list, from a random index", Per.PROBE, ListOperations::subList),
                CommonOperations.build(),
                CommonOperations.iterate(),
                of(
                        "pieces",
                        "appending as many lists of " + PIECE + " as the size, then iterating; for each piece",
                        Per.ELEMENT,
                        ListOperations::pieces));
    }

    private static Operation<ListAdapter<?>> of(
            String name, String description, Per per, BiFunction<ListAdapter<?>, Workload, Task> prepare) {
        return Operation.of(name, description, per, prepare);
    }

    private static <L> Task withFirst(ListAdapter<L> lists, Workload workload) {
        return grow(lists, workload, lists::withFirst);
    }

    private static <L> Task withLast(ListAdapter<L> lists, Workload workload) {
        return grow(lists, workload, lists::withLast);
    }

    private static <L> Task grow(ListAdapter<L> lists, Workload workload, BiFunction<L, Object, L> add) {
        L empty = lists.build(List.of());
        Object[] keys = workload.keys().toArray();
        return sink -> {
            L list = empty;
            for (Object key : keys) {
                list = add.apply(list, key);
            }
            sink.container(list);
        };
    }

    private static <L> Task withoutFirst(ListAdapter<L> lists, Workload workload) {
        L full = workload.container(lists);
        return sink -> {
            L list = full;
            for (int i = workload.size(); i > 0; i--) {
                sink.value(lists.get(list, 0));
                list = lists.withoutFirst(list);
            }
            sink.container(list);
        };
    }

    private static <L> Task withReplaced(ListAdapter<L> lists, Workload workload) {
        L list = workload.container(lists);
        return workload.numbersBelow(workload.size())
                .each((sink, index) -> sink.container(lists.withReplaced(list, index, "new")));
    }

    private static <L> Task withInserted(ListAdapter<L> lists, Workload workload) {
        L list = workload.container(lists);
        return workload.numbersBelow(workload.size())
                .each((sink, index) -> sink.container(lists.withInserted(list, index, "new")));
    }

    private static <L> Task insertions(ListAdapter<L> lists, Workload workload) {
        L start = workload.container(lists);
        int[] indexes = workload.numbers(workload.size());
        int[] next = {0};
        return sink -> {
            L list = start;
            for (int i = 0; i < Probes.BATCH; i++) {
                list = lists.withInserted(list, indexes[next[0] + i], "new");
            }
            next[0] = (next[0] + Probes.BATCH) % indexes.length;
            sink.container(list);
        };
    }

    /** One pair of lengths would favour whichever library's nodes it happened to fit. */
    private static <L> Task concat(ListAdapter<L> lists, Workload workload) {
        int size = workload.size();
        List<Object> twice = Stream.concat(workload.keys().stream(), workload.keys().stream())
                .toList();
        List<L> parts = new Random(1)
                .ints(8, size - size / 8, size + size / 8 + 1)
                .mapToObj(length -> lists.build(new ArrayList<>(twice.subList(0, length))))
                .toList();
        return workload.numbersBelow(8 * 8)
                .each((sink, pair) -> sink.container(lists.concat(parts.get(pair / 8), parts.get(pair % 8))));
    }

    private static <L> Task subList(ListAdapter<L> lists, Workload workload) {
        L list = workload.container(lists);
        int length = (workload.size() + 1) / 2;
        return workload.numbersBelow(workload.size() - length + 1)
                .each((sink, from) -> sink.container(lists.subList(list, from, from + length)));
    }

    private static <L> Task pieces(ListAdapter<L> lists, Workload workload) {
        L empty = lists.build(List.of());
        List<L> pieces = workload.keys().stream()
                .map(key -> lists.build(Collections.nCopies(PIECE, key)))
                .toList();
        return sink -> {
            L list = empty;
            for (L piece : pieces) {
                list = lists.concat(list, piece);
            }
            lists.iterate(list, sink);
        };
    }
}
