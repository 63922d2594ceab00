package io.cinnabar.core;

import java.io.Serializable;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** The equivalences that {@link Equivalence} offers. Their names and components are part of the serialized form. */
final class Equivalences {
    private Equivalences() {}

    record Of<T>(ToIntFunction<? super T> hasher, BiPredicate<? super T, ? super T> equality)
            implements Equivalence<T>, Serializable {
        @Override
        public int hash(T value) {
            return hasher.applyAsInt(value);
        }

        @Override
        public boolean equivalent(T left, T right) {
            return equality.test(left, right);
        }
    }

    record By<T>(Function<? super T, ?> key) implements Equivalence<T>, Serializable {
        @Override
        public int hash(T value) {
            return Objects.hashCode(key.apply(value));
        }

        @Override
        public boolean equivalent(T left, T right) {
            return Objects.equals(key.apply(left), key.apply(right));
        }
    }

    enum Identity implements Equivalence<Object> {
        INSTANCE;

        @Override
        public int hash(Object value) {
            return System.identityHashCode(value);
        }

        @Override
        public boolean equivalent(Object left, Object right) {
            return left == right;
        }
    }
}
