package io.cinnabar.sets;

import static io.cinnabar.testkit.Fixtures.range;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.core.Equivalence;
import io.cinnabar.core.Folded;
import io.cinnabar.core.Partition;
import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.Key;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The operations that the JDK's interfaces lack, and their errors. */
class SetOperationsTest {
    @ParameterizedTest
    @EnumSource
    void strictUpdatesNameTheElement(SetKind kind) {
        PersistentSet<Integer> set = kind.of(List.of(1, 2, 3));
        assertEquals(Set.of(1, 2, 3, 4), set.withNew(4));
        assertEquals(Set.of(1, 3), set.withoutExisting(2));
        assertEquals(Set.of(2), set.withoutAllExisting(List.of(3, 1)));
        assertThatThrownBy(() -> set.withNew(2))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageEndingWith(" 2");
        assertThatThrownBy(() -> set.withoutExisting(9))
                .isInstanceOf(NoSuchElementException.class)
                .hasMessageEndingWith(" 9");
        assertThatThrownBy(() -> set.withoutAllExisting(List.of(1, 1))).hasMessageEndingWith(" 1");
    }

    @ParameterizedTest
    @EnumSource
    void manyWayAlgebraIncludesTheReceiver(SetKind kind) {
        PersistentSet<Integer> set = kind.of(List.of(1, 2, 3));
        assertEquals(Set.of(1, 2, 3, 4, 5), set.unionAll(List.of(Set.of(4), List.of(5, 1))));
        assertEquals(Set.of(2), set.intersectAll(List.of(Set.of(1, 2), List.of(2, 3))));
        assertSame(set, set.intersectAll(List.of()));
    }

    @ParameterizedTest
    @EnumSource
    void functionsSeeEachElementOnce(SetKind kind) {
        PersistentSet<Integer> set = kind.of(List.of(1, 2, 3, 4)).with(1);
        List<Integer> seen = new ArrayList<>();
        assertEquals(new Partition<>(Set.of(2, 4), Set.of(1, 3)), set.partition(i -> seen.add(i) && i % 2 == 0));
        assertThat(seen).containsExactlyInAnyOrder(1, 2, 3, 4);
        assertEquals(10, set.fold(0, Integer::sum));
        assertEquals(Set.of("0", "1"), set.map(i -> String.valueOf(i % 2)));
        assertEquals(Set.of(-3, -4), set.filterMap(i -> i > 2 ? Optional.of(-i) : Optional.empty()));
        assertEquals(new Folded<>(Set.of(2, 4, 6, 8), 10), set.mapFold(0, (sum, i) -> new Folded<>(2 * i, sum + i)));
        assertEquals(Optional.empty(), set.findOnly());
        assertEquals(Optional.empty(), kind.<Integer>empty().findOnly());
        assertEquals(Optional.of(1), kind.of(List.of(1)).with(1).findOnly());
    }

    @ParameterizedTest
    @EnumSource
    void nullIsRefusedOrAbsent(SetKind kind) {
        PersistentSet<Integer> set = kind.of(List.of(1));
        assertThatThrownBy(() -> set.with(null)).hasMessage("an element must not be null");
        assertThatThrownBy(() -> set.union(Arrays.asList(2, null))).hasMessage("an element must not be null");
        assertThatThrownBy(() -> set.map(i -> null)).hasMessage("the function returned null for 1");
        assertFalse(set.contains(null));
        assertSame(set, set.without(null));
    }

    @ParameterizedTest
    @MethodSource("io.cinnabar.sets.SetKind#sorted")
    void sortedSetsKnowTheirEnds(SetKind kind) {
        PersistentSortedSet<Integer> set = kind.sortedOf(List.of(2, 3, 1));
        assertEquals(List.of(Optional.of(1), Optional.of(3)), List.of(set.findFirst(), set.findLast()));
        assertEquals(Set.of(2), set.withoutFirst().withoutLast());
        assertEquals("321", set.foldRight("", (text, i) -> text + i));
        PersistentSortedSet<String> mapped = set.map(String::valueOf, Comparator.<String>reverseOrder());
        assertEquals("[3, 2, 1]", mapped.toString());
        assertSame(set.getClass(), mapped.getClass());
        assertEquals(Set.of(1, 9), set.headSet(2).with(9));
    }

    @ParameterizedTest
    @MethodSource("io.cinnabar.sets.SetKind#sorted")
    void sortedSetsNameWhatIsWrong(SetKind kind) {
        PersistentSortedSet<Integer> set = kind.sortedOf(List.of(1, 2, 3));
        PersistentSortedSet<Integer> empty = kind.sortedOf(List.<Integer>of());
        assertThatThrownBy(empty::withoutFirst)
                .isInstanceOf(NoSuchElementException.class)
                .hasMessage("the set is empty");
        assertThatThrownBy(empty::withoutLast).isInstanceOf(NoSuchElementException.class);
        assertThatThrownBy(() -> empty.floor(null)).isInstanceOf(NullPointerException.class);
        assertThatThrownBy(() -> set.elementAt(7))
                .isInstanceOf(IndexOutOfBoundsException.class)
                .hasMessageContainingAll("7", "3");
        assertThatThrownBy(() -> set.subSet(5, 4))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("5", "4");
        PersistentSortedSet<Object> strings = kind.empty(Comparator.comparing(key -> (String) key));
        assertThatThrownBy(() -> strings.with(1)).isInstanceOf(ClassCastException.class);
    }

    @ParameterizedTest
    @EnumSource
    @SuppressWarnings({"deprecation", "DoNotCall"})
    void mutatorsNameWhatToCallInstead(SetKind kind) {
        PersistentSet<Integer> set = kind.empty();
        assertThatThrownBy(() -> set.add(1)).hasMessageContaining("call with ");
        assertThatThrownBy(() -> set.remove(1)).hasMessageContaining("call without ");
        assertThatThrownBy(() -> set.addAll(List.of())).hasMessageContaining("call union ");
        assertThatThrownBy(() -> set.removeAll(List.of())).hasMessageContaining("call difference ");
        assertThatThrownBy(() -> set.retainAll(List.of())).hasMessageContaining("call intersect ");
        assertThatThrownBy(() -> set.removeIf(i -> true)).hasMessageContaining("call filter ");
        assertThatThrownBy(set::clear).hasMessageContaining("call empty ");
        assertThatThrownBy(set.with(1).iterator()::remove).hasMessageContaining("call filter ");
        if (set instanceof PersistentSortedSet<Integer> sorted) {
            assertThatThrownBy(sorted::pollFirst).hasMessageContaining("call withoutFirst ");
            assertThatThrownBy(sorted::removeLast).hasMessageContaining("call withoutLast ");
            assertThatThrownBy(() -> sorted.addFirst(1)).hasMessageContaining("call with ");
        }
    }

    @Test
    void inputSaidToBeSortedIsChecked() {
        AtomicInteger direction = new AtomicInteger(1);
        SortedSet<Integer> source = new TreeSet<>((a, b) -> direction.get() * a.compareTo(b));
        source.addAll(range(1, 4));
        PersistentSortedSet<Integer> copy = PersistentSortedSet.copyOfSorted(source);
        assertSame(source.comparator(), copy.comparator());
        PersistentSet<Integer> list = OrdListSet.copyOfSorted(source);
        direction.set(-1);
        assertThatThrownBy(() -> PersistentSortedSet.copyOfSorted(source)).hasMessageContaining("1 comes before 2");
        Fixtures.assertBroken("ascend", () -> SetInvariants.check(list));
    }

    @Test
    void anEquivalenceReplacesEquals() {
        HashTrieSet<String> set = HashTrieSet.copyOf(Equivalence.by(String::length), List.of("a", "b", "cc"));
        assertThat(List.copyOf(set)).containsExactlyInAnyOrder("a", "cc");
        assertTrue(set.contains("z"));
        assertSame(set, set.with("zz").union(Set.of("y")));
        assertThat(List.copyOf(set.difference(List.of(1, "xx")))).containsExactly("a");
        HashTrieSet<int[]> arrays = HashTrieSet.empty(Equivalence.<int[]>of(array -> 0, Arrays::equals));
        assertEquals(
                2,
                arrays.union(List.of(new int[] {1}, new int[] {2}, new int[] {1}))
                        .size());
        HashTrieSet<Key> twins = HashTrieSet.copyOf(Equivalence.identity(), List.of(new Key(1, 1), new Key(1, 1)));
        assertEquals(
                List.of(2L, 1L),
                List.of(twins.stream().count(), twins.stream().distinct().count()));
    }

    @Test
    void anUnorderedListNeedsOnlyEquals() {
        record Unhashable(int id) {
            @Override
            public boolean equals(Object other) {
                return other instanceof Unhashable that && that.id == id;
            }

            @Override
            public int hashCode() {
                throw new AssertionError("hashed");
            }
        }
        UnordListSet<Unhashable> set = UnordListSet.copyOf(range(0, 30)).map(i -> new Unhashable(i % 20));
        UnordListSet<Unhashable> more = set.with(new Unhashable(3)).union(List.of(new Unhashable(20)));
        assertEquals(21, more.size());
        assertTrue(set.equals(more.without(new Unhashable(20))));
        assertTrue(set.intersect(new HashSet<>(range(0, 99))).isEmpty());
        assertEquals(
                0,
                more.difference(set)
                        .partition(element -> element.id() < 20)
                        .matching()
                        .size());
    }

    @Test
    void onlySortedRepresentationsTakeAnOrder() {
        assertThatThrownBy(() -> SetRepresentation.HASH_TRIE.emptySorted(String.CASE_INSENSITIVE_ORDER))
                .hasMessageContainingAll("HASH_TRIE is not sorted", "BTREE");
    }
}
