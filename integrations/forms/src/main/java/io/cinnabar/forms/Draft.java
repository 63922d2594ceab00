package io.cinnabar.forms;

import static io.cinnabar.forms.Casts.cast;

import java.util.Map;

/**
 * The mutable list or map that Jackson fills, and that a container is then made from.
 *
 * <p>When an element is an object id that is defined further on, Jackson leaves it out, and adds it once it has met the
 * definition. By then the container may have been made, so a sealed draft refuses.
 */
public sealed interface Draft permits ListDraft, MapDraft {
    /** Refuses all later additions. */
    void seal();

    /** Returns an empty draft for a class of some shape. */
    static Draft of(Shape shape, Class<?> type) {
        return shape.isKeyed() ? new MapDraft(type, Map.of(), false) : new ListDraft(type);
    }

    /** Returns a draft of what is to be merged into a container. A map's draft shows the old values too. */
    static Draft over(Shape shape, Object old) {
        return shape.isKeyed()
                ? new MapDraft(old.getClass(), shape.hasRows() ? StandIns.groups(old) : cast(old), shape.hasRows())
                : new ListDraft(old.getClass());
    }

    /** Returns the error for an addition to a sealed draft. */
    static IllegalStateException tooLate(Class<?> type) {
        return new IllegalStateException("An element of a " + type.getSimpleName()
                + " is an object id that is defined only after it, and what has been read cannot change."
                + " Put the definition first, or declare a JDK collection");
    }
}
