package io.cinnabar.benchmarks.model;

import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * A container type under measurement.
 *
 * @param adapter lazy, so that a fork loads one library alone
 * @param quadratic the operations that take it quadratic time, which are skipped at large sizes
 * @param holds which keys of a file it can hold; it is left out if there is another
 * @param faulty the operations at which it gives wrong answers, and is left out
 */
public record Subject<A>(
        String name,
        Role role,
        Supplier<? extends A> adapter,
        Set<String> quadratic,
        Predicate<Object> holds,
        Set<String> faulty) {
    /** The largest size at which a quadratic cell is run. */
    public static final int QUADRATIC_LIMIT = 20_000;

    public static <A> Subject<A> of(String name, Role role, Supplier<? extends A> adapter, String... quadratic) {
        return new Subject<>(name, role, adapter, Set.of(quadratic), key -> true, Set.of());
    }

    public Subject<A> onlyFor(Predicate<Object> keys) {
        return new Subject<>(name, role, adapter, quadratic, keys, faulty);
    }

    public Subject<A> wrongAt(String operation) {
        return new Subject<>(name, role, adapter, quadratic, holds, Set.of(operation));
    }

    public boolean bears(String operation, int size) {
        return size <= QUADRATIC_LIMIT || !quadratic.contains(operation);
    }
}
