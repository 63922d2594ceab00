package io.cinnabar.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import io.cinnabar.testkit.Fixtures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.lang3.tuple.MutablePair;
import org.apache.commons.lang3.tuple.Pair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Adjusting, splicing, cutting at the end, and windows, on every representation. */
class ListEditingTest {
    @Property(tries = 200, seed = "1")
    void splicesAgreeWithAnArrayList(@ForAll ListShape shape, @ForAll long seed) {
        Random random = new Random(seed);
        List<PersistentList<Integer>> versions = new ArrayList<>(List.of(shape.copyOf(Fixtures.range(0, 1200))));
        List<List<Integer>> models = new ArrayList<>(List.of(Fixtures.range(0, 1200)));
        for (int i = 0; i < 20; i++) {
            int version = Math.max(0, versions.size() - 1 - random.nextInt(3));
            List<Integer> model = new ArrayList<>(models.get(version));
            int from = random.nextInt(model.size() + 1);
            int to = Math.min(model.size(), from + random.nextInt(1 << random.nextInt(10)));
            List<Integer> added =
                    random.ints(random.nextInt(1 << random.nextInt(10))).boxed().toList();
            PersistentList<Integer> list = versions.get(version)
                    .withSpliced(from, to, random.nextBoolean() ? shape.copyOf(added) : Fixtures.oneShot(added));
            model.subList(from, to).clear();
            model.addAll(from, added);
            if (!model.isEmpty()) {
                int at = random.nextInt(model.size());
                list = list.adjust(at, old -> old + 1);
                model.set(at, model.get(at) + 1);
            }
            ListInvariants.check(list);
            versions.add(list);
            models.add(model);
        }
        assertEquals(models, versions);
    }

    @ParameterizedTest
    @EnumSource
    void whatChangesNothingReturnsTheSameList(ListShape shape) {
        PersistentList<Integer> list = shape.of(1, 2, 3);
        assertSame(list, list.adjust(1, old -> old));
        assertSame(list, list.withSpliced(1, 1, List.of()));
        assertSame(list, list.withSpliced(1, 3, List.of(2, 3)));
        assertSame(list, list.withSpliced(0, 3, list));
        assertSame(list, list.takeLast(3));
        assertSame(list, list.dropLast(0));
        assertSame(list, list.dropLastWhile(i -> false));
    }

    @ParameterizedTest
    @EnumSource
    void badInputIsRefused(ListShape shape) {
        PersistentList<Integer> list = shape.of(1, 2, 3);
        assertThatIndexOutOfBoundsException().isThrownBy(() -> list.adjust(3, old -> old));
        assertThatNullPointerException()
                .isThrownBy(() -> list.adjust(1, old -> null))
                .withMessage("the function returned null for 2");
        assertThatIndexOutOfBoundsException().isThrownBy(() -> list.withSpliced(2, 1, List.of()));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> list.withSpliced(2, 4, List.of()));
        assertThatNullPointerException().isThrownBy(() -> list.withSpliced(0, 1, Arrays.asList(1, null)));
        assertThatIllegalArgumentException().isThrownBy(() -> list.takeLast(-1)).withMessageContaining("-1");
        assertThatIllegalArgumentException().isThrownBy(() -> list.dropLast(-1)).withMessageContaining("-1");
        assertThatIllegalArgumentException().isThrownBy(() -> list.windows(0)).withMessageContaining("length");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> list.windows(1, 0))
                .withMessageContaining("step");
    }

    @ParameterizedTest
    @EnumSource
    void cutsAtTheEnd(ListShape shape) {
        PersistentList<Integer> list = shape.of(5, 1, 4, 6);
        assertEquals(List.of(4, 6), list.takeLast(2));
        assertEquals(List.of(5), list.dropLast(3));
        assertEquals(list, list.takeLast(Integer.MAX_VALUE));
        assertEquals(List.of(), list.dropLast(5));
        List<Integer> tested = new ArrayList<>();
        assertEquals(List.of(4, 6), list.takeLastWhile(i -> tested.add(i) && i > 3));
        assertEquals(List.of(6, 4, 1), tested);
        assertEquals(List.of(5, 1), list.dropLastWhile(i -> i > 3));
        assertEquals(List.of(), list.dropLastWhile(i -> true));
    }

    @ParameterizedTest
    @EnumSource
    void windowsAreWhole(ListShape shape) {
        PersistentList<Integer> list = shape.of(1, 2, 3, 4, 5);
        assertEquals(
                "[[1, 2, 3], [2, 3, 4], [3, 4, 5]]",
                list.windows(3).parallel().toList().toString());
        assertEquals("[[1, 2], [3, 4]]", list.windows(2, 2).toList().toString());
        assertEquals("[[1], [5]]", list.windows(1, 4).toList().toString());
        assertEquals(List.of(list), list.windows(5, Integer.MAX_VALUE).toList());
        assertEquals(List.of(), list.windows(6, 3).toList());
        list.windows(2).forEach(window -> assertSame(list.getClass(), window.getClass()));
    }

    @Test
    void theDefaultListCopiesLittle() {
        PersistentList<Integer> list = PersistentList.copyOf(Fixtures.range(0, 1_000_000));
        List<Integer> added = Fixtures.range(0, 100);
        assertThat(Fixtures.allocatedBy(() -> list.withSpliced(1001, 900_001, added)))
                .isLessThan(20_000);
        assertThat(Fixtures.allocatedBy(() -> list.withSpliced(1001, 1002, list)))
                .isLessThan(20_000);
        assertThat(Fixtures.allocatedBy(() -> list.dropLastWhile(i -> i > 999_990)))
                .isLessThan(20_000);
        assertThat(Fixtures.allocatedBy(() -> list.windows(500_000).limit(10).toList()))
                .isLessThan(50_000);
    }

    @Test
    void theSpecialListsKeepTheirRules() {
        OneOrMore<Integer> list = OneOrMore.of(1, 2, 3);
        OneOrMore<Integer> adjusted = list.adjust(0, old -> -old);
        ConsList<Integer> emptied = list.withSpliced(0, 3, List.of());
        List<OneOrMore<Integer>> windows = list.windows(2).toList();
        assertEquals("[-1, 2, 3] [] [[1, 2], [2, 3]]", adjusted + " " + emptied + " " + windows);

        AssocList<String, Integer> pairs = AssocList.copyOf(List.of(Pair.of("a", 1)));
        ListInvariants.check(pairs.adjust(0, old -> MutablePair.of("b", 2)));
        ListInvariants.check(pairs.withSpliced(0, 0, List.of(MutablePair.of("b", 2))));
        assertThatNullPointerException().isThrownBy(() -> pairs.adjust(0, old -> Pair.of("b", null)));
    }
}
