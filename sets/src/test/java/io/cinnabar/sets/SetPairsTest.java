package io.cinnabar.sets;

import static io.cinnabar.testkit.Fixtures.range;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.core.Equivalence;
import io.cinnabar.core.Overlap;
import io.cinnabar.core.Partition;
import io.cinnabar.testkit.Key;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Binary operations between every representation and every kind of argument. */
class SetPairsTest {
    private static final List<List<Integer>> CONTENTS = List.of(
            List.of(),
            List.of(7),
            List.of(-1, 7, 500),
            range(0, 200),
            range(100, 300),
            range(200, 240),
            range(0, 100).stream().map(i -> 3 * i).toList());

    @ParameterizedTest
    @EnumSource
    void anyArgumentGivesTheSameAnswers(SetKind kind) {
        for (List<Integer> left : CONTENTS) {
            for (List<Integer> right : CONTENTS) {
                for (Collection<Integer> argument : forms(kind, right)) {
                    check(kind.of(left), left, argument, right);
                    if (kind.isSorted()) {
                        check(kind.<Integer>empty(Comparator.reverseOrder()).union(left), left, argument, right);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void theReceiversElementStays(SetKind kind) {
        List<Key> own = range(0, 60).stream().map(Key::clashing).toList();
        PersistentSet<Key> set = kind.of(own);
        for (int count : new int[] {5, 60, 300}) {
            for (Collection<Key> twins :
                    forms(kind, range(0, count).stream().map(Key::clashing).toList())) {
                for (PersistentSet<Key> result :
                        List.of(set.union(twins), set.intersect(twins), set.with(Key.clashing(3)))) {
                    result.stream().filter(key -> key.id() < 60).forEach(key -> assertSame(own.get(key.id()), key));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("io.cinnabar.sets.SetKind#sorted")
    void theReceiversOrderDecidesWhatIsEqual(SetKind kind) {
        PersistentSet<String> blind =
                kind.<String>empty(String.CASE_INSENSITIVE_ORDER).with("A");
        for (Collection<String> lower : forms(kind, List.of("a", "b", "c"))) {
            assertThat(List.copyOf(blind.intersect(lower))).containsExactly("A");
            assertThat(List.copyOf(blind.union(lower))).containsExactly("A", "b", "c");
            assertTrue(blind.isSubsetOf(lower));
        }
        for (SetKind exact : SetKind.values()) {
            assertThat(exact.of(List.of("a")).intersect(blind.with("B"))).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void theArgumentsOwnNotionOfSamenessIsIgnored(SetKind kind) {
        Set<Key> byIdentity = Collections.newSetFromMap(new IdentityHashMap<>());
        range(0, 9).forEach(id -> byIdentity.add(Key.clashing(id)));
        assertThat(kind.of(List.of(Key.clashing(1))).intersect(byIdentity)).hasSize(1);
        PersistentSet<BigDecimal> one = kind.of(List.of(new BigDecimal("1.0")));
        List<BigDecimal> scaled = List.of(new BigDecimal("1.00"), BigDecimal.TEN);
        for (Collection<BigDecimal> argument : forms(kind, scaled)) {
            assertEquals(kind.isSorted(), one.isSubsetOf(argument));
        }
    }

    @ParameterizedTest
    @EnumSource
    void foreignElementsAndNullAreMerelyAbsent(SetKind kind) {
        PersistentSet<Integer> set = kind.of(List.of(1, 2));
        assertEquals(Set.of(2), set.intersect(Arrays.asList(null, "two", 2, new Object())));
        assertFalse(set.containsAll(Arrays.asList(1, null)));
        for (Collection<?> words : forms(kind, List.of("a", "b"))) {
            assertThat(set.intersect(words)).isEmpty();
            assertSame(set, set.difference(words));
            assertTrue(set.isDisjointFrom(words));
            assertFalse(set.isSubsetOf(words) || set.containsAll(words));
            assertNotEquals(set, words);
        }
    }

    private static <E extends Comparable<E>> List<Collection<E>> forms(SetKind receiver, List<E> elements) {
        List<Collection<E>> forms = new ArrayList<>();
        for (SetKind kind : SetKind.values()) {
            if (kind.meets(receiver)) {
                forms.add(kind.of(elements));
                if (kind.isSorted()) {
                    forms.add(kind.<E>empty(Comparator.reverseOrder()).union(elements));
                    forms.add(kind.<E>empty(Comparator.naturalOrder())
                            .union(elements)
                            .descendingSet());
                }
            }
        }
        forms.add(HashTrieSet.copyOf(Equivalence.identity(), elements));
        forms.add(new HashSet<>(elements));
        forms.add(new TreeSet<>(elements));
        forms.add(Set.copyOf(elements));
        forms.add(Stream.concat(elements.stream(), elements.stream()).toList());
        return forms;
    }

    private static void check(
            PersistentSet<Integer> set, List<Integer> left, Collection<Integer> argument, List<Integer> right) {
        Set<Integer> both = new HashSet<>(left);
        both.retainAll(new HashSet<>(right));
        Set<Integer> onlyLeft = minus(left, both);
        Set<Integer> onlyRight = minus(right, both);
        Set<Integer> all = new HashSet<>(left);
        all.addAll(right);
        checkResult(set, all, set.union(argument));
        checkResult(set, both, set.intersect(argument));
        checkResult(set, onlyLeft, set.difference(argument));
        checkResult(set, minus(all, both), set.symmetricDifference(argument));
        assertEquals(new Overlap<>(onlyLeft, both, onlyRight), set.overlap(argument));
        assertEquals(new Partition<>(both, onlyLeft), set.partitionBy(argument));
        assertEquals(onlyLeft.isEmpty(), set.isSubsetOf(argument));
        assertEquals(onlyRight.isEmpty(), set.containsAll(argument));
        assertEquals(both.isEmpty(), set.isDisjointFrom(argument));
        assertEquals(argument instanceof Set && all.equals(both), set.equals((Object) argument));
    }

    private static void checkResult(
            PersistentSet<Integer> receiver, Set<Integer> expected, PersistentSet<Integer> result) {
        SetInvariants.check(result);
        assertEquals(expected, result);
        assertSame(receiver.getClass(), result.getClass());
        if (receiver instanceof SortedSet<?> sorted) {
            assertEquals(sorted.comparator(), ((SortedSet<?>) result).comparator());
        }
        if (expected.equals(receiver)) {
            assertSame(receiver, result);
        }
    }

    private static Set<Integer> minus(Collection<Integer> elements, Set<Integer> dropped) {
        return elements.stream().filter(element -> !dropped.contains(element)).collect(Collectors.toSet());
    }
}
