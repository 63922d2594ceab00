package io.cinnabar.core.keys;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Set;
import java.util.UUID;

/** The JDK's value classes, of which Cinnabar may assume more than of a user's class. */
public final class ValueClasses {
    private static final Set<Class<?>> FINAL = Set.of(
            String.class,
            Integer.class,
            Long.class,
            Short.class,
            Byte.class,
            Character.class,
            Boolean.class,
            Double.class,
            Float.class,
            UUID.class,
            LocalDate.class,
            Instant.class);

    private ValueClasses() {}

    /** Returns whether the value equals only its own class, with a {@code hashCode} and a natural order that agree. */
    public static boolean includes(Object value) {
        return FINAL.contains(value.getClass()) || value instanceof Enum<?>;
    }
}
