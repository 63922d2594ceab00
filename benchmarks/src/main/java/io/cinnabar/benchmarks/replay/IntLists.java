package io.cinnabar.benchmarks.replay;

import io.cinnabar.benchmarks.intsets.IntSetAdapter;
import io.cinnabar.benchmarks.intsets.IntSetCluster;
import io.cinnabar.benchmarks.model.Adapter;
import io.cinnabar.benchmarks.model.Cluster;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.NumberProbes;
import io.cinnabar.benchmarks.model.Operation;
import io.cinnabar.benchmarks.model.Operation.Per;
import io.cinnabar.benchmarks.model.Probes;
import io.cinnabar.benchmarks.model.Role;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.benchmarks.model.Task;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Recorded int sets, such as the bitmap indexes of a table. */
final class IntLists extends Recording {
    static final int MAX_MEMBERS = 50_000_000;

    private final String name;

    /** Each is ascending, without repeats. */
    private final List<int[]> lists;

    IntLists(String name, List<int[]> lists) {
        this.name = name;
        this.lists = lists;
    }

    @Override
    List<int[]> arrays() {
        return lists;
    }

    @Override
    public int size() {
        return lists.stream().mapToInt(list -> list.length).sum();
    }

    @Override
    public String description() {
        return "members in " + lists.size() + " sets from " + name;
    }

    /** Those for scale are left out: a {@code BitSet} for each of many sparse sets can take gigabytes. */
    @Override
    public Cluster cluster() {
        List<Subject<IntSetAdapter<?>>> subjects = IntSetCluster.subjects().stream()
                .filter(subject -> subject.role() != Role.REFERENCE)
                .toList();
        Per pair = Per.fixed("a call", lists.size() - 1);
        List<Operation<IntSetAdapter<?>>> operations = List.of(
                of("union", "of each set with the next", pair, this::union),
                of("intersect", "of each set with the next", pair, this::intersect),
                of("difference", "of each set with the next", pair, this::difference),
                of("intersection-count", "of each set with the next", pair, this::intersectionCount)
                        .onRequest(),
                of("unionAll", "of all the sets", Per.CALL, this::unionAll),
                of(
                        "contains",
                        "one lookup in a random set; half are of members, half of any value",
                        Per.PROBE,
                        this::contains),
                of("iterate", "every set, for each member", Per.ELEMENT, this::iterate),
                of("build", "every set from an ascending array, for each member", Per.ELEMENT, this::build));
        return new Cluster(
                "int-sets", List.of(new Group<>("Int sets", Group.Kind.SORTED, subjects, operations)), List.of(), true);
    }

    @Override
    public Specimen specimen(Subject<? extends Adapter<?>> subject, int size) {
        IntSetAdapter<?> adapter = (IntSetAdapter<?>) subject.adapter();
        return new Specimen(sets(adapter), List.of(adapter.build(new int[] {0})), size);
    }

    private static Operation<IntSetAdapter<?>> of(
            String name, String description, Per per, Function<IntSetAdapter<?>, Task> prepare) {
        return Operation.of(name, description, per, (adapter, unused) -> prepare.apply(adapter));
    }

    private <S> Task union(IntSetAdapter<S> adapter) {
        return pairs(adapter, adapter::union, i -> lists.get(i).length + lists.get(i + 1).length - common(i));
    }

    private <S> Task intersect(IntSetAdapter<S> adapter) {
        return pairs(adapter, adapter::intersect, this::common);
    }

    private <S> Task difference(IntSetAdapter<S> adapter) {
        return pairs(adapter, adapter::difference, i -> lists.get(i).length - common(i));
    }

    private <S> Task pairs(IntSetAdapter<S> adapter, BinaryOperator<S> operation, IntUnaryOperator cardinality) {
        List<S> sets = sets(adapter);
        for (int i = 0; i + 1 < sets.size(); i++) {
            check(
                    adapter.size(operation.apply(sets.get(i), sets.get(i + 1))) == cardinality.applyAsInt(i),
                    "the cardinality for set " + (i + 1) + " and the next");
        }
        return sink -> {
            for (int i = 0; i + 1 < sets.size(); i++) {
                sink.container(operation.apply(sets.get(i), sets.get(i + 1)));
            }
        };
    }

    private <S> Task intersectionCount(IntSetAdapter<S> adapter) {
        List<S> sets = sets(adapter);
        for (int i = 0; i + 1 < sets.size(); i++) {
            check(adapter.intersectionCount(sets.get(i), sets.get(i + 1)) == common(i), "the count for set " + (i + 1));
        }
        return sink -> {
            for (int i = 0; i + 1 < sets.size(); i++) {
                sink.number(adapter.intersectionCount(sets.get(i), sets.get(i + 1)));
            }
        };
    }

    private <S> Task unionAll(IntSetAdapter<S> adapter) {
        List<S> sets = sets(adapter);
        int[] all = lists.stream().flatMapToInt(IntStream::of).toArray();
        Arrays.sort(all);
        long distinct = IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] != all[i - 1])
                .count();
        check(adapter.size(adapter.unionAll(sets)) == distinct, "the cardinality of the union of all");
        return sink -> sink.container(adapter.unionAll(sets));
    }

    /** A probe that need not hit is drawn from the span of all the sets, as a row of the table would be. */
    private <S> Task contains(IntSetAdapter<S> adapter) {
        List<S> sets = sets(adapter);
        IntSummaryStatistics span = lists.stream().flatMapToInt(IntStream::of).summaryStatistics();
        Random random = new Random(1);
        int[] which = random.ints(Probes.LENGTH, 0, lists.size()).toArray();
        int[] values = new int[which.length];
        for (int i = 0; i < which.length; i++) {
            int[] list = lists.get(which[i]);
            values[i] = list.length > 0 && random.nextBoolean()
                    ? list[random.nextInt(list.length)]
                    : (int) random.nextLong(span.getMin(), span.getMax() + 1L);
            if (i < Probes.BATCH) {
                check(
                        adapter.contains(sets.get(which[i]), values[i]) == (Arrays.binarySearch(list, values[i]) >= 0),
                        "contains");
            }
        }
        return new NumberProbes(IntStream.range(0, which.length).toArray())
                .each((sink, i) -> sink.flag(adapter.contains(sets.get(which[i]), values[i])));
    }

    private <S> Task iterate(IntSetAdapter<S> adapter) {
        List<S> sets = sets(adapter);
        return sink -> {
            for (S set : sets) {
                adapter.iterate(set, sink);
            }
        };
    }

    private <S> Task build(IntSetAdapter<S> adapter) {
        List<Supplier<S>> buildings =
                lists.stream().map(list -> adapter.building(list, true)).toList();
        checkSizes(adapter, buildings.stream().map(Supplier::get).toList());
        return sink -> {
            for (Supplier<S> building : buildings) {
                sink.container(building.get());
            }
        };
    }

    private <S> List<S> sets(IntSetAdapter<S> adapter) {
        List<S> sets = lists.stream().map(adapter::build).toList();
        checkSizes(adapter, sets);
        return sets;
    }

    private <S> void checkSizes(IntSetAdapter<S> adapter, List<S> sets) {
        for (int i = 0; i < sets.size(); i++) {
            check(adapter.size(sets.get(i)) == lists.get(i).length, "the cardinality of set " + (i + 1));
        }
    }

    /** Counts the members that a list shares with the next. */
    private int common(int index) {
        int[] left = lists.get(index);
        int[] right = lists.get(index + 1);
        int count = 0;
        for (int i = 0, j = 0; i < left.length && j < right.length; ) {
            int side = Integer.compare(left[i], right[j]);
            count += side == 0 ? 1 : 0;
            i += side <= 0 ? 1 : 0;
            j += side >= 0 ? 1 : 0;
        }
        return count;
    }
}
