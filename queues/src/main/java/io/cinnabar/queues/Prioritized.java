package io.cinnabar.queues;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * An item with its priority. The least priority is served first.
 *
 * @param item not null
 * @param priority not null
 * @param <E> the type of the item
 * @param <P> the type of the priority
 */
public record Prioritized<E, P>(E item, P priority) implements Serializable {
    /** Refuses null. */
    public Prioritized {
        check(item, priority);
    }

    static void check(@Nullable Object item, @Nullable Object priority) {
        requireNonNull(item, "an item must not be null");
        if (priority == null) {
            throw new NullPointerException("the priority of " + item + " must not be null");
        }
    }
}
