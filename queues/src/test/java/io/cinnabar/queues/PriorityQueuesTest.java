package io.cinnabar.queues;

import static io.cinnabar.testkit.Fixtures.assertBroken;
import static io.cinnabar.testkit.Fixtures.range;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.testing.CollectionTestSuiteBuilder;
import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.TestCollectionGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import io.cinnabar.core.jointree.JoinTreeInvariants;
import io.cinnabar.core.jointree.TournamentTree;
import io.cinnabar.core.keys.Order;
import io.cinnabar.queues.heap.Heap;
import io.cinnabar.queues.heap.SortedRun;
import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.GuavaSuites;
import io.cinnabar.testkit.Serialization;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PriorityQueuesTest {
    private static final Comparator<Prioritized<Integer, Integer>> SERVICE =
            Comparator.<Prioritized<Integer, Integer>, Integer>comparing(Prioritized::priority)
                    .thenComparing(Prioritized::item);

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @SuppressWarnings("unchecked")
    void isAReadOnlyCollection(boolean searchable) {
        GuavaSuites.run(CollectionTestSuiteBuilder.using(new TestCollectionGenerator<Prioritized<Integer, Integer>>() {
                    @Override
                    public SampleElements<Prioritized<Integer, Integer>> samples() {
                        return new SampleElements<>(entry(1, 5), entry(2, 3), entry(3, 9), entry(4, 1), entry(5, 7));
                    }

                    @Override
                    public Collection<Prioritized<Integer, Integer>> create(Object... elements) {
                        List<Prioritized<Integer, Integer>> entries =
                                (List<Prioritized<Integer, Integer>>) (List<?>) Arrays.asList(elements);
                        return searchable
                                ? PrioritySearchQueue.<Integer, Integer>copyOf(entries)
                                : PersistentPriorityQueue.<Integer, Integer>copyOf(entries);
                    }

                    @Override
                    public Prioritized<Integer, Integer>[] createArray(int length) {
                        return (Prioritized<Integer, Integer>[]) new Prioritized<?, ?>[length];
                    }

                    @Override
                    public Iterable<Prioritized<Integer, Integer>> order(List<Prioritized<Integer, Integer>> entries) {
                        return entries.stream().sorted(SERVICE).toList();
                    }
                })
                .named(searchable ? "search" : "heap")
                .withFeatures(
                        CollectionSize.ANY,
                        CollectionFeature.KNOWN_ORDER,
                        CollectionFeature.SERIALIZABLE,
                        CollectionFeature.ALLOWS_NULL_QUERIES)
                .createTestSuite());
    }

    @Property(tries = 100, seed = "1")
    void theHeapAgreesWithASortedList(@ForAll long seed, @ForAll @IntRange(min = 1, max = 400) int burst) {
        Random random = new Random(seed);
        List<PersistentPriorityQueue<Integer, Integer>> queues =
                new ArrayList<>(List.of(PersistentPriorityQueue.<Integer, Integer>empty()));
        List<List<Prioritized<Integer, Integer>>> models = new ArrayList<>(List.of(List.of()));
        for (int step = 1; step < 30; step++) {
            int from = Math.max(0, step - 1 - random.nextInt(3));
            PersistentPriorityQueue<Integer, Integer> queue = queues.get(from);
            PriorityQueue<Prioritized<Integer, Integer>> model = new PriorityQueue<>(SERVICE);
            model.addAll(models.get(from));
            int other = random.nextInt(step);
            if (random.nextInt(4) == 0 && model.size() < 3000) {
                queue = random.nextBoolean() ? queue.meld(queues.get(other)) : queue.withAll(models.get(other));
                model.addAll(models.get(other));
            }
            int removals = random.nextInt(4);
            for (int i = random.nextInt(burst); i >= 0; i--) {
                if (!model.isEmpty() && random.nextInt(4) < removals) {
                    assertEquals(model.element().priority(), queue.first().priority());
                    assertTrue(model.remove(queue.first()));
                    queue = queue.withoutFirst();
                } else {
                    Prioritized<Integer, Integer> entry = entry(random.nextInt(5), random.nextInt(burst));
                    queue = queue.with(entry.item(), entry.priority());
                    model.add(entry);
                }
            }
            QueueInvariants.check(queue);
            queues.add(queue);
            models.add(model.stream().sorted(SERVICE).toList());
        }
        assertEquals(
                models,
                queues.stream()
                        .map(queue -> queue.stream().sorted(SERVICE).toList())
                        .toList());
        assertEquals(
                models.stream()
                        .map(PersistentPriorityQueue::<Integer, Integer>copyOf)
                        .toList(),
                queues);
    }

    @Property(tries = 100, seed = "2")
    void theSearchQueueAgreesWithAMap(@ForAll long seed, @ForAll @IntRange(min = 1, max = 600) int items) {
        Random random = new Random(seed);
        List<PrioritySearchQueue<Integer, Integer>> queues =
                new ArrayList<>(List.of(PrioritySearchQueue.<Integer, Integer>empty()));
        List<TreeMap<Integer, Integer>> models = new ArrayList<>(List.of(new TreeMap<>()));
        for (int step = 1; step < 20; step++) {
            int from = random.nextInt(step);
            PrioritySearchQueue<Integer, Integer> queue = queues.get(from);
            TreeMap<Integer, Integer> model = new TreeMap<>(models.get(from));
            for (int i = 0; i < items; i++) {
                int item = random.nextInt(items);
                int priority = random.nextInt(20);
                assertEquals(Optional.ofNullable(model.get(item)), queue.findPriority(item));
                int action = random.nextInt(6);
                if (action == 0) {
                    queue = queue.without(item);
                    model.remove(item);
                } else if (action == 1 && model.containsKey(item)) {
                    queue = queue.adjust(item, old -> old + priority - 10);
                    model.merge(item, priority - 10, Integer::sum);
                } else {
                    queue = queue.with(item, priority);
                    model.put(item, priority);
                }
            }
            if (step % 4 == 0) {
                queue = queue.filter(entry -> entry.priority() % 3 != 0);
                model.values().removeIf(priority -> priority % 3 == 0);
            }
            QueueInvariants.check(queue);
            queues.add(queue);
            models.add(model);
        }
        for (int i = 0; i < queues.size(); i++) {
            List<Prioritized<Integer, Integer>> entries = models.get(i).entrySet().stream()
                    .map(pair -> entry(pair.getKey(), pair.getValue()))
                    .toList();
            assertEquals(entries.stream().sorted(SERVICE).toList(), List.copyOf(queues.get(i)));
            assertEquals(
                    entries.stream().filter(entry -> entry.priority() <= 4).toList(),
                    queues.get(i).atMost(4));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1, 0})
    void ascendingItemsKeepTheBalanceAtEachStep(int slope) {
        PrioritySearchQueue<Integer, Integer> queue = PrioritySearchQueue.empty();
        for (int item = 0; item < 600; item++) {
            queue = queue.withNew(item, slope * item);
            QueueInvariants.check(queue);
        }
        for (int i = 0; i < 600; i++) {
            assertEquals(slope < 0 ? 599 - i : i, queue.first().item());
            queue = queue.withoutFirst();
            QueueInvariants.check(queue);
        }
    }

    @Test
    void costsAreAsDocumented() {
        AtomicLong calls = new AtomicLong();
        Comparator<Integer> counting = (a, b) -> {
            calls.incrementAndGet();
            return a.compareTo(b);
        };
        List<Prioritized<Integer, Integer>> entries = Fixtures.shuffled(range(0, 50_000), 1).stream()
                .map(i -> entry(i * 7919 % 50_000, i))
                .toList();
        PersistentPriorityQueue<Integer, Integer> heap = PersistentPriorityQueue.copyOf(counting, entries);
        assertThat(calls.getAndSet(0)).isLessThan(4L * entries.size());
        assertEquals(99_999, heap.meld(heap.withoutFirst()).size());
        assertThat(calls.get()).isLessThan(100);
        PrioritySearchQueue<Integer, Integer> search = PrioritySearchQueue.copyOf(counting, counting, entries);
        calls.set(0);
        assertThat(search.adjust(77, old -> -1).atMost(3)).hasSize(5);
        assertThat(calls.get()).isLessThan(400);
    }

    @Test
    void aMillionEntriesNeedLittleStack() throws Exception {
        Fixtures.onSmallStack(() -> {
            PersistentPriorityQueue<Integer, Integer> chain = PersistentPriorityQueue.empty();
            for (int priority = 1_000_000; priority > 0; priority--) {
                chain = chain.with(0, priority);
            }
            PersistentPriorityQueue<Integer, Integer> copy = Serialization.copy(chain);
            assertTrue(chain.equals(copy)
                    && chain.hashCode() == copy.hashCode()
                    && chain.toString().endsWith("1000000]]"));
            assertEquals(
                    999_999,
                    chain.mapItems(String::valueOf)
                            .filter(entry -> entry.priority() > 1)
                            .size());
        });
    }

    @Test
    void theReceiversOrderDecidesAndSurvivesSerialization() {
        PersistentPriorityQueue<String, Integer> up =
                PersistentPriorityQueue.of(new Prioritized<>("a", 1), new Prioritized<>("b", 2));
        PersistentPriorityQueue<String, Integer> down =
                Serialization.copy(PersistentPriorityQueue.<String, Integer>empty(Comparator.reverseOrder()));
        assertEquals("b", down.meld(up).first().item());
        assertEquals("a", up.meld(down.with("c", 3)).first().item());
        assertEquals(up, down.meld(up));
        assertNotEquals(up.with("a", 1), up.with("b", 2));
        assertEquals(up, up.parallelStream().collect(PersistentPriorityQueue.toPersistentPriorityQueue()));
        PrioritySearchQueue<String, Integer> search = up.stream()
                .collect(PrioritySearchQueue.toPrioritySearchQueue(
                        String.CASE_INSENSITIVE_ORDER, Comparator.<Integer>reverseOrder()));
        assertEquals(
                new Prioritized<>("a", 2),
                Serialization.copy(search).with("A", 2).first());
        assertEquals(Comparator.reverseOrder(), search.priorityComparator());
        assertSame(String.CASE_INSENSITIVE_ORDER, search.itemComparator());
    }

    @Test
    void errorsNameTheirCause() {
        PrioritySearchQueue<String, Integer> queue = PrioritySearchQueue.of(new Prioritized<>("a", 1));
        assertSame(
                queue, queue.with("a", 1).without("z").adjust("a", old -> old).withAll(queue));
        assertTrue(queue.containsItem("a") && !queue.containsItem(null) && queue.lookupPriority("a") == 1);
        assertThatThrownBy(() -> queue.withNew("a", 2)).hasMessage("the item a has two priorities: 1 and 2");
        assertThatThrownBy(() -> PrioritySearchQueue.of(entry(7, 1), entry(7, 2)))
                .hasMessage("the item 7 has two priorities: 1 and 2");
        assertThatThrownBy(() -> queue.adjust("z", old -> old))
                .isInstanceOf(NoSuchElementException.class)
                .hasMessageEndingWith(" z");
        assertThatThrownBy(() -> queue.adjust("a", old -> null)).hasMessage("the function returned null for a");
        assertThatThrownBy(() -> queue.with("b", null)).hasMessage("the priority of b must not be null");
        PersistentPriorityQueue<String, Integer> heap = PersistentPriorityQueue.empty();
        Stream.<Supplier<?>>of(
                        heap::first,
                        heap::withoutFirst,
                        queue.withoutFirst()::first,
                        queue.withoutFirst()::withoutFirst)
                .forEach(call -> assertThatThrownBy(call::get)
                        .isInstanceOf(NoSuchElementException.class)
                        .hasMessage("the queue is empty"));
        assertEquals(Optional.empty(), heap.findFirst());
    }

    @Test
    void aRunThatWouldSinkThroughTheWholeHeapStopsEarly() {
        int runs = 2000;
        int[] comparisons = {0};
        PersistentPriorityQueue<Integer, Integer> queue = PersistentPriorityQueue.empty((a, b) -> {
            comparisons[0]++;
            return Integer.compare(a, b);
        });
        // Each run starts below all before it, which makes one path of them, and goes on above all of their starts.
        List<Integer> expected = new ArrayList<>();
        for (int run = runs; run > 0; run--) {
            for (int i = 0; i < SortedRun.MAX_LENGTH; i++) {
                queue = queue.with(0, i * runs + run);
                expected.add(i * runs + run);
            }
        }
        comparisons[0] = 0;
        PersistentPriorityQueue<Integer, Integer> rest = queue.withoutFirst();
        assertTrue(
                comparisons[0] > Heap.MAX_SINK && comparisons[0] < 4 * Heap.MAX_SINK, comparisons[0] + " comparisons");
        QueueInvariants.check(rest);
        assertEquals(
                expected.stream().sorted().skip(1).toList(),
                rest.stream().map(Prioritized::priority).toList());
    }

    @Test
    void theCheckerCanFail() {
        SortedRun two = new SortedRun("b", 2, null);
        Heap low = new Heap(new SortedRun("a", 1, null), 1, null, null, 1);
        BiConsumer<Heap, SortedRun> check = (heap, recent) ->
                QueueInvariants.check(new PersistentPriorityQueue<>(Order.NATURAL, heap, recent, 0, 2));
        assertBroken("parents", () -> check.accept(new Heap(two, 2, low, null, 1), null));
        assertBroken("ranks", () -> check.accept(new Heap(two, 2, null, null, 2), null));
        assertBroken("children", () -> check.accept(new Heap(two, 2, null, low, 1), null));
        assertBroken("ascend", () -> check.accept(null, new SortedRun("c", 3, two)));
        PrioritySearchQueue<Integer, Integer> queue = PrioritySearchQueue.of(entry(1, 1), entry(2, 2));
        TournamentTree reversed = new TournamentTree(Order.NATURAL, Order.of(Comparator.<Integer>reverseOrder()));
        assertBroken("winner", () -> JoinTreeInvariants.checkTournament(reversed, queue.root));
    }

    private static Prioritized<Integer, Integer> entry(int item, int priority) {
        return new Prioritized<>(item, priority);
    }
}
