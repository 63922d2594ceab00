package io.cinnabar.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.cinnabar.lists.PersistentList;
import io.cinnabar.maps.AbstractGroupedMap;
import io.cinnabar.maps.Digraph;
import io.cinnabar.maps.PersistentMap;
import io.cinnabar.sets.PersistentSet;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every hashed container agrees with the JDK's on keys that collide, and whose order disagrees with their equality. */
class DisagreeingOrderTest {
    /** The most keys of one hash that go by {@code equals} alone. */
    private static final int GROUP = 16;

    private static final int IDS = 4 * GROUP;

    private final Random random = new Random(1);

    /** Equal by its id, and ordered by a priority that changes. */
    private static final class Task implements Comparable<Task> {
        final int id;
        int priority;

        Task(int id, int priority) {
            this.id = id;
            this.priority = priority;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Task task && id == task.id;
        }

        @Override
        public int hashCode() {
            return id / GROUP;
        }

        @Override
        public int compareTo(Task other) {
            return Integer.compare(priority, other.priority);
        }

        @Override
        public String toString() {
            return "task " + id;
        }
    }

    /** A container is hashed if it asks for its keys' hashes. */
    static Stream<Class<?>> hashed() {
        return Samples.all().values().stream().<Class<?>>map(Object::getClass).filter(type -> {
            AtomicLong hashes = new AtomicLong();
            final class Key {
                @Override
                public boolean equals(Object other) {
                    return this == other;
                }

                @Override
                public int hashCode() {
                    hashes.incrementAndGet();
                    return 0;
                }
            }
            List<Key> keys = List.of(new Key(), new Key());
            var unused = Containers.of(Object.class, keys);
            long forSources = hashes.getAndSet(0);
            return Containers.of(type, keys).isPresent() && hashes.get() > forSources;
        });
    }

    @Test
    void theyAreFound() {
        assertThat(hashed().map(Class::getSimpleName))
                .contains("HashTrieSet", "HashTrieMap", "VersionHashTable", "MutableHashTable", "PersistentBag")
                .contains("PersistentBimap", "Injection", "MultiMap", "OneOrMoreMap", "Digraph", "EquivalenceClasses")
                .contains("InsertionOrderSet", "InsertionOrderMap", "SetMultiMap")
                .doesNotContain("BTreeSet", "RrbList");
    }

    @ParameterizedTest
    @MethodSource("hashed")
    void updatesAgreeWithAHashSet(Class<?> type) {
        List<Task> made = new ArrayList<>(tasks(200));
        Object container = Containers.of(type, made).orElseThrow();
        Set<Integer> model = ids(made);
        for (int step = 0; step < 300; step++) {
            Task task = task(random.nextInt(IDS));
            made.add(task);
            if (random.nextInt(3) > 0) {
                container = update(container, task, "withVertex", "with", "put");
                model.add(task.id);
            } else {
                container =
                        update(container, task, "withoutEvery", "withoutVertex", "withoutClassOf", "without", "remove");
                model.remove(task.id);
            }
            made.get(random.nextInt(made.size())).priority = random.nextInt(10);
            if (step % 10 == 0) {
                checkKeys(container, model);
            }
        }
    }

    @Test
    void algebraAgreesWithAHashSet() {
        List<Class<?>> types = hashed().toList();
        for (Class<?> leftType : types) {
            for (Class<?> rightType : types) {
                for (int size : new int[] {3, 200}) {
                    Object left = Containers.of(leftType, tasks(40)).orElseThrow();
                    Object right = Containers.of(rightType, tasks(size)).orElseThrow();
                    if (keySets(left).get(0) instanceof PersistentSet<Task> keys) {
                        checkAlgebra(keys, keySets(right).get(0));
                    }
                    if (left instanceof PersistentMap<?, ?> own && right instanceof Map<?, ?> other) {
                        checkAlgebra(own, other);
                    }
                }
            }
        }
    }

    /** A sorted argument would answer by its order, so it must be read and not asked. */
    @ParameterizedTest
    @MethodSource("hashed")
    void aBulkLoadOfRepeatedKeysLosesNothing(Class<?> type) {
        List<Task> repeats = random.ints(1000, 0, IDS).mapToObj(this::task).toList();
        for (Method factory : type.getMethods()) {
            if (factory.getName().equals("groupingBy") && factory.getParameterCount() == 1) {
                @SuppressWarnings("unchecked")
                var grouping =
                        (Collector<Task, ?, Map<Task, List<Task>>>) Reflected.call(factory, null, Function.identity());
                assertThat(repeats.stream().collect(grouping).values().stream()
                                .mapToInt(List::size)
                                .sum())
                        .isEqualTo(repeats.size());
            } else if (factory.getName().equals("copyOfEntries") && AbstractGroupedMap.class.isAssignableFrom(type)) {
                var entries = IntStream.range(0, repeats.size())
                        .mapToObj(i -> Map.entry(repeats.get(i), i))
                        .toList();
                var multimap = (AbstractGroupedMap<?, ?, ?, ?>) Reflected.call(factory, null, entries);
                assertThat(multimap.totalCount()).isEqualTo(repeats.size());
            }
        }
    }

    @Test
    void aSearchOfAGraphMeetsEachVertexOnce() {
        Digraph<Task> graph = Digraph.empty();
        for (int edge = 0; edge < 5 * IDS; edge++) {
            graph = graph.withEdge(task(edge % IDS), task(random.nextInt(IDS)));
        }
        assertThat(listed(graph.postorder())).isEqualTo(listed(graph.vertices()));
        assertThat(graph.strongComponents().stream().mapToInt(Set::size).sum()).isEqualTo(IDS);
    }

    @Test
    void aSortedArgumentIsNotAsked() {
        // A list's withoutAll has the threshold of a HashSet, which is 8 keys a hash.
        List<Integer> ids =
                IntStream.range(0, IDS).filter(id -> id % 4 == 0).boxed().toList();
        Set<Task> sorted =
                ids.stream().map(id -> new Task(id, 100 + id)).collect(Collectors.toCollection(TreeSet::new));
        List<Class<?>> types = hashed().toList();
        Containers.of(ids.stream().limit(6).map(this::task).toList()).values().forEach(container -> {
            if (types.contains(container.getClass()) && keySets(container).get(0) instanceof PersistentSet<Task> keys) {
                checkAlgebra(keys, sorted);
            } else if (container instanceof PersistentList<?> list) {
                assertThat(list.withoutAll(sorted).stream()).noneMatch(Task.class::isInstance);
            }
        });
    }

    private static void checkAlgebra(PersistentSet<Task> left, Set<Task> right) {
        Set<Integer> both = ids(left);
        both.retainAll(ids(right));
        Set<Integer> either = ids(left);
        either.addAll(ids(right));
        assertThat(listed(left.intersect(right)))
                .isEqualTo(both.stream().sorted().toList());
        assertThat(listed(left.union(right))).isEqualTo(either.stream().sorted().toList());
        assertThat(left.difference(right)).hasSize(left.size() - both.size());
        assertThat(left.symmetricDifference(right)).hasSize(either.size() - both.size());
        assertThat(left.isSubsetOf(right)).isEqualTo(both.size() == left.size());
        assertThat(left.containsAll(right)).isEqualTo(both.size() == right.size());
    }

    @SuppressWarnings("unchecked")
    private static void checkAlgebra(PersistentMap<?, ?> left, Map<?, ?> right) {
        PersistentMap<Object, Object> own = (PersistentMap<Object, Object>) left;
        Map<Object, Object> all = new HashMap<>();
        Stream.of(left, right).forEach(map -> map.forEach((key, value) -> all.put(((Task) key).id, value)));
        assertThat(own.withAll(right)).hasSize(all.size());
        assertThat(own.commonPairs(right)).hasSize(left.size() + right.size() - all.size());
    }

    private void checkKeys(Object container, Set<Integer> model) {
        for (Set<Task> keys : keySets(container)) {
            assertThat(listed(keys)).isEqualTo(model.stream().sorted().toList());
            assertThat(IntStream.range(0, IDS)
                            .filter(id -> keys.contains(task(id)))
                            .boxed()
                            .toList())
                    .isEqualTo(model.stream().sorted().toList());
        }
    }

    @SuppressWarnings("unchecked")
    private static List<Set<Task>> keySets(Object container) {
        List<Set<Task>> sets = Reflected.withViews("", container).values().stream()
                .filter(view -> view instanceof Set<?> set && set.iterator().next() instanceof Task)
                .map(view -> (Set<Task>) view)
                .toList();
        assertThat(sets).isNotEmpty();
        return sets;
    }

    /** Calls the first of the methods that the container has, with the task for each parameter. */
    private static Object update(Object container, Task task, String... names) {
        Method method = Stream.of(1, 2)
                .flatMap(count -> Stream.of(names).map(name -> Reflected.find(container, name, count)))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
        Object result = Reflected.call(
                method,
                container,
                Collections.nCopies(method.getParameterCount(), task).toArray());
        return container.getClass().isInstance(result) ? result : container;
    }

    private Task task(int id) {
        return new Task(id, random.nextInt(10));
    }

    private List<Task> tasks(int count) {
        return random.ints(count, 0, IDS).distinct().mapToObj(this::task).toList();
    }

    private static List<Integer> listed(Collection<Task> tasks) {
        return tasks.stream().map(task -> task.id).sorted().toList();
    }

    private static Set<Integer> ids(Collection<Task> tasks) {
        return new HashSet<>(listed(tasks));
    }
}
