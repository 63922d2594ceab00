package io.cinnabar.forms;

import java.util.Comparator;

/** The unchecked cast, for code that learns the types of elements only at run time. */
public final class Casts {
    private Casts() {}

    /** Returns its argument. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public static <T> T cast(Object value) {
        return (T) value;
    }

    /** Returns the natural order, which fails on elements that have none. */
    public static Comparator<Object> naturalOrder() {
        return cast(Comparator.<String>naturalOrder());
    }
}
