package io.cinnabar.core.errors;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names a type's own method for a mutator that it inherits. Each mutator is refused once, for all the types that share
 * a JDK interface, and {@link Errors#refused} reads this to give the right advice.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Repeatable(Instead.All.class)
public @interface Instead {
    /** The mutators. One that takes an index, and has a namesake that does not, is written as {@code add(index)}. */
    String[] of();

    /** What to call. */
    String call();

    /** Holds several. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    @interface All {
        /** The advice. */
        Instead[] value();
    }
}
