package io.cinnabar.testkit;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Spliterator;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Small tools that every cluster's tests use. */
public final class Fixtures {
    private Fixtures() {}

    /** The integers from {@code from} up to {@code to}. */
    public static List<Integer> range(int from, int to) {
        return IntStream.range(from, to).boxed().toList();
    }

    public static <E> List<E> shuffled(Collection<E> elements, long seed) {
        List<E> result = new ArrayList<>(elements);
        Collections.shuffle(result, new Random(seed));
        return result;
    }

    /** An iterable that fails if it is read twice. */
    public static <E> Iterable<E> oneShot(List<E> elements) {
        AtomicBoolean read = new AtomicBoolean();
        return () -> {
            assertFalse(read.getAndSet(true), "the input was read twice");
            return elements.iterator();
        };
    }

    public static void onSmallStack(Runnable body) throws InterruptedException, ExecutionException {
        FutureTask<Void> task = new FutureTask<>(body, null);
        new Thread(null, task, "small stack", 256 * 1024).start();
        task.get();
    }

    /** The bytes that the second of two runs allocates. */
    public static long allocatedBy(Supplier<?> body) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        requireNonNull(body.get());
        long before = threads.getCurrentThreadAllocatedBytes();
        requireNonNull(body.get());
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    /** Splits a spliterator {@code depth} times over, and returns the parts' elements in order. */
    public static <E> List<List<E>> splitUp(Spliterator<E> whole, int depth) {
        Spliterator<E> prefix = depth == 0 ? null : whole.trySplit();
        if (prefix != null) {
            List<List<E>> parts = new ArrayList<>(splitUp(prefix, depth - 1));
            parts.addAll(splitUp(whole, depth - 1));
            return parts;
        }
        List<E> elements = new ArrayList<>();
        long promised = whole.getExactSizeIfKnown();
        whole.forEachRemaining(elements::add);
        assertTrue(promised == -1 || promised == elements.size(), "a SIZED part had another size");
        return List.of(elements);
    }

    /** For invariant checkers. */
    public static void require(boolean holds, String invariant) {
        if (!holds) {
            throw new AssertionError("broken invariant: " + invariant);
        }
    }

    /** Asserts that a checker rejects something, for the given reason. */
    public static void assertBroken(String invariant, Runnable check) {
        assertThat(assertThrows(AssertionError.class, check::run)).hasMessageContaining(invariant);
    }
}
