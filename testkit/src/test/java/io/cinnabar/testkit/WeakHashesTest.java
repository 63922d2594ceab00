package io.cinnabar.testkit;

import static io.cinnabar.testkit.Fixtures.range;
import static org.assertj.core.api.Assertions.assertThat;

import io.cinnabar.lists.AssociationList;
import io.cinnabar.lists.PersistentList;
import io.cinnabar.maps.RTree;
import io.cinnabar.maps.Region;
import io.cinnabar.queues.PersistentPriorityQueue;
import io.cinnabar.queues.Prioritized;
import io.cinnabar.sets.EquivalenceClasses;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.apache.commons.lang3.tuple.Pair;
import org.apache.commons.lang3.tuple.Triple;
import org.junit.jupiter.api.Test;

/**
 * An operation that hashes for its own ends stays linear on tuples whose parts hash well and whose own hashes clash.
 */
class WeakHashesTest {
    private static final int COUNT = 2000;

    private final AtomicLong calls = new AtomicLong();

    /** A region that counts its comparisons. Only the equality of trees is tested, so it is everywhere. */
    private record Cell(CountingKey key) implements Region<Cell> {
        @Override
        public boolean intersects(Cell other) {
            return true;
        }

        @Override
        public boolean encloses(Cell other) {
            return true;
        }

        @Override
        public Cell span(Cell other) {
            return this;
        }

        @Override
        public double measure() {
            return 0;
        }

        @Override
        public int dimensions() {
            return 1;
        }

        @Override
        public double centre(int axis) {
            return 0;
        }
    }

    @Test
    void everyListOfPairs() {
        List<Pair<CountingKey, CountingKey>> pairs = each(i -> Pair.of(key(i), key(i + 1)));
        List<Pair<CountingKey, CountingKey>> twins = each(i -> Pair.of(key(i), key(i + 1)));
        assertThat(Samples.all().values().stream().filter(PersistentList.class::isInstance))
                .isNotEmpty()
                .allSatisfy(sample -> {
                    PersistentList<?> list = (PersistentList<?>)
                            Containers.of(sample.getClass(), pairs).orElseThrow();
                    assertLinear(() -> list.distinct().size() == COUNT);
                    assertLinear(() -> list.withoutAll(twins).isEmpty());
                    if (list instanceof AssociationList<?, ?> association) {
                        assertLinear(() -> association.commonPairs(twins).size() == COUNT);
                    }
                });
    }

    @Test
    void triplesAndNestedPairs() {
        assertLinear(() -> PersistentList.copyOf(each(i -> Triple.of(key(i), key(i), key(0))))
                        .distinct()
                        .size()
                == COUNT);
        assertLinear(() -> PersistentList.copyOf(each(i -> Map.entry(0, Pair.of(key(i), key(i)))))
                        .distinct()
                        .size()
                == COUNT);
    }

    @Test
    void aDiffAndARefinement() {
        List<Pair<CountingKey, CountingKey>> pairs = each(i -> Pair.of(key(i), key(i + 1)));
        List<Pair<CountingKey, CountingKey>> reversed = each(i -> Pair.of(key(COUNT - i), key(COUNT - i + 1)));
        assertLinear(() -> PersistentList.copyOf(pairs).diff(reversed).isMinimal());
        EquivalenceClasses<Integer> whole = EquivalenceClasses.ofClasses(List.of(range(0, COUNT)));
        assertLinear(() -> whole.refine(pairs::get).classCount() == COUNT);
    }

    @Test
    void theEqualityOfTreesAndQueues() {
        Supplier<RTree<Cell, Integer>> trees = () -> RTree.copyOf(each(i -> Map.entry(new Cell(key(i)), i)));
        assertLinear(() -> trees.get().equals(trees.get()));
        Supplier<PersistentPriorityQueue<CountingKey, Integer>> queues =
                () -> PersistentPriorityQueue.copyOf(each(i -> new Prioritized<>(key(i), -31 * i)));
        assertLinear(() -> queues.get().equals(queues.get()));
    }

    private void assertLinear(Supplier<Boolean> operation) {
        calls.set(0);
        assertThat(operation.get()).isTrue();
        assertThat(calls.get()).isLessThan(10L * COUNT);
    }

    private CountingKey key(int id) {
        return new CountingKey(id, id, calls);
    }

    private static <E> List<E> each(IntFunction<E> element) {
        return range(0, COUNT).stream().map(element::apply).toList();
    }
}
