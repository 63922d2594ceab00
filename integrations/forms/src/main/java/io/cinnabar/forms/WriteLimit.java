package io.cinnabar.forms;

import io.cinnabar.arrays.Grid;
import io.cinnabar.core.errors.Limits;
import java.io.Serial;
import java.lang.ref.Reference;
import java.util.Collection;
import java.util.function.BooleanSupplier;

/** The limits on writing a container element by element, since a few bytes of memory can stand for billions. */
public final class WriteLimit {
    /** No element takes less: two bytes, in a buffer and then in the result. */
    private static final int BYTES_AN_ELEMENT = 4;

    private static final int RESERVE_BYTES = 2 << 20;

    private WriteLimit() {}

    /** The writing of a container. */
    public interface Writing<X extends Exception> {
        /** Writes it. */
        void run() throws X;
    }

    /** The refusal, which names the limit. */
    public static final class Passed extends IllegalStateException {
        @Serial
        private static final long serialVersionUID = 1;

        private Passed(String message) {
            super(message);
        }
    }

    /**
     * Writes a container's elements one by one.
     *
     * @param inMemory whether the output is known to stay in the heap, so that a refusal can come at once
     * @throws Passed if there are too many for any output, or for the heap
     */
    public static <X extends Exception> void write(Object container, BooleanSupplier inMemory, Writing<X> writing)
            throws X {
        long count = count(container);
        if (count < Limits.MANY) {
            writing.run();
            return;
        }
        if (count > Integer.MAX_VALUE) {
            throw new Passed("writing " + count + " elements one by one would pass the limit of " + Integer.MAX_VALUE);
        }
        if (count > Limits.most(BYTES_AN_ELEMENT) && inMemory.getAsBoolean()) {
            throw tooManyForTheHeap(count);
        }
        try {
            withAReserve(writing);
        } catch (OutOfMemoryError full) {
            throw tooManyForTheHeap(count);
        }
    }

    /** The caller's buffer still fills the heap when the refusal is made, so this keeps some room for it. */
    private static <X extends Exception> void withAReserve(Writing<X> writing) throws X {
        byte[] reserve = new byte[RESERVE_BYTES];
        try {
            writing.run();
        } finally {
            Reference.reachabilityFence(reserve);
        }
    }

    private static Passed tooManyForTheHeap(long count) {
        return new Passed("writing " + count + " elements to memory would pass the limit of a heap of "
                + (Runtime.getRuntime().maxMemory() >> 20) + " MB; write to a stream");
    }

    private static long count(Object container) {
        if (container instanceof Grid<?> grid) {
            return (long) grid.rows() * Math.max(1, grid.columns());
        }
        return container instanceof Collection<?> elements ? Limits.count(elements) : 0;
    }
}
