package io.cinnabar.arrays;

import static io.cinnabar.testkit.Fixtures.allocatedBy;
import static io.cinnabar.testkit.Fixtures.assertBroken;
import static io.cinnabar.testkit.Fixtures.range;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.Serialization;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PersistentArrayTest {
    @Property(tries = 60, seed = "1")
    void historiesMatchArrayLists(@ForAll ArrayRepresentation representation, @ForAll long seed) {
        Random random = new Random(seed);
        int size = List.of(1, 3, 127, 129, 1500).get(random.nextInt(5));
        List<PersistentArray<Integer>> versions = new ArrayList<>(List.of(representation.filled(size, -1)));
        List<List<Integer>> models = new ArrayList<>(List.of(Collections.nCopies(size, -1)));
        for (int step = 0; step < 200; step++) {
            int from = random.nextInt(8) == 0 ? random.nextInt(versions.size()) : versions.size() - 1;
            List<Integer> model = new ArrayList<>(models.get(from));
            versions.add(step(versions.get(from), model, random));
            models.add(model);
            ArrayInvariants.check(versions.get(from));
            ArrayInvariants.check(versions.get(step + 1));
        }
        for (int i = 0; i < versions.size(); i++) {
            PersistentArray<Integer> array = versions.get(i);
            List<Integer> model = models.get(i);
            assertEquals(model, array);
            assertEquals(array, model);
            assertEquals(model.hashCode(), array.hashCode());
            if (!model.isEmpty()) {
                int index = random.nextInt(model.size());
                assertEquals(model.get(index), array.get(index));
                assertEquals(model.lastIndexOf(model.get(index)), array.lastIndexOf(model.get(index)));
            }
        }
    }

    private static PersistentArray<Integer> step(PersistentArray<Integer> array, List<Integer> model, Random random) {
        int size = model.size();
        Integer element = random.nextInt(1000);
        switch (size == 0 ? 0 : random.nextInt(24)) {
            case 0 -> {
                int target = random.nextInt(size + 5);
                model.subList(Math.min(size, target), size).clear();
                model.addAll(Collections.nCopies(target - model.size(), element));
                return array.resize(target, element);
            }
            case 1 -> {
                model.addAll(range(0, element % 200));
                return array.concat(Fixtures.oneShot(range(0, element % 200)));
            }
            case 2 -> {
                int from = random.nextInt(size / 4 + 1);
                model.subList(0, from).clear();
                return array.subList(from, size);
            }
            case 3 -> {
                model.replaceAll(x -> x + 1);
                return array.map(x -> x + 1);
            }
            default -> {
                int index = random.nextInt(size);
                model.set(index, element);
                return array.withReplaced(index, element);
            }
        }
    }

    @Test
    void theCheckerCanFail() {
        VersionArray<String> old = VersionArray.of("a", "b");
        VersionArray<String> newest = old.withReplaced(0, "c");
        old.version.index = 2;
        assertBroken("a record is whole", () -> ArrayInvariants.check(old));
        newest.version.index = 0;
        assertBroken("unclaimed", () -> ArrayInvariants.check(newest));
        assertBroken("past the length", () -> ArrayInvariants.check(new Bitmap(new byte[] {1}, 7)));
        assertBroken("past the length", () -> ArrayInvariants.check(new VersionBitmap(VersionArray.of(1L), 63)));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 1_000_000})
    void aLongHistoryNeedsNoStack(int size) throws Exception {
        Fixtures.onSmallStack(() -> {
            VersionArray<Integer> first = VersionArray.filled(size, -1);
            VersionArray<Integer> newest = first;
            for (int i = 0; i < 1_000_000; i++) {
                newest = newest.withReplaced(1, i);
            }
            assertEquals(-1, first.get(1));
            assertEquals(-1, first.get(2));
            assertEquals(List.of(-1, -1, 7), first.withReplaced(2, 7).subList(0, 3));
            assertEquals(List.of(-1, 999_999, -1), newest.subList(0, 3));
            // A traversal that walked the log for each element would take 10^12 steps.
            assertEquals(Collections.nCopies(size, -1), Serialization.copy(first));
            assertEquals(-size, first.parallelStream().mapToInt(x -> x).sum());
            assertEquals(-1, first.lastIndexOf(5));
            ArrayInvariants.check(first);
        });
    }

    @Test
    void aCopyIsFastAndSlowsNoOther() {
        VersionArray<String> old = VersionArray.filled(100_000, "a");
        VersionArray<String> newest = old.withReplaced(0, "b");
        assertFalse(old.isNewest());
        VersionArray<String> copy = old.copy();
        assertEquals(old, copy);
        assertTrue(copy.isNewest());
        AtomicReference<VersionArray<String>> current = new AtomicReference<>(copy);
        assertThat(allocatedBy(() -> current.updateAndGet(
                        array -> array.withReplaced(5, array.get(5).equals("a") ? "b" : "a"))))
                .isLessThan(1000);
        assertTrue(newest.isNewest());
    }

    @Test
    void diffIsRightWithinALogAndAcrossTwo() {
        VersionArray<String> before = VersionArray.of("a", "b", "c", "d");
        VersionArray<String> after = before.withReplaced(3, "x")
                .withReplaced(1, "y")
                .withReplaced(0, "z")
                .withReplaced(0, "a");
        assertEquals("w", after.withReplaced(2, "w").get(2));
        var expected =
                List.of(new VersionArray.Replacement<>(1, "b", "y"), new VersionArray.Replacement<>(3, "d", "x"));
        assertEquals(List.of("d", "a", "d"), before.getAll(3, 0, 3));
        assertEquals(expected, before.diff(after));
        assertEquals(expected, before.diff(after.copy()));
        assertThat(after.diff(before))
                .extracting(VersionArray.Replacement::after)
                .containsExactly("b", "d");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> before.diff(VersionArray.of("a")))
                .withMessageContaining("4 and 1");
    }

    @ParameterizedTest
    @EnumSource
    void noChangeIsTheSameInstanceAndBadInputIsNamed(ArrayRepresentation representation) {
        PersistentArray<String> array = representation.filled(3, "a");
        assertSame(array, array.withReplaced(1, "a"));
        assertSame(array, array.resize(3, "b"));
        assertSame(array, array.concat(List.of()));
        assertSame(array, array.subList(0, 3));
        assertThatThrownBy(() -> array.withReplaced(3, "b"))
                .isInstanceOf(IndexOutOfBoundsException.class)
                .hasMessageContaining("3");
        assertThatNullPointerException().isThrownBy(() -> array.withReplaced(0, null));
        assertThatNullPointerException().isThrownBy(() -> array.map(x -> null));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> array.resize(-1, "b"))
                .withMessageContaining("-1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> array.resize(Integer.MAX_VALUE, "b"))
                .withMessageContaining("limit");
        List<String> list = array;
        assertThatThrownBy(() -> list.set(0, "b")).hasMessageContaining("withReplaced");
        assertEquals(List.of("a", "a", "a"), array);
    }

    @ParameterizedTest
    @EnumSource
    void searchesAndFolds(ArrayRepresentation representation) {
        PersistentArray<Integer> array = representation.filled(0, 0).concat(List.of(1, 3, 3, 3, 7));
        Comparator<Integer> order = Comparator.naturalOrder();
        assertThat(array.binarySearch(3, order)).hasValue(1);
        assertThat(array.binarySearch(4, order)).isEmpty();
        assertThat(array.binarySearch(8, order)).isEmpty();
        assertThat(array.floorIndex(6, order)).hasValue(3);
        assertThat(array.floorIndex(7, order)).hasValue(4);
        assertThat(array.floorIndex(0, order)).isEmpty();
        assertEquals("73331", array.foldRight("", (text, x) -> text + x));
    }

    @Test
    void factoriesAgree() {
        assertThat(List.<List<Integer>>of(
                        PersistentArray.of(0, 1, 2),
                        PersistentArray.generate(3, i -> i),
                        BtArray.generate(3, i -> i),
                        MutableArray.generate(3, i -> i),
                        Stream.of(0, 1, 2).parallel().collect(PersistentArray.toPersistentArray()),
                        Stream.of(0, 1, 2).collect(BtArray.toBtArray()),
                        Stream.of(0, 1, 2).collect(VersionArray.toVersionArray()),
                        Stream.of(0, 1, 2).collect(MutableArray.toMutableArray())))
                .containsOnly(range(0, 3));
    }

    @Test
    void boundsNumberTheElementsWithoutChangingTheList() {
        BtArray<String> array = BtArray.of("a", "b", "c").withLowerBound(-1);
        assertEquals(List.of("a", "b", "c"), array);
        assertEquals("a", array.get(0));
        assertEquals("b", array.getAt(0));
        assertEquals(1, array.upperBound());
        assertEquals(List.of("x", "b", "c"), array.withReplacedAt(-1, "x"));
        assertEquals(List.of("-", "a", "b"), array.resizeToBounds(-2, 0, "-"));
        assertEquals(List.of("c", "-"), array.resizeToBounds(1, 2, "-"));
        assertEquals(List.of("-"), array.resizeToBounds(9, 9, "-"));
        assertEquals("c", array.shrinkToBounds(0, 1).getAt(1));
        assertEquals(-1, Serialization.copy(array).lowerBound());
        assertThatThrownBy(() -> array.getAt(2)).hasMessage("Index 2 out of bounds -1..1");
        assertThatThrownBy(() -> array.shrinkToBounds(-2, 0)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatIllegalArgumentException().isThrownBy(() -> array.resizeToBounds(3, 1, "-"));
    }

    @Test
    void boundsReachTheEndsOfInt() {
        BtArray<String> top = BtArray.of("a", "b").withLowerBound(Integer.MAX_VALUE - 1);
        BtArray<String> bottom = top.withLowerBound(Integer.MIN_VALUE);
        assertEquals("b", top.getAt(Integer.MAX_VALUE));
        assertEquals("a", bottom.getAt(Integer.MIN_VALUE));
        assertThat(top.subList(2, 2)).isEmpty();
        assertThat(bottom.subList(0, 0)).isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> top.resize(3, "c"))
                .withMessageContaining("limits of int");
    }
}
