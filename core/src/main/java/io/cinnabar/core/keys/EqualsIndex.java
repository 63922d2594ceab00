package io.cinnabar.core.keys;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A scratch set that asks nothing of a user's class but {@code equals}. It hashes only the JDK's value classes, and
 * pairs of them.
 */
public final class EqualsIndex {
    private final List<Object> listed = new ArrayList<>();
    private final Set<Object> hashed = new HashSet<>();

    /** Makes an empty index. */
    public EqualsIndex() {}

    /** O(n). Returns the index of elements that are not null. */
    public static EqualsIndex of(Iterable<?> elements) {
        EqualsIndex index = new EqualsIndex();
        elements.forEach(element -> {
            if (isHashed(element)) {
                index.hashed.add(Scratch.keyOf(element));
            } else {
                index.listed.add(element);
            }
        });
        return index;
    }

    /** Returns whether an equal element was added. */
    public boolean contains(@Nullable Object element) {
        return element != null
                && (isHashed(element) ? hashed.contains(Scratch.keyOf(element)) : listed.contains(element));
    }

    /** Adds an element, and returns whether it was new. */
    public boolean add(Object element) {
        return isHashed(element)
                ? hashed.add(Scratch.keyOf(element))
                : !listed.contains(element) && listed.add(element);
    }

    private static boolean isHashed(@Nullable Object element) {
        return element != null
                && (ValueClasses.includes(element)
                        || (element instanceof Map.Entry<?, ?> pair
                                && isHashed(pair.getKey())
                                && isHashed(pair.getValue())));
    }
}
