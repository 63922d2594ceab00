package io.cinnabar.sets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.Equivalence;
import io.cinnabar.testkit.Fixtures;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collector;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Calls every static factory of every set type, so that none goes untested. */
class SetFactoriesTest {
    private static final List<Integer> INPUT = List.of(2, 3, 1, 2);

    @ParameterizedTest
    @ValueSource(
            classes = {
                PersistentSet.class,
                PersistentSortedSet.class,
                HashTrieSet.class,
                UnordListSet.class,
                BTreeSet.class,
                OrdListSet.class,
                BbbTreeSet.class,
                Tree234Set.class,
                CTree234Set.class
            })
    @SuppressWarnings("unchecked")
    void everyFactoryGivesItsTypeWithTheGivenOrder(Class<?> type) throws ReflectiveOperationException {
        List<Method> factories = Stream.of(type.getDeclaredMethods())
                .filter(method -> Modifier.isStatic(method.getModifiers()) && Modifier.isPublic(method.getModifiers()))
                .toList();
        assertThat(factories)
                .extracting(Method::getName)
                .contains("empty", "of", "copyOf", "builder", "to" + type.getSimpleName());
        for (Method factory : factories) {
            List<Class<?>> parameters = List.of(factory.getParameterTypes());
            Object made = factory.invoke(
                    null, parameters.stream().map(SetFactoriesTest::argument).toArray());
            if (made instanceof CollectionBuilder<?, ?> builder) {
                made = ((CollectionBuilder<Integer, ?>) builder).addAll(INPUT).build();
            } else if (made instanceof Collector<?, ?, ?> collector) {
                made = INPUT.parallelStream().collect((Collector<Integer, ?, ?>) collector);
            } else if (factory.getName().equals("empty")) {
                made = ((PersistentSet<Integer>) made).union(INPUT);
            }
            assertThat(made).as("%s", factory).isInstanceOf(type);
            List<Integer> elements = List.copyOf((PersistentSet<Integer>) made);
            if (parameters.contains(Comparator.class) || parameters.contains(SortedSet.class)) {
                assertEquals(List.of(3, 2, 1), elements);
            } else if (parameters.contains(Equivalence.class)) {
                assertEquals(Set.of(2, 3), Set.copyOf(elements));
            } else {
                assertEquals(
                        List.of(1, 2, 3),
                        made instanceof SortedSet
                                ? elements
                                : elements.stream().sorted().toList());
            }
        }
    }

    @Test
    void aBuilderCanBeUsedAgain() {
        CollectionBuilder<Integer, PersistentSet<Integer>> builder = PersistentSet.builder();
        PersistentSet<Integer> first = builder.add(1).build();
        assertThatThrownBy(() -> builder.add(null)).isInstanceOf(NullPointerException.class);
        for (int i = 0; i < 2_500_000; i++) {
            builder.add(i % 3);
        }
        assertEquals(Set.of(0, 1, 2), builder.build());
        assertEquals(Set.of(1), first);
    }

    private static Object argument(Class<?> type) {
        if (type == Comparator.class) {
            return Comparator.reverseOrder();
        } else if (type == Equivalence.class) {
            return Equivalence.<Integer>by(i -> i % 2);
        } else if (type == SortedSet.class) {
            return new TreeSet<>(INPUT).descendingSet();
        }
        return type.isArray() ? INPUT.toArray(new Integer[0]) : Fixtures.oneShot(INPUT);
    }
}
