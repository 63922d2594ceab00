package io.cinnabar.core;

import static java.util.Objects.requireNonNull;

import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/**
 * A hash and an equality for a hashed container to use in place of {@code hashCode} and {@code equals}.
 *
 * <p>Equivalent values must have the same hash. Neither method is ever given null. Two containers are merged by
 * structure only if their equivalences are {@code equals}, so share one instance. A container can be serialized only if
 * its equivalence can.
 *
 * @param <T> the type of the values
 */
public interface Equivalence<T> {
    /** Returns the hash of a value. */
    int hash(T value);

    /** Returns whether two values count as the same. */
    boolean equivalent(T left, T right);

    /** Returns the equivalence made of two functions. It is serializable if they are. */
    static <T> Equivalence<T> of(ToIntFunction<? super T> hash, BiPredicate<? super T, ? super T> equivalent) {
        return new Equivalences.Of<>(requireNonNull(hash, "hash"), requireNonNull(equivalent, "equivalent"));
    }

    /** Returns the equivalence of values whose keys are equal. It is serializable if the function is. */
    static <T> Equivalence<T> by(Function<? super T, ?> key) {
        return new Equivalences.By<>(requireNonNull(key, "key"));
    }

    /** Returns the serializable equivalence under which an object is the same as itself alone. */
    static Equivalence<Object> identity() {
        return Equivalences.Identity.INSTANCE;
    }
}
