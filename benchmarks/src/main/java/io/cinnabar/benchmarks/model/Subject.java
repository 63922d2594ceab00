package io.cinnabar.benchmarks.model;

import java.util.Comparator;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A container type under measurement.
 *
 * @param factory makes its adapter, given an order; lazy, so that a fork loads one library alone
 * @param compares whether it puts its keys in that order
 * @param quadratic the operations that take it quadratic time, which are skipped at large sizes
 * @param holdsNegatives whether it can hold a negative number
 * @param faulty the operations at which it gives wrong answers, and is left out
 */
public record Subject<A>(
        String name,
        Role role,
        Function<Comparator<Object>, ? extends A> factory,
        boolean compares,
        Set<String> quadratic,
        boolean holdsNegatives,
        Set<String> faulty) {
    /** The largest size at which a quadratic cell is run. */
    public static final int QUADRATIC_LIMIT = 20_000;

    public static <A> Subject<A> of(String name, Role role, Supplier<? extends A> adapter, String... quadratic) {
        return new Subject<>(name, role, order -> adapter.get(), false, Set.of(quadratic), true, Set.of());
    }

    /** For a type that compares its keys. */
    public static <A> Subject<A> sorted(
            String name, Role role, Function<Comparator<Object>, ? extends A> adapter, String... quadratic) {
        return new Subject<>(name, role, adapter, true, Set.of(quadratic), true, Set.of());
    }

    public A adapter() {
        return adapter(Adapter.NATURAL);
    }

    public A adapter(Comparator<Object> order) {
        return factory.apply(order);
    }

    public Subject<A> withoutNegatives() {
        return new Subject<>(name, role, factory, compares, quadratic, false, faulty);
    }

    public Subject<A> wrongAt(String operation) {
        return new Subject<>(name, role, factory, compares, quadratic, holdsNegatives, Set.of(operation));
    }

    /** Returns this subject, with these quadratic operations in place of its own. */
    public Subject<A> quadraticAt(Set<String> operations) {
        return new Subject<>(name, role, factory, compares, operations, holdsNegatives, faulty);
    }

    public Subject<A> as(Role other) {
        return new Subject<>(name, other, factory, compares, quadratic, holdsNegatives, faulty);
    }

    public boolean bears(String operation, int size) {
        String kind = operation.equals(CommonOperations.GROW_ASCENDING) ? CommonOperations.GROW : operation;
        return size <= QUADRATIC_LIMIT || !quadratic.contains(kind);
    }
}
