package io.cinnabar.sets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.testing.CollectionTestSuiteBuilder;
import com.google.common.collect.testing.TestStringCollectionGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import io.cinnabar.core.tables.TableInvariants;
import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.GuavaSuites;
import io.cinnabar.testkit.Serialization;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.Set;
import java.util.Spliterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BagTest {
    private static PersistentBag<Integer> empty(boolean sorted) {
        return sorted ? PersistentBag.empty(Comparator.<Integer>naturalOrder()) : PersistentBag.empty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void isAReadOnlyCollection(boolean sorted) {
        GuavaSuites.run(CollectionTestSuiteBuilder.using(new TestStringCollectionGenerator() {
                    @Override
                    protected Collection<String> create(String[] elements) {
                        return sorted
                                ? PersistentBag.copyOf(Comparator.reverseOrder(), Arrays.asList(elements))
                                : PersistentBag.of(elements);
                    }
                })
                .named("bag")
                .withFeatures(CollectionSize.ANY, CollectionFeature.SERIALIZABLE, CollectionFeature.ALLOWS_NULL_QUERIES)
                .createTestSuite());
    }

    @Property(tries = 60, seed = "1")
    void historiesMatchArraysOfCounts(@ForAll long seed) {
        Random random = new Random(seed);
        int universe = List.of(3, 50, 1500).get(random.nextInt(3));
        List<PersistentBag<Integer>> bags = new ArrayList<>(List.of(empty(false), empty(true)));
        List<int[]> models = new ArrayList<>(List.of(new int[universe], new int[universe]));
        for (int step = 0; step < 50; step++) {
            int from = random.nextInt(bags.size());
            int with = random.nextInt(bags.size());
            int element = random.nextInt(universe);
            int copies = random.nextInt(4);
            PersistentBag<Integer> bag = bags.get(from);
            PersistentBag<Integer> other = bags.get(with);
            int[] model = models.get(from).clone();
            int[] right = models.get(with);
            assertEquals(IntStream.range(0, universe).allMatch(i -> model[i] <= right[i]), bag.isSubbagOf(other));
            assertEquals(
                    IntStream.range(0, universe).allMatch(i -> model[i] == 0 || right[i] == 0),
                    bag.isDisjointFrom(other));
            assertEquals(Arrays.equals(model, right), bag.equals(other));
            bags.add(
                    switch (step < 6 ? 0 : random.nextInt(8)) {
                        case 0 -> {
                            List<Integer> added =
                                    random.ints(universe, 0, universe).boxed().toList();
                            added.forEach(i -> model[i]++);
                            yield bag.withAll(Fixtures.oneShot(added));
                        }
                        case 1 -> {
                            model[element] += copies;
                            yield bag.with(element, copies);
                        }
                        case 2 -> {
                            model[element] = Math.max(0, model[element] - copies);
                            yield bag.without(element, copies);
                        }
                        case 3 -> {
                            Arrays.setAll(model, i -> model[i] + right[i]);
                            yield bag.sum(other);
                        }
                        case 4 -> {
                            Arrays.setAll(model, i -> Math.max(model[i], right[i]));
                            yield bag.union(other);
                        }
                        case 5 -> {
                            Arrays.setAll(model, i -> Math.min(model[i], right[i]));
                            yield bag.intersect(other);
                        }
                        case 6 -> {
                            Arrays.setAll(model, i -> Math.max(0, model[i] - right[i]));
                            yield bag.difference(other);
                        }
                        default -> {
                            Arrays.setAll(model, i -> i % 3 == 0 ? 0 : model[i]);
                            yield bag.filter(i -> i % 3 != 0);
                        }
                    });
            models.add(model);
        }
        for (int i = 0; i < bags.size(); i++) {
            PersistentBag<Integer> bag = bags.get(i);
            TableInvariants.check(bag.table);
            assertThat(bag.counts()).doesNotContainValue(0);
            assertArrayEquals(
                    models.get(i), IntStream.range(0, universe).map(bag::count).toArray());
            assertEquals(IntStream.of(models.get(i)).sum(), bag.totalCount());
            assertEquals(bag.size(), bag.stream().filter(any -> true).count());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void countsDoNotOverflow(boolean sorted) {
        PersistentBag<Integer> bag = empty(sorted).with(1, Integer.MAX_VALUE).with(2, Integer.MAX_VALUE);
        assertEquals(Integer.MAX_VALUE, bag.size());
        assertEquals(2L * Integer.MAX_VALUE, bag.totalCount());
        assertFalse(bag.spliterator().hasCharacteristics(Spliterator.SIZED));
        assertThatThrownBy(() -> bag.with(1))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("count of 1 would pass the limit");
        assertThatThrownBy(() -> bag.sum(empty(sorted).with(2)))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("count of 2");
        assertThatIllegalArgumentException().isThrownBy(() -> bag.with(1, -1));
        assertEquals("[1 x 2147483647, 2 x 2147483647]", Serialization.copy(bag).toString());
        assertEquals(Set.of(2), bag.withoutEvery(1).distinct());
    }

    @Test
    void aSortedBagServesItsSmallestFirst() {
        PersistentBag<String> bag = Stream.of("b", "a", "b", "a", "c")
                .parallel()
                .collect(PersistentBag.toPersistentBag(Comparator.naturalOrder()));
        assertEquals(List.of("a", "b", "b", "c"), List.copyOf(bag.withoutFirst()));
        assertEquals(PersistentBag.of(1, 1, 1, 1, 1), bag.map(String::length));
        assertSame(bag, bag.union(bag));
        assertSame(bag, bag.without("x"));
        assertThrows(NoSuchElementException.class, () -> bag.withoutExisting("x"));
    }

    @Test
    void hugeCountsCostNothingAsAnArgument() {
        PersistentBag<String> huge = PersistentBag.of("A").with("a", Integer.MAX_VALUE);
        PersistentBag<String> one = PersistentBag.copyOf(String.CASE_INSENSITIVE_ORDER, List.of("a"));
        assertEquals(Set.of("a"), PersistentSet.of("a", "b").intersect(huge));
        assertEquals(Set.of("a", "A"), PersistentSet.copyOf(huge));
        assertTrue(one.isSubbagOf(huge));
        assertEquals(one, one.intersect(huge));
        assertThat(List.of(
                        one.counts().keySet(),
                        one.counts().values(),
                        one.counts().entrySet()))
                .allMatch(view -> view.spliterator().hasCharacteristics(Spliterator.ORDERED));
    }
}
