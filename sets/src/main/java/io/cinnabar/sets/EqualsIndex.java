package io.cinnabar.sets;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.cinnabar.core.internal.ValueClasses;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A scratch set that asks nothing of a user's class but {@code equals}. It hashes only the JDK's value classes. */
final class EqualsIndex {
    private final List<Object> listed = new ArrayList<>();
    private final Set<Object> hashed = new HashSet<>();

    boolean contains(Object element) {
        return ValueClasses.includes(element) ? hashed.contains(element) : listed.contains(element);
    }

    /** Adds an element, and returns whether it was new. */
    @CanIgnoreReturnValue
    boolean add(Object element) {
        return ValueClasses.includes(element) ? hashed.add(element) : !listed.contains(element) && listed.add(element);
    }
}
