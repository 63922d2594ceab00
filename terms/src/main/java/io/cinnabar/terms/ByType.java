package io.cinnabar.terms;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.lang3.ClassUtils;

/** The functions that a user has given for some types. It is immutable. */
final class ByType<R> {
    /** In the order that they were given. */
    private final Map<Class<?>, Function<Object, R>> functions;

    ByType() {
        this(Map.of());
    }

    private ByType(Map<Class<?>, Function<Object, R>> functions) {
        this.functions = functions;
    }

    @SuppressWarnings("unchecked") // It is applied to instances of the type alone.
    <T> ByType<R> with(Class<T> type, Function<? super T, ? extends R> function) {
        requireNonNull(function, "function");
        Class<?> boxed = ClassUtils.primitiveToWrapper(requireNonNull(type, "type"));
        Map<Class<?>, Function<Object, R>> more = new LinkedHashMap<>(functions);
        more.remove(boxed);
        more.put(
                boxed,
                value -> requireNonNull(
                        function.apply((T) value), () -> "the function for " + type.getName() + " returned null"));
        return new ByType<>(more);
    }

    Set<Class<?>> types() {
        return functions.keySet();
    }

    /** Returns what applies to a value the function for its type, if there is one. It is for one thread. */
    Function<Object, Optional<R>> applier() {
        Map<Class<?>, Optional<Function<Object, R>>> chosen = new HashMap<>();
        return value -> functions.isEmpty()
                ? Optional.empty()
                : chosen.computeIfAbsent(value.getClass(), this::choose).map(function -> function.apply(value));
    }

    /** A type wins over its supertypes; of the types that remain, the one that was given last. */
    private Optional<Function<Object, R>> choose(Class<?> actual) {
        List<Class<?>> fitting =
                types().stream().filter(type -> type.isAssignableFrom(actual)).toList();
        return fitting.stream()
                .filter(type -> fitting.stream().noneMatch(other -> other != type && type.isAssignableFrom(other)))
                .reduce((earlier, later) -> later)
                .map(functions::get);
    }
}
