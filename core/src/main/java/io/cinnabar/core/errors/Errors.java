package io.cinnabar.core.errors;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.InvalidObjectException;
import java.util.List;
import java.util.NoSuchElementException;
import org.apache.commons.lang3.ClassUtils;
import org.jspecify.annotations.Nullable;

/** The errors that every cluster reports in the same words. */
public final class Errors {
    private Errors() {}

    /** For a mutator inherited from the JDK. */
    public static UnsupportedOperationException readOnly(String called, String instead) {
        return new UnsupportedOperationException(
                called + " cannot change a persistent container: call " + instead + " and keep its result");
    }

    /** Like {@link #readOnly}, with the advice of the container's nearest {@link Instead}, if it has one. */
    public static UnsupportedOperationException refused(Object container, String mutator, String usually) {
        return readOnly(mutator.replace("(index)", ""), advice(container, mutator, usually));
    }

    /** Returns what to call in place of a mutator. */
    public static String advice(Object container, String mutator, String usually) {
        for (Class<?> type : ClassUtils.hierarchy(container.getClass(), ClassUtils.Interfaces.INCLUDE)) {
            for (Instead advice : type.getDeclaredAnnotationsByType(Instead.class)) {
                if (List.of(advice.of()).contains(mutator)) {
                    return advice.call();
                }
            }
        }
        return usually;
    }

    /** For an operation that needs an element of an empty {@code container}. */
    public static NoSuchElementException empty(String container) {
        return new NoSuchElementException("the " + container + " is empty");
    }

    /** For a stream that holds a container's own fields, which no release writes. */
    public static InvalidObjectException proxyRequired() {
        return new InvalidObjectException("a container is read through its serialized form, not field by field");
    }

    /** Returns the element, unless it is null. */
    @CanIgnoreReturnValue
    public static <E> E checkElement(@Nullable E element) {
        if (element == null) {
            throw new NullPointerException("an element must not be null");
        }
        return element;
    }

    /** Returns the key, unless it is null. */
    @CanIgnoreReturnValue
    public static <K> K checkKey(@Nullable K key) {
        if (key == null) {
            throw new NullPointerException("a key must not be null");
        }
        return key;
    }

    /** Returns the value of a key, unless it is null. */
    @CanIgnoreReturnValue
    public static <V> V checkValue(@Nullable V value, @Nullable Object key) {
        if (value == null) {
            throw new NullPointerException("the value of the key " + key + " must not be null");
        }
        return value;
    }

    /** For a key that had to be present. */
    public static NoSuchElementException absentKey(@Nullable Object key) {
        return new NoSuchElementException("there is no key " + key);
    }

    /** For a key that had to be absent. */
    public static IllegalArgumentException duplicateKey(Object key, Object old, Object value) {
        return new IllegalArgumentException("the key " + key + " has two values: " + old + " and " + value);
    }

    /** Returns the size, unless an {@code int} cannot hold it. */
    @CanIgnoreReturnValue
    public static int checkSize(long size) {
        if (size > Integer.MAX_VALUE) {
            throw new IllegalStateException(
                    "a size of " + size + " would pass the limit of " + Integer.MAX_VALUE + " elements");
        }
        return (int) size;
    }

    /** For a range whose start lies beyond its end. */
    public static IllegalArgumentException reversedRange(Object from, Object to) {
        return new IllegalArgumentException("the range is reversed: it starts at " + from + " and ends at " + to);
    }

    /** Returns what a user's function gave for an argument, unless it is null. */
    public static <R> R checkResult(@Nullable R result, Object argument) {
        if (result == null) {
            throw new NullPointerException("the function returned null for " + argument);
        }
        return result;
    }
}
