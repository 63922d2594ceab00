package io.cinnabar.queues;

/** The representations of {@link PersistentQueue}, for choosing one at run time. */
public enum QueueRepresentation {
    /** {@link ChunkedQueue}, the default. */
    CHUNKED,
    /** {@link BatchedQueue}. */
    BATCHED;

    /** O(1). Returns the empty queue. */
    public <E> PersistentQueue<E> empty() {
        return switch (this) {
            case CHUNKED -> ChunkedQueue.empty();
            case BATCHED -> BatchedQueue.empty();
        };
    }
}
