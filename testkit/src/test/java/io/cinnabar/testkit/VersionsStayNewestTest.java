package io.cinnabar.testkit;

import static io.cinnabar.testkit.Fixtures.range;
import static org.assertj.core.api.Assertions.assertThat;

import io.cinnabar.arrays.VersionArray;
import io.cinnabar.maps.PersistentMap;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Only an update makes a version type old. After anything else the next update is still O(1). */
class VersionsStayNewestTest {
    private static final String UPDATES = "with(?!Only).*|adjust|alter|union|threeWayMerge";
    private static final List<Integer> KEYS = range(0, 40);

    static Stream<String> versionTypes() {
        return Samples.all().entrySet().stream()
                .filter(sample -> !logsOf(sample.getValue()).isEmpty())
                .map(Map.Entry::getKey);
    }

    @Test
    void theyAreFound() {
        assertThat(versionTypes())
                .containsExactlyElementsOf(Samples.all().keySet().stream()
                        .filter(name -> name.startsWith("Version"))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("versionTypes")
    void noQueryAgesTheReceiver(String name) {
        Class<?> type = Samples.all().get(name).getClass();
        Supplier<Object> fresh =
                () -> Containers.of(type, KEYS).orElseGet(() -> Samples.all().get(name));
        Set<String> ageing = new TreeSet<>();
        Set<String> updates = new TreeSet<>();
        List<Object> others = others(type);
        Object container = fresh.get();
        Map<String, Object> views = Reflected.withViews(name, container);
        for (String path : views.keySet()) {
            for (Method method : Reflected.operations(views.get(path))) {
                for (Object[] arguments : Reflected.arguments(method, wanted -> candidates(wanted, others))) {
                    boolean returned = attempt(method, views.get(path), arguments);
                    if (!isNewest(container)) {
                        // A view of the same kind, such as a grid's cells, has updates of its own.
                        boolean isVersion =
                                views.get(path).getClass().getSimpleName().startsWith("Version");
                        (returned && isVersion && method.getName().matches(UPDATES) ? updates : ageing)
                                .add(path + "." + method.getName());
                        container = fresh.get();
                        views = Reflected.withViews(name, container);
                    }
                }
            }
        }
        assertThat(ageing).isEmpty();
        if (!name.equals("VersionStore")) {
            assertThat(updates).as("an update is seen to age it").isNotEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("versionTypes")
    void nothingAgesAnArgument(String name) {
        Object sample = Samples.all().get(name);
        Object container = Containers.of(sample.getClass(), KEYS).orElse(sample);
        List<Object> views = List.copyOf(Reflected.withViews(name, container).values());
        for (List<Integer> keys : List.of(List.of(1), range(1, 41))) {
            Containers.of(keys).forEach((other, receiver) -> {
                for (Method method : Reflected.operations(receiver)) {
                    for (Object[] arguments : Reflected.arguments(method, wanted -> candidates(wanted, views))) {
                        // The JDK's mutators may change a mutable receiver, which does no harm here.
                        attempt(method, receiver, arguments);
                        assertThat(isNewest(container))
                                .as("after %s.%s", other, method.getName())
                                .isTrue();
                    }
                }
            });
        }
    }

    /** Tables of the same class and about the same size are merged by their buckets, and all others by their keys. */
    private static List<Object> others(Class<?> type) {
        List<Object> others =
                new ArrayList<>(List.of(List.of(1), Set.of(1, 2, 99), Map.of(1, 7), Map.of(1, 1, 99, 99)));
        for (List<Integer> keys : List.of(List.of(1), List.of(1, 99), range(1, 40), range(1, 41), range(1, 200))) {
            Containers.of(type, keys).ifPresent(other -> {
                others.add(other);
                if (other instanceof PersistentMap<?, ?> map) {
                    others.add(map.keySet());
                }
            });
        }
        return others;
    }

    private static List<?> candidates(Class<?> type, List<Object> containers) {
        if (type == Object.class) {
            return List.of(1, 2, containers.get(containers.size() - 1));
        }
        return Stream.concat(
                        containers.stream().filter(type::isInstance),
                        Reflected.plainArguments(type, Integer.MAX_VALUE).stream())
                .toList();
    }

    private static boolean attempt(Method method, Object receiver, Object[] arguments) {
        try {
            if (Reflected.call(method, receiver, arguments) instanceof Collection<?> result) {
                assertThat(result.toArray()).hasSize(result.size());
            }
            return true;
        } catch (RuntimeException unsuitable) {
            return false;
        }
    }

    private static boolean isNewest(Object container) {
        return logsOf(container).stream().allMatch(VersionArray::isNewest);
    }

    /** Returns the version arrays that a container's fields lead to. */
    private static List<VersionArray<?>> logsOf(Object value) {
        if (value instanceof VersionArray<?> array) {
            return List.of(array);
        }
        List<VersionArray<?>> logs = new ArrayList<>();
        if (value != null && value.getClass().getName().startsWith("io.cinnabar.") && !(value instanceof Enum)) {
            for (Field field : FieldUtils.getAllFields(value.getClass())) {
                if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
                    try {
                        logs.addAll(logsOf(field.get(value)));
                    } catch (IllegalAccessException e) {
                        throw new LinkageError(field.toString(), e);
                    }
                }
            }
        }
        return logs;
    }
}
