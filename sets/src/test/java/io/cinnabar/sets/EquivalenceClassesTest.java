package io.cinnabar.sets;

import static io.cinnabar.testkit.Fixtures.require;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import io.cinnabar.testkit.CountingKey;
import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.Key;
import io.cinnabar.testkit.Serialization;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EquivalenceClassesTest {
    /** The model gives each element a label. */
    @Property(tries = 80, seed = "1")
    void historiesMatchLabels(@ForAll long seed) {
        Random random = new Random(seed);
        int universe = random.nextInt(2, 120);
        List<EquivalenceClasses<Key>> versions = new ArrayList<>(List.of(EquivalenceClasses.empty()));
        List<Map<Key, Integer>> models = new ArrayList<>(List.of(Map.of()));
        for (int step = 0; step < 120; step++) {
            int from = random.nextInt(10) == 0 ? random.nextInt(step + 1) : step;
            EquivalenceClasses<Key> old = versions.get(from);
            Map<Key, Integer> model = new HashMap<>(models.get(from));
            Key a = Key.clashing(random.nextInt(universe));
            Key b = Key.clashing(random.nextInt(universe));
            Integer labelA = model.get(a);
            Integer labelB = model.get(b);
            Integer fresh = -1 - step;
            assertEquals(labelA != null && labelA.equals(labelB), old.areEquivalent(a, b));
            versions.add(
                    switch (random.nextInt(25)) {
                        case 0 -> {
                            model.values().removeIf(label -> label.equals(labelA));
                            yield old.withoutClassOf(a);
                        }
                        case 1 -> {
                            Map<List<Integer>, Integer> labels = new HashMap<>();
                            model.replaceAll((key, label) ->
                                    labels.computeIfAbsent(List.of(label, key.id() % 2), any -> key.id()));
                            yield old.refine(key -> key.id() % 2);
                        }
                        case 2, 3 -> {
                            model.putIfAbsent(a, fresh);
                            yield old.with(a);
                        }
                        default -> {
                            model.replaceAll(
                                    (key, label) -> label.equals(labelA) || label.equals(labelB) ? fresh : label);
                            model.put(a, fresh);
                            model.put(b, fresh);
                            yield old.withMerged(a, b);
                        }
                    });
            models.add(model);
        }
        for (int i = 0; i < versions.size(); i++) {
            EquivalenceClasses<Key> version = versions.get(i);
            Map<Key, Integer> model = models.get(i);
            Set<Set<Key>> classes = Set.copyOf(model.keySet().stream()
                    .collect(Collectors.groupingBy(model::get, Collectors.toSet()))
                    .values());
            check(version);
            assertEquals(classes, Set.copyOf(version.classes()));
            assertEquals(model.keySet(), version.elements());
            assertEquals(EquivalenceClasses.ofClasses(classes), version);
            assertEquals(EquivalenceClasses.ofClasses(classes).hashCode(), version.hashCode());
        }
        assertEquals(versions.get(100), Serialization.copy(versions.get(100)));
    }

    private static <E> void check(EquivalenceClasses<E> partition) {
        require(partition.classes().size() == partition.classCount(), "the count is right");
        for (E element : partition.elements()) {
            int depth = 0;
            for (Object next = partition.forest.find(element);
                    !(next instanceof EquivalenceClasses.Members);
                    next = partition.forest.find(next)) {
                depth++;
            }
            require(1 << depth <= partition.classOf(element).size(), "paths are logarithmic");
        }
    }

    @Test
    void theCheckerCanFail() {
        Fixtures.assertBroken(
                "count",
                () -> check(new EquivalenceClasses<>(EquivalenceClasses.empty().with(1).forest, 2)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ascending", "descending", "tournament"})
    void mergesTakeNearLinearWorkInAnyOrder(String order) throws Exception {
        int size = 1 << 17;
        AtomicLong calls = new AtomicLong();
        List<Integer> ids = new ArrayList<>(Fixtures.range(1, size));
        ids.sort(
                switch (order) {
                    case "ascending" -> Comparator.<Integer>naturalOrder();
                    case "descending" -> Comparator.<Integer>reverseOrder();
                    default -> Comparator.comparing(Integer::lowestOneBit);
                });
        Fixtures.onSmallStack(() -> {
            EquivalenceClasses<CountingKey> partition = EquivalenceClasses.empty();
            for (int id : ids) {
                partition =
                        partition.withMerged(new CountingKey(id, id, calls), new CountingKey(id - 1, id - 1, calls));
            }
            assertThat(calls.get()).isLessThan(40L * size);
            assertEquals(size, partition.classOf(new CountingKey(0, 0, calls)).size());
        });
    }

    @Test
    void unknownAndRepeatedElements() {
        EquivalenceClasses<String> partition = EquivalenceClasses.<String>empty()
                .withAllMerged(List.of("a", "b"))
                .withNew("c");
        assertFalse(partition.areEquivalent("x", "x"));
        assertEquals(Set.of("x"), partition.classOf("x"));
        assertThat(partition.findRepresentative("x")).isEmpty();
        assertEquals(partition.findRepresentative("a"), partition.findRepresentative("b"));
        assertSame(partition, partition.withMerged("b", "a"));
        assertNotEquals(partition, EquivalenceClasses.ofClasses(List.of(List.of("a"), List.of("b", "c"))));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> partition.withNewlyMerged("a", "b"))
                .withMessage("a and b are equivalent already");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EquivalenceClasses.ofClasses(List.of(List.of(1, 2), List.of(2))))
                .withMessage("2 is in a class already");
    }
}
