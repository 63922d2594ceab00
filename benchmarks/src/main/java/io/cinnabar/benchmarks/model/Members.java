package io.cinnabar.benchmarks.model;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** A {@link MemberAdapter} made of functions, for the types that have few operations to measure. */
public record Members<C>(
        Function<List<Object>, C> builder,
        Function<C, Iterable<?>> keys,
        BiPredicate<C, Object> tester,
        BiFunction<C, Object, C> adder,
        BiFunction<C, Object, C> remover)
        implements MemberAdapter<C> {
    /** Returns the columns of a group of such types. */
    public static List<Operation<MemberAdapter<?>>> operations() {
        return List.of(
                CommonOperations.contains(),
                CommonOperations.with(),
                CommonOperations.without(),
                CommonOperations.build());
    }

    /** Returns the adapter of a type that is built by adding one key after another. */
    public static <C> Members<C> growing(
            C empty,
            Function<C, Iterable<?>> keys,
            BiPredicate<C, Object> tester,
            BiFunction<C, Object, C> adder,
            BiFunction<C, Object, C> remover) {
        return new Members<>(all -> Adapter.fold(empty, all, adder), keys, tester, adder, remover);
    }

    @Override
    public C build(List<Object> all) {
        return builder.apply(all);
    }

    @Override
    public void iterate(C container, Sink sink) {
        keys.apply(container).forEach(sink::element);
    }

    @Override
    public boolean contains(C container, Object key) {
        return tester.test(container, key);
    }

    @Override
    public C with(C container, Object key) {
        return adder.apply(container, key);
    }

    @Override
    public C without(C container, Object key) {
        return remover.apply(container, key);
    }
}
