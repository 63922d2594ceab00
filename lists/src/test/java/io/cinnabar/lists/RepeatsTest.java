package io.cinnabar.lists;

import static io.cinnabar.testkit.Fixtures.range;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.core.errors.Limits;
import io.cinnabar.testkit.CountingKey;
import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.Serialization;
import java.io.InvalidObjectException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ListIterator;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Long lists that were joined to themselves answer by reading each stretch once. */
class RepeatsTest {
    enum Sharing {
        RRB,
        CORD;

        <E> PersistentList<E> of(List<E> elements) {
            return this == RRB ? RrbList.copyOf(elements) : Cord.copyOf(elements);
        }

        <E> PersistentList<E> doubled(List<E> elements, int times) {
            PersistentList<E> list = of(elements);
            for (int i = 0; i < times; i++) {
                list = list.concat(list);
            }
            return list;
        }
    }

    @ParameterizedTest
    @EnumSource
    void theAnswersAreThoseOfAnArrayList(Sharing kind) {
        Random random = new Random(1);
        PersistentList<Integer> list = kind.of(range(0, 37));
        for (int next = 37; list.size() < Limits.MANY; next++) {
            list = list.concat(list.drop(random.nextInt(20))).withInserted(random.nextInt(list.size()), next);
        }
        List<Integer> model = new ArrayList<>(list);
        assertEquals(model.hashCode(), list.hashCode());
        for (int element : new int[] {0, 36, 45, 50, -1}) {
            assertEquals(model.indexOf(element), list.indexOf(element));
            assertEquals(model.lastIndexOf(element), list.lastIndexOf(element));
        }
        assertEquals(List.copyOf(new LinkedHashSet<>(model)), list.distinct());
        PersistentList<Integer> longer = kind.doubled(list, 2);
        PersistentList<Integer> copy = Serialization.copy(longer);
        assertTrue(copy.getClass() == list.getClass() && copy.equals(longer) && copy.endsWith(model));
        for (Sharing other : Sharing.values()) {
            PersistentList<Integer> flat = other.of(model);
            assertTrue(list.equals(flat) && list.startsWith(flat.take(Limits.MANY)) && list.endsWith(flat.drop(77)));
            for (int index : new int[] {0, 654_321, model.size() - 1}) {
                assertFalse(list.equals(flat.withReplaced(index, -1)));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aBillionElementsTakeFewCalls(Sharing kind) {
        AtomicLong calls = new AtomicLong();
        List<CountingKey> keys =
                range(0, 3).stream().map(id -> new CountingKey(id, id, calls)).toList();
        PersistentList<CountingKey> list = kind.doubled(keys, 29);
        for (Sharing other : Sharing.values()) {
            PersistentList<CountingKey> twin = other.doubled(keys, 29);
            assertTrue(list.equals(twin) && list.hashCode() == twin.hashCode());
            assertFalse(list.equals(twin.withReplaced(1_000_000_000, keys.get(0))));
        }
        assertFalse(list.contains(new CountingKey(3, 3, calls)));
        assertTrue(list.containsAll(keys) && kind.of(keys).containsAll(list));
        assertEquals(keys, list.distinct());
        assertThat(calls.get()).isLessThan(list.size() / 100);
    }

    @ParameterizedTest
    @EnumSource
    void aListIteratorStartsAnywhereAndCrossesItsWindow(Sharing kind) {
        int start = (1 << 30) + 1;
        ListIterator<Integer> iterator = kind.doubled(range(0, 3), 29).listIterator(start);
        assertEquals((start - 1) % 3, iterator.previous());
        assertEquals((start - 2) % 3, iterator.previous());
        for (int index = start - 2; index < start + 2; index++) {
            assertEquals(index % 3, iterator.next());
        }
    }

    @Test
    void aDeepCordNeedsLittleStack() throws Exception {
        Fixtures.onSmallStack(() -> {
            Cord<Integer> cord = Cord.empty();
            for (int i = 0; i < 300_000; i++) {
                cord = cord.withLast(i);
            }
            PersistentList<Integer> deep = Sharing.CORD.doubled(cord, 4);
            PersistentList<Integer> flat = Sharing.RRB.doubled(cord, 4);
            assertTrue(deep.equals(flat) && deep.hashCode() == flat.hashCode());
            assertFalse(deep.equals(flat.withReplaced(4_000_000, -1)));
            assertEquals(15 * 300_000, deep.lastIndexOf(0));
        });
    }

    @Test
    void aDamagedStreamIsRefused() {
        byte[] bytes = Serialization.write(Sharing.CORD.doubled(List.of("a"), 30));
        assertThat(bytes.length).isLessThan(20_000);
        // The last steps repeat the list numbered 21, join two, number the result, and end.
        String end = "040000001502000000020300";
        for (String damaged : List.of("040000007f", "04000000150200000003", "04000000150200000001", "09")) {
            assertThatThrownBy(() -> Serialization.read(
                            Serialization.tamper(bytes, end, damaged + end.substring(damaged.length()))))
                    .isInstanceOf(InvalidObjectException.class);
        }
    }
}
