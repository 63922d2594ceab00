package io.cinnabar.core.iteration;

import java.util.Collection;

/**
 * The spliterator of a collection that is slow to read element by element, or to ask. It leads to a better stand-in.
 * The spliterator is the way to it because every cluster can ask for one, and the JDK's read-only wrappers pass it on.
 */
public interface Compact {
    /** Returns the {@link #standIn} of a collection, which for most is the collection itself. */
    static Collection<?> standInFor(Collection<?> elements) {
        return elements.spliterator() instanceof Compact compact ? compact.standIn() : elements;
    }

    /**
     * Returns a collection with the same distinct elements. For a set it is one with the same rule whose lookups are
     * not linear, in any order. For a bag or a list it has few repeats, and elements first appear in the same order.
     */
    Collection<?> standIn();
}
