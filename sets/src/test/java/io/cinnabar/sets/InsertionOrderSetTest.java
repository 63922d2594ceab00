package io.cinnabar.sets;

import static io.cinnabar.testkit.Fixtures.range;
import static io.cinnabar.testkit.Fixtures.shuffled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import io.cinnabar.core.Equivalence;
import io.cinnabar.core.Folded;
import io.cinnabar.core.Overlap;
import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.GuavaSuites;
import io.cinnabar.testkit.Serialization;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The order of every result. What the set shares with the others is tested with them. */
class InsertionOrderSetTest {
    @Test
    void isASetOfKnownOrder() {
        GuavaSuites.run(SetTestSuiteBuilder.using(new TestStringSetGenerator() {
                    @Override
                    protected Set<String> create(String[] elements) {
                        return InsertionOrderSet.of(elements);
                    }
                })
                .named("InsertionOrderSet")
                .withFeatures(CollectionSize.ANY, CollectionFeature.KNOWN_ORDER, CollectionFeature.SERIALIZABLE)
                .createTestSuite());
    }

    @Property(tries = 150, seed = "1")
    void algebraKeepsTheReceiversOrderAndAppendsInTheOthers(@ForAll long seed) {
        Random random = new Random(seed);
        List<Integer> own = some(random);
        List<Integer> given = some(random);
        InsertionOrderSet<Integer> set = InsertionOrderSet.copyOf(own);
        Collection<Integer> other = switch (random.nextInt(4)) {
            case 0 -> given;
            case 1 -> new LinkedHashSet<>(given);
            case 2 -> BTreeSet.copyOf(given);
            default -> InsertionOrderSet.copyOf(given);
        };
        List<Integer> both = own.stream().filter(other::contains).toList();
        List<Integer> left = own.stream().filter(i -> !other.contains(i)).toList();
        List<Integer> right = other.stream().filter(i -> !set.contains(i)).toList();
        assertOrder(Stream.concat(own.stream(), right.stream()), set.union(other));
        assertOrder(Stream.concat(left.stream(), right.stream()), set.symmetricDifference(other));
        assertOrder(both.stream(), set.intersect(other));
        assertOrder(left.stream(), set.difference(other));
        assertOrder(left.stream(), set.partitionBy(other).rest());
        assertThat(set.overlap(other)).hasToString(new Overlap<>(left, both, right).toString());
    }

    private static List<Integer> some(Random random) {
        int size = List.of(0, 3, 20, 40, 60, 400).get(random.nextInt(6));
        return random.ints(size, 0, 2 * size + 5).boxed().distinct().toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 8, 9, 32, 33, 5000})
    void everyWayInFollowsItsSource(int size) {
        List<Integer> source = new ArrayList<>(shuffled(range(0, size), 1));
        source.addAll(shuffled(source, 2));
        InsertionOrderSet<Integer> set = InsertionOrderSet.copyOf(Fixtures.oneShot(source));
        assertOrder(source.stream(), set);
        assertOrder(source.stream(), Serialization.copy(set));
        assertOrder(
                source.stream(),
                InsertionOrderSet.<Integer>builder().addAll(source).build());
        assertOrder(source.stream(), source.parallelStream().collect(InsertionOrderSet.toInsertionOrderSet()));
        assertEquals(source.subList(0, size), set.parallelStream().toList());
        assertThat(set.spliterator().hasCharacteristics(Spliterator.ORDERED | Spliterator.DISTINCT))
                .isTrue();
        assertOrder(source.stream().filter(i -> i % 3 == 0), set.filter(i -> i % 3 == 0));
        assertOrder(source.stream().map(i -> i / 3), set.map(i -> i / 3));
        assertOrder(source.stream().map(i -> -i), set.filterMap(i -> Optional.of(-i)));
        assertOrder(
                source.stream().map(i -> -i),
                set.mapFold(0, (sum, i) -> new Folded<>(-i, sum)).result());
        assertEquals(InsertionOrderSet.copyOf(range(0, size)), set);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 200})
    void itIsAQueueWithoutRepeats(int universe) {
        Random random = new Random(1);
        InsertionOrderSet<Integer> set = InsertionOrderSet.empty();
        List<Integer> model = new ArrayList<>();
        for (int step = 0; step < 3000; step++) {
            Integer element = random.nextInt(universe);
            int choice = random.nextInt(model.isEmpty() ? 4 : 6);
            if (choice < 3) {
                set = set.with(element);
                model.addAll(model.contains(element) ? List.of() : List.of(element));
            } else if (choice == 3) {
                set = set.withLast(element);
                model.remove(element);
                model.add(element);
                assertSame(set, set.withLast(element));
            } else if (choice == 4) {
                assertEquals(model.remove(0), set.first());
                set = set.withoutFirst();
            } else {
                assertEquals(model.remove(model.size() - 1), set.last());
                set = set.withoutLast();
            }
            assertEquals(model, List.copyOf(set));
        }
    }

    @Test
    void theEmptySetHasNoEnds() {
        InsertionOrderSet<String> empty = InsertionOrderSet.empty();
        assertEquals(Optional.empty(), empty.findFirst());
        assertEquals(Optional.empty(), empty.findLast());
        assertThatThrownBy(empty::withoutFirst)
                .isInstanceOf(NoSuchElementException.class)
                .hasMessage("the set is empty");
        assertThrows(NoSuchElementException.class, empty::withoutLast);
        assertThrows(NullPointerException.class, () -> empty.withLast(null));
    }

    @Test
    void anEquivalenceKeepsTheFirstSpelling() {
        Equivalence<String> anyCase =
                Equivalence.by((Function<String, String> & Serializable) text -> text.toLowerCase(Locale.ROOT));
        InsertionOrderSet<String> set = InsertionOrderSet.copyOf(anyCase, List.of("Oak", "ash", "OAK"));
        assertSame(anyCase, set.equivalence());
        assertNull(InsertionOrderSet.empty().equivalence());
        assertThat(set.withLast("oak")).containsExactly("ash", "Oak");
        assertThat(Serialization.copy(set).with("ASH").with("elm")).containsExactly("Oak", "ash", "elm");
    }

    private static void assertOrder(Stream<Integer> expected, PersistentSet<Integer> set) {
        assertEquals(InsertionOrderSet.class, set.getClass());
        SetInvariants.check(set);
        assertEquals(expected.distinct().toList(), List.copyOf(set));
    }
}
