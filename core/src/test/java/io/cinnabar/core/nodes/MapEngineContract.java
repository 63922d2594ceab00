package io.cinnabar.core.nodes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cinnabar.testkit.Key;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/**
 * What an engine must do with entries that have values, checked against a {@link TreeMap}.
 *
 * @param <T> the engine's trees
 */
public interface MapEngineContract<T> {
    T load(SortedMap<Key, Integer> entries);

    T put(T tree, Key key, Update update);

    T remove(T tree, Key key);

    T merge(T left, T right, Merge merge);

    boolean yieldsAny(T left, T right, Merge merge);

    /** Returns a key's value, or null. */
    Object find(T tree, Key key);

    /** Checks the invariants, and returns the number of entries. */
    int check(T tree);

    /** Returns keys and values in turn. */
    static Object[] flatten(Map<Key, Integer> entries) {
        return entries.entrySet().stream()
                .flatMap(entry -> Stream.<Object>of(entry.getKey(), entry.getValue()))
                .toArray();
    }

    @Property(tries = 60, seed = "1")
    default void agreesWithTheModel(@ForAll long seed, @ForAll @IntRange(min = 1, max = 1500) int universe) {
        Random random = new Random(seed);
        List<T> trees = new ArrayList<>();
        List<TreeMap<Key, Integer>> models = new ArrayList<>();
        for (int step = 0; step < 60; step++) {
            int index = step < 3 ? -1 : random.nextInt(step);
            TreeMap<Key, Integer> model = index < 0 ? new TreeMap<>() : new TreeMap<>(models.get(index));
            T tree;
            if (index < 0) {
                random.ints(random.nextInt(universe), 0, universe).forEach(id -> model.put(Key.clashing(id), id % 9));
                tree = load(model);
            } else if (random.nextBoolean()) {
                tree = updateSome(trees.get(index), model, random, universe);
            } else {
                int other = random.nextInt(step);
                tree = mergeSomehow(trees.get(index), model, trees.get(other), models.get(other), random);
            }
            assertEquals(model.size(), check(tree));
            trees.add(tree);
            models.add(model);
        }
        for (int i = 0; i < trees.size(); i++) {
            for (int id = 0; id < universe; id++) {
                assertEquals(models.get(i).get(Key.clashing(id)), find(trees.get(i), Key.clashing(id)));
            }
        }
    }

    private T updateSome(T start, Map<Key, Integer> model, Random random, int universe) {
        T tree = start;
        int removals = random.nextInt(5);
        for (int i = random.nextInt(universe); i >= 0; i--) {
            Key key = Key.clashing(random.nextInt(universe));
            if (random.nextInt(4) < removals) {
                tree = remove(tree, key);
                model.remove(key);
            } else {
                Update update = new Update(1, old -> ((Integer) old + 1) % 9);
                tree = put(tree, key, update);
                assertEquals(model.containsKey(key), update.found());
                model.merge(key, 1, (old, one) -> (old + one) % 9);
            }
        }
        return tree;
    }

    private T mergeSomehow(T left, Map<Key, Integer> model, T right, Map<Key, Integer> other, Random random) {
        BiFunction<Object, Object, Object> combiner = (a, b) -> {
            int value = (2 * (Integer) a + (Integer) b) % 9;
            return value == 0 ? null : value;
        };
        boolean combines = random.nextBoolean();
        Merge merge = new Merge(
                random.nextInt(4) > 0,
                random.nextInt(4) > 0,
                random.nextBoolean(),
                combines ? combiner : null,
                !combines);
        Map<Key, Integer> before = new TreeMap<>(model);
        if (!merge.keepsLeft()) {
            model.keySet().retainAll(other.keySet());
        }
        other.forEach((key, value) -> {
            Object kept =
                    before.containsKey(key) ? merge.resolve(before.get(key), value) : merge.keepsRight() ? value : null;
            model.compute(key, (same, old) -> (Integer) kept);
        });
        assertEquals(!model.isEmpty(), yieldsAny(left, right, merge));
        return merge(left, right, merge);
    }
}
