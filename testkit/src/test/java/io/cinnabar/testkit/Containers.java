package io.cinnabar.testkit;

import io.cinnabar.core.Equivalence;
import io.cinnabar.maps.Interval;
import io.cinnabar.queues.Prioritized;
import io.cinnabar.sets.IntEncoding;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Fills a container of each class in {@link Samples} with given keys, by whichever of its factories takes them. */
final class Containers {
    static final Equivalence<Object> BY_EQUALS = Equivalence.by(key -> key);
    static final IntEncoding<Integer> AS_IT_IS = IntEncoding.of(value -> value, code -> code);

    private Containers() {}

    /** Returns the containers that can hold the keys, by the simple names of their classes. */
    static Map<String, Object> of(List<?> keys) {
        Map<String, Object> all = new TreeMap<>();
        Samples.all().forEach((name, sample) -> of(sample.getClass(), keys).ifPresent(made -> all.put(name, made)));
        return all;
    }

    /** In a map each key is its own value. */
    static Optional<Object> of(Class<?> type, List<?> keys) {
        List<Object> sources = List.of(
                keys,
                mapOf(keys, key -> key),
                mapOf(keys, List::of),
                keys.stream().map(List::of).toList(),
                keys.stream().map(key -> Map.entry(key, key)).toList(),
                keys.stream().map(key -> new Prioritized<>(key, key)).toList(),
                keys.stream()
                        .map(key -> Map.entry(new Interval(key.hashCode(), key.hashCode()), key))
                        .toList(),
                BY_EQUALS,
                AS_IT_IS);
        List<Method> factories = Stream.of(type.getMethods())
                .filter(method -> method.getName().matches("copyOf|ofClasses|ofRows"))
                .sorted(Comparator.comparing(Method::getParameterCount).thenComparing(Reflected::signature))
                .toList();
        for (Method factory : factories) {
            for (Object[] arguments : Reflected.arguments(
                    factory,
                    wanted -> sources.stream().filter(wanted::isInstance).toList())) {
                try {
                    return Optional.of(Reflected.call(factory, null, arguments));
                } catch (ClassCastException | IllegalArgumentException unsuitable) {
                    // The next source may suit it.
                }
            }
        }
        return Optional.empty();
    }

    private static Map<Object, Object> mapOf(List<?> keys, Function<Object, Object> value) {
        Map<Object, Object> map = new LinkedHashMap<>();
        keys.forEach(key -> map.put(key, value.apply(key)));
        return map;
    }
}
