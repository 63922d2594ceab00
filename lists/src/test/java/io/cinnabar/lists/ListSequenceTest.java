package io.cinnabar.lists;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.testkit.Fixtures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.lang3.tuple.Pair;

/** Random histories against an {@link ArrayList}. Any version may be updated again, and all are read at the end. */
class ListSequenceTest {
    enum Action {
        WITH_FIRST,
        WITH_LAST,
        WITHOUT_FIRST,
        WITHOUT_LAST,
        REPLACE,
        INSERT,
        REMOVE,
        CONCAT,
        CONCAT_SLICES,
        SLICE,
        TAKE,
        DROP,
        LOAD
    }

    record Step(Action action, int version, int other, int a, int b) {}

    record Version<E>(PersistentList<E> list, List<E> model) {}

    @Provide
    Arbitrary<List<Step>> steps() {
        Arbitrary<Integer> any = Arbitraries.randomValue(random -> random.nextInt(1 << 20));
        return Combinators.combine(Arbitraries.of(Action.class), any, any, any, any)
                .as(Step::new)
                .list()
                .ofMinSize(30)
                .ofMaxSize(80);
    }

    @Property(tries = 1500, seed = "1")
    void shortLists(@ForAll ListShape shape, @ForAll("steps") List<Step> steps) {
        run(shape.empty(), i -> i, 300, steps);
    }

    @Provide
    Arbitrary<ListShape> treeShapes() {
        return Arbitraries.of(ListShape.RRB_LIST, ListShape.RRB_OF_4, ListShape.RRB_OF_8, ListShape.CORD);
    }

    /** Four levels of the radix tree at its real width, and nine at the narrowest. */
    @Property(tries = 80, seed = "2")
    void deepLists(@ForAll("treeShapes") ListShape shape, @ForAll("steps") List<Step> steps) {
        run(shape.empty(), i -> i, 40_000, steps);
    }

    @Property(tries = 100, seed = "3")
    void associationLists(@ForAll boolean fused, @ForAll("steps") List<Step> steps) {
        PersistentList<Pair<Integer, Integer>> empty =
                fused ? KvList.<Integer, Integer>empty() : AssocList.<Integer, Integer>empty();
        run(empty, i -> Pair.of(i % 7, i), 100, steps);
    }

    @Property(tries = 100, seed = "4")
    void oneOrMore(@ForAll("steps") List<Step> steps) {
        Version<Integer> version = new Version<>(OneOrMore.of(0), List.of(0));
        for (Step step : steps) {
            Version<Integer> next = apply(step, version, version, i -> i, 60);
            assertEquals(next.model(), next.list());
            assertEquals(version.model(), version.list());
            ListInvariants.check(next.list());
            version = next.list().isEmpty() ? version : new Version<>(OneOrMore.copyOf(next.list()), next.model());
        }
    }

    private static <E> void run(PersistentList<E> empty, IntFunction<E> element, int scale, List<Step> steps) {
        List<Version<E>> versions = new ArrayList<>(List.of(new Version<>(empty, List.<E>of())));
        versions.add(
                apply(new Step(Action.LOAD, 0, 0, scale - 1, 0), versions.get(0), versions.get(0), element, scale));
        for (Step step : steps) {
            // Recent versions have the most history, and so the oddest shapes.
            Version<E> from = versions.get(versions.size() - 1 - step.version() % Math.min(6, versions.size()));
            Version<E> result = apply(step, from, versions.get(step.other() % versions.size()), element, scale);
            ListInvariants.check(result.list());
            assertSame(empty.getClass(), result.list().getClass());
            assertEquals(result.model().size(), result.list().size());
            for (int i = step.a() % 7;
                    i < result.model().size();
                    i += 1 + result.model().size() / 40) {
                assertEquals(result.model().get(i), result.list().get(i));
            }
            versions.add(result);
        }
        for (Version<E> version : versions) {
            assertTrue(version.list().equals(version.model()));
            assertEquals(version.model(), Arrays.asList(version.list().toArray()));
        }
        Version<E> last = versions.get(versions.size() - 1);
        assertEquals(
                last.model(),
                Fixtures.splitUp(last.list().spliterator(), 4).stream()
                        .flatMap(List::stream)
                        .toList());
    }

    private static <E> Version<E> apply(
            Step step, Version<E> from, Version<E> other, IntFunction<E> element, int scale) {
        PersistentList<E> list = from.list();
        List<E> model = new ArrayList<>(from.model());
        int size = model.size();
        int low = Math.min(step.a() % (size + 1), step.b() % (size + 1));
        int high = Math.max(step.a() % (size + 1), step.b() % (size + 1));
        switch (size > 3 * scale ? Action.SLICE : step.action()) {
            case CONCAT -> {
                list = list.concat(other.list());
                model.addAll(other.model());
            }
            case CONCAT_SLICES -> {
                int cut = step.b() % (other.model().size() + 1);
                list = list.take(high).concat(other.list().drop(cut));
                model.subList(high, size).clear();
                model.addAll(other.model().subList(cut, other.model().size()));
            }
            case SLICE -> {
                return new Version<>(list.subList(low, high), model.subList(low, high));
            }
            case TAKE -> {
                return new Version<>(list.take(high), model.subList(0, high));
            }
            case DROP -> {
                return new Version<>(list.drop(low), model.subList(low, size));
            }
            case LOAD -> {
                List<E> added =
                        IntStream.range(0, step.a() % scale).mapToObj(element).toList();
                list = list.withAllFirst(added);
                model.addAll(0, added);
            }
            default -> {
                for (int i = step.b() % 70; i >= 0; i--) {
                    list = edit(step.action(), list, model, step.a() + i / 4, element.apply(step.b() + i));
                }
            }
        }
        return new Version<>(list, model);
    }

    private static <E> PersistentList<E> edit(
            Action action, PersistentList<E> list, List<E> model, int where, E element) {
        if (model.isEmpty() || action == Action.WITH_LAST) {
            model.add(element);
            return list.withLast(element);
        }
        int index = where % model.size();
        switch (action) {
            case WITH_FIRST -> {
                model.add(0, element);
                return list.withFirst(element);
            }
            case WITHOUT_FIRST -> {
                assertEquals(model.remove(0), list.first());
                return list.withoutFirst();
            }
            case WITHOUT_LAST -> {
                assertEquals(model.remove(model.size() - 1), list.last());
                return list.withoutLast();
            }
            case REPLACE -> {
                model.set(index, element);
                return list.withReplaced(index, element);
            }
            case INSERT -> {
                model.add(index, element);
                return list.withInserted(index, element);
            }
            default -> {
                model.remove(index);
                return list.withoutIndex(index);
            }
        }
    }
}
