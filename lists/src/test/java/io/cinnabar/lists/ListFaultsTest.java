package io.cinnabar.lists;

import static io.cinnabar.testkit.Fixtures.assertBroken;
import static io.cinnabar.testkit.Fixtures.range;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.core.nodes.Slots;
import io.cinnabar.lists.cord.CordInvariants;
import io.cinnabar.lists.rrb.RrbTree;
import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.Serialization;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openjdk.jol.info.GraphLayout;

/** Kinds of fault that container libraries have shipped. */
class ListFaultsTest {
    private static final int MILLION = 1_000_000;

    static Stream<Supplier<PersistentList<?>>> hugeLists() {
        return Stream.of(
                () -> RrbList.copyOf(range(0, MILLION)),
                () -> ConsList.copyOf(range(0, MILLION)),
                () -> RaList.copyOf(range(0, MILLION)),
                () -> grown(Cord.empty(), MILLION, true),
                () -> grown(Cord.empty(), MILLION, false),
                () -> KvList.ofCorresponding(range(0, MILLION / 5), range(0, MILLION / 5)));
    }

    @ParameterizedTest
    @MethodSource("hugeLists")
    void aHugeListNeedsLittleStack(Supplier<PersistentList<?>> source) throws Exception {
        Fixtures.onSmallStack(() -> {
            PersistentList<?> list = source.get();
            List<?> model = new ArrayList<>(list);
            assertEquals(model.hashCode(), list.hashCode());
            assertTrue(model.toString().equals(list.toString()) && list.equals(Serialization.copy(list)));
            assertEquals(
                    model.get(list.size() - 3),
                    list.subList(1, list.size() - 1).withoutLast().last());
            assertEquals(0, list.lastIndexOf(list.first()));
            assertTrue(list.reverse().withoutFirst().parallelStream().allMatch(Objects::nonNull));
        });
    }

    @ParameterizedTest
    @EnumSource
    void aSliceKeepsNoDroppedElement(ListShape shape) {
        PersistentList<Integer> window = shape.copyOf(range(0, 5000)).subList(2000, 2100);
        assertEquals(100, GraphLayout.parseInstance(window).getClassCounts().count(Integer.class));
        for (int i = 0; i < 100_000; i++) {
            window = window.withLast(10_000 + i).drop(1);
        }
        GraphLayout layout = GraphLayout.parseInstance(window);
        assertEquals(100, layout.getClassCounts().count(Integer.class));
        assertThat(layout.totalSize()).isLessThan(100 * 50);
    }

    /** A cut allocates in proportion to the path that it walks, so bytes stand in for time. */
    @ParameterizedTest
    @CsvSource({"true, 0", "true, 1", "true, 2", "false, 0", "false, 1", "false, 2"})
    void drainingACordFromAnyEndIsLinear(boolean builtAtFront, int ends) {
        int size = 50_000;
        PersistentList<Integer> full = grown(Cord.empty(), size, builtAtFront);
        long bytes = Fixtures.allocatedBy(() -> {
            PersistentList<Integer> cord = full;
            for (int i = 0; i < size; i++) {
                cord = (ends == 2 ? i % 2 : ends) == 0 ? cord.withoutFirst() : cord.withoutLast();
            }
            return cord;
        });
        assertThat(bytes / size).isLessThan(200);
    }

    @ParameterizedTest
    @EnumSource
    void goingBackwardsIsLinear(ListShape shape) {
        // A quadratic walk of this list would not end within the build's lifetime.
        PersistentList<Integer> list = grown(shape.empty(), MILLION / 2, true);
        int expected = 0;
        for (ListIterator<Integer> back = list.listIterator(list.size()); back.hasPrevious(); ) {
            assertEquals(expected++, back.previous());
        }
        assertEquals(list.size(), expected);
        assertTrue(Arrays.asList(list.toArray()).equals(list) && list.containsAll(range(0, list.size())));
    }

    @ParameterizedTest
    @EnumSource
    void shapeIsNoPartOfEquality(ListShape shape) {
        List<Integer> model = range(0, 1100);
        for (List<Integer> route : List.of(
                shape.copyOf(model),
                grown(shape.empty(), 1100, false),
                grown(shape.empty(), 1100, true).reverse(),
                shape.copyOf(range(-50, 500))
                        .concat(shape.copyOf(range(500, 1200)))
                        .subList(50, 1150),
                Cord.copyOf(model))) {
            assertTrue(route.equals(model)
                    && model.equals(route)
                    && route.equals(shape.copyOf(model))
                    && route.hashCode() == model.hashCode());
        }
    }

    @Test
    void theCheckerCanFail() {
        assertBroken("counts itself", () -> ListInvariants.check(new ConsList<>(1, ConsList.empty(), 2)));
        assertBroken("perfect", () -> ListInvariants.check(new RaList<>(1, 3, RaList.empty())));
        assertBroken("trees grow", () -> ListInvariants.check(new RaList<>(1, 1, RaList.of(2, 3))));
        assertBroken("counts", () -> ListInvariants.check(new Cord<>(CordInvariants.miscounted())));
        assertBroken("buffer", () -> ListInvariants.check(new RrbList<>(new Object[5], RrbTree.empty(2), Slots.NONE)));
    }

    private static PersistentList<Integer> grown(PersistentList<Integer> empty, int size, boolean atFront) {
        PersistentList<Integer> list = empty;
        for (int i = 0; i < size; i++) {
            list = atFront ? list.withFirst(i) : list.withLast(i);
        }
        return list;
    }
}
