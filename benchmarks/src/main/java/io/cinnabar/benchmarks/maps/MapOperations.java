package io.cinnabar.benchmarks.maps;

import io.cinnabar.benchmarks.model.Churn;
import io.cinnabar.benchmarks.model.CommonOperations;
import io.cinnabar.benchmarks.model.Current;
import io.cinnabar.benchmarks.model.Operation;
import io.cinnabar.benchmarks.model.Operation.Per;
import io.cinnabar.benchmarks.model.Task;
import io.cinnabar.benchmarks.model.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** The columns of the persistent maps. */
final class MapOperations {
    private static final int SMALL = 100;
    private static final int APART = 10;

    private MapOperations() {}

    static List<Operation<MapAdapter<?>>> all() {
        return List.of(
                of("get", "one lookup; half of them miss", Per.PROBE, MapOperations::get),
                CommonOperations.with(),
                CommonOperations.without(),
                of(
                                "with-newest",
                                "adding or removing one key on the newest version, which the result then is",
                                Per.PROBE,
                                MapOperations::withNewest)
                        .onOneContainer(),
                of(
                                "overwrite",
                                "giving a present key another value, and keeping the old version",
                                Per.PROBE,
                                MapOperations::overwrite)
                        .onRequest(),
                CommonOperations.grow(),
                CommonOperations.growAscending(),
                CommonOperations.build(),
                CommonOperations.iterate(),
                of(
                        "union",
                        "withAll of a map of the same size that has half of its keys",
                        Per.CALL,
                        MapOperations::union),
                of("intersect", "the same two maps", Per.CALL, MapOperations::intersect),
                of("difference", "the same two maps", Per.CALL, MapOperations::difference),
                of(
                                "union-small",
                                "with a map of " + SMALL + " keys, half of them new",
                                Per.CALL,
                                MapOperations::unionSmall)
                        .onRequest(),
                of(
                        "diff",
                        "against a version with " + APART + " other values; a peer scans",
                        Per.CALL,
                        MapOperations::diff),
                of(
                                "equals",
                                "with a version in which " + APART + " values were changed, and changed back",
                                Per.CALL,
                                MapOperations::equal)
                        .onRequest(),
                of(
                                "word-count",
                                "counting a text of skewed words, with a snapshot after every " + SMALL
                                        + "; for each word",
                                Per.ELEMENT,
                                MapOperations::wordCount)
                        .onRequest());
    }

    /** Returns those for the insertion-ordered maps, whose libraries differ on the order of a union. */
    static List<Operation<MapAdapter<?>>> withoutAlgebra() {
        return all().stream()
                .filter(operation -> operation.name().matches("get|with|without|grow|build|iterate"))
                .toList();
    }

    private static Operation<MapAdapter<?>> of(
            String name, String description, Per per, BiFunction<MapAdapter<?>, Workload, Task> prepare) {
        return Operation.of(name, description, per, prepare);
    }

    private static <M> Task get(MapAdapter<M> maps, Workload workload) {
        M map = workload.container(maps);
        return workload.hitsAndMisses().each((key, sink) -> sink.flag(maps.get(map, key) != null));
    }

    private static <M> Task overwrite(MapAdapter<M> maps, Workload workload) {
        M map = workload.container(maps);
        return workload.hits().each((key, sink) -> sink.container(maps.put(map, key, "new")));
    }

    private static <M> Task withNewest(MapAdapter<M> maps, Workload workload) {
        Current<M> map = new Current<>(workload.container(maps));
        Churn churn = new Churn(workload);
        return workload.numbersBelow(workload.size())
                .each((sink, index) -> sink.container(map.set(
                        churn.isFull()
                                ? maps.without(map.get(), churn.remove(index))
                                : maps.with(map.get(), churn.add(index)))));
    }

    private static <M> Task union(MapAdapter<M> maps, Workload workload) {
        return CommonOperations.binary(maps, workload, workload.size(), maps::union);
    }

    private static <M> Task unionSmall(MapAdapter<M> maps, Workload workload) {
        return CommonOperations.binary(maps, workload, SMALL, maps::union);
    }

    private static <M> Task intersect(MapAdapter<M> maps, Workload workload) {
        return CommonOperations.binary(maps, workload, workload.size(), maps::intersect);
    }

    private static <M> Task difference(MapAdapter<M> maps, Workload workload) {
        return CommonOperations.binary(maps, workload, workload.size(), maps::difference);
    }

    private static <M> Task diff(MapAdapter<M> maps, Workload workload) {
        M earlier = workload.container(maps);
        M later = changed(maps, earlier, workload, key -> "new");
        return sink -> sink.number(maps.changes(earlier, later));
    }

    private static <M> Task equal(MapAdapter<M> maps, Workload workload) {
        M earlier = workload.container(maps);
        M later = changed(maps, changed(maps, earlier, workload, key -> "new"), workload, key -> key);
        return sink -> sink.flag(later.equals(earlier));
    }

    private static <M> M changed(MapAdapter<M> maps, M start, Workload workload, UnaryOperator<Object> value) {
        M map = start;
        for (Object key : workload.keys().subList(0, Math.min(APART, workload.size()))) {
            map = maps.put(map, key, value.apply(key));
        }
        return map;
    }

    /** The rank of a word is log-uniform, which is close to Zipf's law. */
    private static <M> Task wordCount(MapAdapter<M> maps, Workload workload) {
        M empty = maps.build(List.of());
        List<Object> words = workload.keys();
        Object[] text = new Random(1)
                .doubles(words.size())
                .mapToObj(share -> words.get((int) Math.pow(words.size() + 1, share) - 1))
                .toArray();
        return sink -> {
            List<M> snapshots = new ArrayList<>();
            M counts = empty;
            for (int i = 0; i < text.length; i++) {
                counts = maps.increment(counts, text[i]);
                if (i % SMALL == 0) {
                    snapshots.add(counts);
                }
            }
            sink.number(snapshots.size());
            sink.container(counts);
        };
    }
}
