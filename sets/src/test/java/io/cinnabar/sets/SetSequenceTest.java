package io.cinnabar.sets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import io.cinnabar.core.Split;
import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.Key;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Random histories against a {@link TreeSet}. Any version may be updated again, and all are read at the end. */
class SetSequenceTest {
    enum Action {
        WITH,
        WITHOUT,
        WITH_MANY,
        WITHOUT_MANY,
        UNION,
        INTERSECT,
        DIFFERENCE,
        SYMMETRIC_DIFFERENCE,
        UNION_RUN,
        FILTER,
        SLICE
    }

    record Step(Action action, int version, int other, int a, int b) {}

    record Version(PersistentSet<Key> set, NavigableSet<Key> model) {}

    @Provide
    Arbitrary<List<Step>> steps() {
        Arbitrary<Integer> any = Arbitraries.randomValue(random -> random.nextInt(1 << 20));
        return Combinators.combine(Arbitraries.of(Action.class), any, any, any, any)
                .as(Step::new)
                .list()
                .ofMinSize(10)
                .ofMaxSize(40);
    }

    @Property(tries = 800, seed = "1")
    void smallSets(@ForAll SetKind kind, @ForAll boolean descends, @ForAll("steps") List<Step> steps) {
        run(kind, descends, 90, steps);
    }

    @Provide
    Arbitrary<SetKind> trees() {
        return Arbitraries.of(SetKind.trees().toList());
    }

    /** Three levels of the B+ tree at its real width. */
    @Property(tries = 120, seed = "2")
    void deepSets(@ForAll("trees") SetKind kind, @ForAll boolean descends, @ForAll("steps") List<Step> steps) {
        run(kind, descends, 6000, steps);
    }

    private static void run(SetKind kind, boolean descends, int universe, List<Step> steps) {
        Comparator<Key> order = descends ? Comparator.reverseOrder() : Comparator.naturalOrder();
        Version empty = new Version(kind.isSorted() ? kind.empty(order) : kind.<Key>empty(), new TreeSet<>(order));
        List<Version> versions = new ArrayList<>(List.of(empty));
        versions.add(apply(new Step(Action.WITH_MANY, 0, 0, 1, universe - 1), empty, empty, universe));
        versions.add(apply(new Step(Action.UNION_RUN, 0, 0, universe / 4, universe - 1), empty, empty, universe));
        for (Step step : steps) {
            Version from = versions.get(step.version() % versions.size());
            Version result = apply(step, from, versions.get(step.other() % versions.size()), universe);
            SetInvariants.check(result.set());
            assertSame(from.set().getClass(), result.set().getClass());
            if (result.model().equals(from.model()) && !(kind == SetKind.UNORD_LIST && isInsertion(step))) {
                assertSame(from.set(), result.set());
            }
            checkQueries(result, Key.clashing(step.a() % universe));
            versions.add(result);
        }
        for (Version version : versions) {
            List<Key> elements = new ArrayList<>(version.set());
            if (!kind.isSorted()) {
                elements.sort(order);
            }
            assertEquals(new ArrayList<>(version.model()), elements);
            assertEquals(version.model().hashCode(), version.set().hashCode());
        }
    }

    private static boolean isInsertion(Step step) {
        return step.action() == Action.WITH || step.action() == Action.WITH_MANY;
    }

    private static Version apply(Step step, Version from, Version other, int universe) {
        PersistentSet<Key> set = from.set();
        NavigableSet<Key> model = new TreeSet<>(from.model());
        int a = step.a() % universe;
        int b = step.b() % universe;
        List<Key> keys = new Random(step.a())
                .ints(step.action() == Action.WITH || step.action() == Action.WITHOUT ? 1 : b, 0, universe)
                .mapToObj(Key::clashing)
                .toList();
        checkRelations(from, other);
        switch (step.action()) {
            case WITH, WITH_MANY -> {
                for (Key key : keys) {
                    set = set.with(key);
                }
                model.addAll(keys);
            }
            case WITHOUT, WITHOUT_MANY -> {
                for (Key key : keys) {
                    set = set.without(key);
                    model.remove(key);
                }
            }
            case UNION -> {
                set = set.union(other.set());
                model.addAll(other.model());
            }
            case INTERSECT -> {
                set = set.intersect(other.set());
                model.retainAll(other.model());
            }
            case DIFFERENCE -> {
                set = set.difference(other.set());
                model.removeAll(other.model());
            }
            case SYMMETRIC_DIFFERENCE -> {
                set = set.symmetricDifference(other.set());
                model.addAll(other.model());
                model.removeIf(
                        key -> from.model().contains(key) && other.model().contains(key));
            }
            case UNION_RUN -> {
                List<Key> run = IntStream.range(Math.min(a, b), Math.max(a, b))
                        .mapToObj(Key::clashing)
                        .toList();
                set = set.union(run);
                model.addAll(run);
            }
            case FILTER -> {
                Predicate<Key> keep = key -> key.id() / (1 + a % 50) % (2 + b % 5) != 0;
                set = set.filter(keep);
                model.removeIf(keep.negate());
            }
            case SLICE -> {
                if (set instanceof PersistentSortedSet<Key> sorted) {
                    List<Key> ends = Stream.of(a, b)
                            .map(Key::clashing)
                            .sorted(model.comparator())
                            .toList();
                    set = sorted.subSet(ends.get(0), a % 2 == 0, ends.get(1), b % 2 == 0);
                    model = new TreeSet<>(model.subSet(ends.get(0), a % 2 == 0, ends.get(1), b % 2 == 0));
                }
            }
        }
        return new Version(set, model);
    }

    private static void checkRelations(Version left, Version right) {
        assertEquals(left.model().equals(right.model()), left.set().equals(right.set()));
        assertEquals(left.model().containsAll(right.model()), left.set().containsAll(right.set()));
        assertEquals(right.model().containsAll(left.model()), left.set().isSubsetOf(right.set()));
        assertEquals(
                Collections.disjoint(left.model(), right.model()), left.set().isDisjointFrom(right.set()));
    }

    private static void checkQueries(Version version, Key key) {
        NavigableSet<Key> model = version.model();
        assertEquals(model.size(), version.set().size());
        assertEquals(model.contains(key), version.set().contains(key));
        List<List<Key>> parts = Fixtures.splitUp(version.set().spliterator(), key.id() % 7);
        assertEquals(
                new ArrayList<>(version.set()),
                parts.stream().flatMap(List::stream).toList());
        if (version.set() instanceof PersistentSortedSet<Key> set) {
            assertEquals(model.lower(key), set.lower(key));
            assertEquals(model.floor(key), set.floor(key));
            assertEquals(model.ceiling(key), set.ceiling(key));
            assertEquals(model.higher(key), set.higher(key));
            int rank = model.headSet(key).size();
            assertEquals(rank, set.rank(key));
            if (rank < model.size()) {
                assertEquals(model.ceiling(key), set.elementAt(rank));
            }
            assertEquals(
                    new Split<>(model.headSet(key), model.contains(key), model.tailSet(key, false)), set.split(key));
            assertEquals(new ArrayList<>(model.descendingSet()), new ArrayList<>(set.descendingSet()));
        }
    }
}
