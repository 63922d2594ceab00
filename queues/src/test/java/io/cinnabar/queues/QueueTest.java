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
import com.google.common.collect.testing.TestStringCollectionGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import io.cinnabar.core.nodes.Cell;
import io.cinnabar.lists.RrbList;
import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.GuavaSuites;
import io.cinnabar.testkit.Serialization;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openjdk.jol.info.GraphLayout;

class QueueTest {
    @ParameterizedTest
    @EnumSource
    void isAReadOnlyCollection(QueueRepresentation representation) {
        GuavaSuites.run(CollectionTestSuiteBuilder.using(new TestStringCollectionGenerator() {
                    @Override
                    protected Collection<String> create(String[] elements) {
                        return representation.<String>empty().concat(Arrays.asList(elements));
                    }
                })
                .named(representation.name())
                .withFeatures(
                        CollectionSize.ANY,
                        CollectionFeature.KNOWN_ORDER,
                        CollectionFeature.SERIALIZABLE,
                        CollectionFeature.ALLOWS_NULL_QUERIES)
                .createTestSuite());
    }

    /** A step is a burst of one operation on any earlier version, long enough to cross chunks and leaves of chunks. */
    @Property(tries = 300, seed = "1")
    void agreesWithADeque(
            @ForAll QueueRepresentation representation,
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 11) int burstBits) {
        Random random = new Random(seed);
        List<PersistentQueue<Integer>> queues = new ArrayList<>(List.of(representation.<Integer>empty()));
        List<List<Integer>> models = new ArrayList<>(List.of(List.of()));
        for (int step = 1; step < 50; step++) {
            int from = Math.max(0, step - 1 - random.nextInt(3));
            PersistentQueue<Integer> queue = queues.get(from);
            Deque<Integer> model = new ArrayDeque<>(models.get(from));
            int action = random.nextInt(5);
            for (int i = random.nextInt(1 << burstBits); i >= 0; i--) {
                queue = apply(action == 4 ? random.nextInt(4) : action, queue, model, random.nextInt(100));
                assertEquals(Optional.ofNullable(model.peekFirst()), queue.findFirst());
                assertEquals(Optional.ofNullable(model.peekLast()), queue.findLast());
            }
            if (step % 10 == 0) {
                queue = queue.withoutEvery(7);
                model.removeIf(i -> i == 7);
            }
            QueueInvariants.check(queue);
            queues.add(queue);
            models.add(List.copyOf(model));
        }
        assertEquals(models, queues.stream().map(List::copyOf).toList());
    }

    private static PersistentQueue<Integer> apply(
            int action, PersistentQueue<Integer> queue, Deque<Integer> model, int element) {
        if (action == 0 || model.isEmpty()) {
            model.addLast(element);
            return queue.withLast(element);
        } else if (action == 1) {
            model.addFirst(element);
            return queue.withFirst(element);
        } else if (action == 2) {
            model.removeFirst();
            return queue.withoutFirst();
        }
        model.removeLast();
        return queue.withoutLast();
    }

    @ParameterizedTest
    @EnumSource
    void bulkOperationsKeepTheOrder(QueueRepresentation representation) {
        PersistentQueue<Integer> queue = representation
                .<Integer>empty()
                .withLast(3)
                .withAllFirst(Fixtures.oneShot(List.of(1, 2)))
                .concat(List.of(4));
        assertEquals("[1, 2, 3, 4]", queue.toString());
        assertEquals(PersistentQueue.of("2", "4"), queue.filter(i -> i % 2 == 0).map(String::valueOf));
        assertSame(queue, queue.concat(List.of()).withAllFirst(List.of()).withoutEvery(9));
        assertThat(List.of(
                        BatchedQueue.of(1, 2, 3, 4),
                        queue.parallelStream().collect(PersistentQueue.toPersistentQueue()),
                        queue.stream().collect(ChunkedQueue.toChunkedQueue()),
                        queue.stream().collect(BatchedQueue.toBatchedQueue())))
                .allMatch(other -> other.equals(queue) && other.hashCode() == queue.hashCode());
        assertNotEquals(queue, List.copyOf(queue));
        assertSame(queue.getClass(), Serialization.copy(queue).getClass());
    }

    @ParameterizedTest
    @EnumSource
    void concatenatingToAnEmptyQueueCopiesOnlyWhatItMust(QueueRepresentation representation) {
        PersistentQueue<Integer> empty = representation.empty();
        PersistentQueue<Integer> one = empty.withLast(1);
        assertSame(one, empty.concat(one));
        assertSame(empty, empty.concat(one.withoutFirst()));
        assertSame(empty, empty.concat(List.of()));
        assertThat(one.concat(one)).containsExactly(1, 1);
    }

    /** The middle shares one chunk throughout, so two billion elements take little memory. */
    @Test
    void theDefaultRefusesToGrowBeforeItsSizeOverflows() {
        RrbList<Object[]> chunks =
                RrbList.<Object[]>empty().withLast(range(0, ChunkedQueue.CHUNK).toArray());
        while (chunks.size() <= Integer.MAX_VALUE / ChunkedQueue.CHUNK) {
            chunks = chunks.concat(chunks);
        }
        for (int i = 0; i < 4; i++) {
            chunks = chunks.withoutLast();
        }
        ChunkedQueue<Integer> full = new ChunkedQueue<Integer>(null, chunks, null)
                .withAllFirst(range(0, ChunkedQueue.CHUNK))
                .concat(range(0, 2 * ChunkedQueue.CHUNK));
        assertEquals(Integer.MAX_VALUE - (ChunkedQueue.CHUNK - 1), full.size());
        Stream.<Supplier<?>>of(() -> full.withFirst(0), () -> full.withLast(0))
                .forEach(call -> assertThatThrownBy(call::get)
                        .isInstanceOf(IllegalStateException.class)
                        .hasMessageContaining("would pass the limit of 2147483647 elements"));
    }

    @ParameterizedTest
    @EnumSource
    void errorsNameTheirCause(QueueRepresentation representation) {
        PersistentQueue<Integer> empty = representation.empty();
        Stream.<Supplier<?>>of(empty::first, empty::last, empty::withoutFirst, empty::withoutLast)
                .forEach(call -> assertThatThrownBy(call::get)
                        .isInstanceOf(NoSuchElementException.class)
                        .hasMessage("the queue is empty"));
        assertThatThrownBy(() -> empty.withFirst(null)).hasMessage("an element must not be null");
        assertThatThrownBy(() -> empty.withLast(null)).hasMessage("an element must not be null");
    }

    @ParameterizedTest
    @EnumSource
    void aMillionElementsNeedLittleStackAndAWindowKeepsOnlyItself(QueueRepresentation representation) throws Exception {
        Fixtures.onSmallStack(() -> {
            List<Integer> model = range(0, 1_000_000);
            PersistentQueue<Integer> queue =
                    representation.<Integer>empty().withLast(0).concat(model.subList(1, model.size()));
            assertEquals(model.hashCode(), queue.hashCode());
            assertTrue(model.toString().equals(queue.toString()) && queue.equals(Serialization.copy(queue)));
            PersistentQueue<Integer> window = representation.<Integer>empty().concat(range(-100, 0));
            for (int element : model) {
                window = window.withLast(element).withoutFirst();
            }
            assertEquals(100, GraphLayout.parseInstance(window).getClassCounts().count(Integer.class));
        });
    }

    /** At each step of two chunks' worth, so that each end is seen empty, full and between. */
    @ParameterizedTest
    @EnumSource
    void noServedElementStaysReachable(QueueRepresentation representation) {
        PersistentQueue<Integer> queue =
                representation.<Integer>empty().withLast(0).concat(range(1, 300));
        while (!queue.isEmpty()) {
            queue = queue.withoutFirst().withoutLast();
            assertEquals(
                    queue.size(),
                    GraphLayout.parseInstance(queue).getClassCounts().count(Integer.class));
        }
    }

    @ParameterizedTest
    @EnumSource
    void drainingFromBothEndsInTurnIsLinear(QueueRepresentation representation) {
        PersistentQueue<Integer> full =
                representation.<Integer>empty().withLast(-1).concat(range(1, 50_000));
        long bytes = Fixtures.allocatedBy(() -> {
            PersistentQueue<Integer> queue = full;
            while (!queue.isEmpty()) {
                queue = queue.withoutFirst().withoutLast();
            }
            return queue;
        });
        assertThat(bytes / full.size()).isLessThan(200);
    }

    @Test
    void noVersionOfTheDefaultIsCostlyToReuse() {
        PersistentQueue<Integer> queue = PersistentQueue.of(-1).concat(range(0, 40_000));
        for (int i = 0; i < 1100; i++) {
            PersistentQueue<Integer> old = queue;
            assertThat(Fixtures.allocatedBy(
                            () -> List.of(old.withoutFirst(), old.withoutLast(), old.withFirst(0), old.withLast(0))))
                    .isLessThan(10_000);
            queue = queue.withoutFirst().withLast(i);
        }
    }

    /** The speed of every update rests on this: see the method's comment. */
    @Test
    void movingAChunkIsTooLongAMethodToBeInlined() {
        StringWriter listing = new StringWriter();
        PrintWriter out = new PrintWriter(listing);
        String file = ChunkedQueue.class.getResource("ChunkedQueue.class").toString();
        assertEquals(0, ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-p", "-c", file));
        Matcher end = Pattern.compile("(?s)> moved\\(.*?(\\d+): areturn\\R\\R").matcher(listing.toString());
        assertTrue(end.find());
        assertThat(Integer.parseInt(end.group(1))).isGreaterThan(325);
    }

    @Test
    void theCheckerCanFail() {
        Cell<Integer> two = new Cell<>(1, new Cell<>(2, null));
        assertBroken("stocked", () -> QueueInvariants.check(new BatchedQueue<>(two, null)));
        RrbList<Object[]> middle = RrbList.<Object[]>empty().withLast(new Object[] {3});
        assertBroken("full", () -> QueueInvariants.check(new ChunkedQueue<>(two, middle, null)));
    }
}
