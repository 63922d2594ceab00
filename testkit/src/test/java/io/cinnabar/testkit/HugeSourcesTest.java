package io.cinnabar.testkit;

import static java.lang.Integer.MAX_VALUE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.cinnabar.arrays.Array2d;
import io.cinnabar.core.errors.Limits;
import io.cinnabar.lists.ListDiff;
import io.cinnabar.lists.PersistentList;
import io.cinnabar.maps.Box;
import io.cinnabar.maps.Digraph;
import io.cinnabar.maps.DuplicateKeyTree;
import io.cinnabar.maps.MultiMap;
import io.cinnabar.maps.OneOrMoreMap;
import io.cinnabar.maps.PersistentMap;
import io.cinnabar.maps.RTree;
import io.cinnabar.maps.SetMultiMap;
import io.cinnabar.queues.PersistentPriorityQueue;
import io.cinnabar.queues.Prioritized;
import io.cinnabar.sets.HashTrieSet;
import io.cinnabar.sets.PersistentBag;
import io.cinnabar.sets.PersistentIntSet;
import io.cinnabar.sets.Ranges;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Huge inputs that {@link HugeSweep} cannot make from a method's signature: of entries, of rows, or inside a diff. */
class HugeSourcesTest {
    @Test
    void aHugeSourceOfEntriesOrRowsIsRefusedAtOnce() {
        assertRefused(() -> PersistentMap.copyOfEntries(doubled(Map.entry(1, 1))));
        assertRefused(() -> MultiMap.copyOfEntries(doubled(Map.entry(1, 1))));
        assertRefused(() -> OneOrMoreMap.copyOfEntries(doubled(Map.entry(1, 1))));
        assertRefused(() -> DuplicateKeyTree.copyOf(doubled(Map.entry(1, 1))));
        assertRefused(() -> RTree.copyOf(doubled(Map.entry(Box.at(1, 1), 1))));
        assertRefused(() -> PersistentPriorityQueue.copyOf(doubled(new Prioritized<>(1, 1))));
        assertRefused(() -> PersistentList.empty().concatAll(doubled(List.of(1))));
        assertRefused(() -> Array2d.ofRows(doubled(List.of(1, 2))));
        assertRefused(() -> Digraph.copyOf(Map.of(0, Ranges.all())));
    }

    /** Filling a real heap would take seconds, so the source says that it is full. */
    @Test
    void aHugeGroupThatFillsTheHeapIsRefused() {
        Map<Integer, List<Integer>> groups = new AbstractMap<>() {
            @Override
            public Set<Entry<Integer, List<Integer>>> entrySet() {
                return Set.of(Map.entry(1, Collections.nCopies(1 << 20, 1)));
            }

            @Override
            public void forEach(BiConsumer<? super Integer, ? super List<Integer>> action) {
                throw new OutOfMemoryError();
            }
        };
        assertThat(List.<Supplier<?>>of(
                        () -> MultiMap.copyOf(groups),
                        () -> OneOrMoreMap.copyOf(groups),
                        () -> SetMultiMap.copyOf(groups)))
                .allSatisfy(copy -> assertThatIllegalStateException()
                        .isThrownBy(copy::get)
                        .withMessageContaining("1048576 elements")
                        .withCauseInstanceOf(OutOfMemoryError.class));
    }

    @Test
    void aGraphReadsRepeatedSuccessorsOnce() {
        assertEquals(1, Digraph.copyOf(Map.of(0, doubled(1))).edgeCount());
        assertEquals(
                1,
                Digraph.copyOf(Map.of(0, PersistentBag.<Integer>empty().with(1, MAX_VALUE)))
                        .edgeCount());
    }

    @Test
    void aHugeChangeIsAppliedButNotPrinted() {
        PersistentList<Integer> huge = doubled(1).withLast(2);
        ListDiff<Integer> removal = huge.diff(List.of());
        assertEquals(List.of(), huge.withChanges(removal));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> huge.withReplaced(1_000_000_000, 3).withChanges(removal))
                .withMessageContaining("at index 1000000000, where the list has 3");
        assertRefused(() -> removal.hunks(huge, 3));
        ListDiff<Integer> addition = huge.diff(huge.withLast(3));
        assertEquals(4, addition.hunks(huge, 3).get(0).lines().size());
        assertRefused(() -> addition.toUnifiedDiff(huge, "a", "b", MAX_VALUE));
    }

    @Test
    void aBuilderTakesAForeignCollectionOneByOne() {
        List<Integer> endless = new AbstractList<>() {
            @Override
            public int size() {
                return MAX_VALUE;
            }

            @Override
            public Integer get(int index) {
                throw new CancellationException("it is being read");
            }
        };
        assertThrows(CancellationException.class, () -> HashTrieSet.builder().addAll(endless));
    }

    @Test
    void mapIntsJoinsItsBatches() {
        int last = 2 * Limits.MANY + 5;
        PersistentIntSet none = PersistentIntSet.empty();
        assertEquals(
                none.withRangeClosed(-last, 0), none.withRangeClosed(0, last).mapInts(member -> -member));
    }

    private static <E> PersistentList<E> doubled(E element) {
        PersistentList<E> list = PersistentList.of(element);
        while (list.size() < 1 << 30) {
            list = list.concat(list);
        }
        return list;
    }

    private static void assertRefused(Supplier<?> operation) {
        assertThatIllegalStateException()
                .isThrownBy(operation::get)
                .withMessageContaining("limit of")
                .withNoCause();
    }
}
