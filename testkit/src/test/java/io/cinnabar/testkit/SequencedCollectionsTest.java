package io.cinnabar.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The methods that JDK 21 adds. They are called by reflection, because the tests are compiled for 17. */
@EnabledForJreRange(min = JRE.JAVA_21)
class SequencedCollectionsTest {
    static Stream<Object> collections() {
        return Samples.all().values().stream()
                .flatMap(sample ->
                        sample instanceof NavigableMap<?, ?> map ? Stream.of(map.keySet()) : Stream.of(sample))
                .filter(sample -> sample instanceof List || sample instanceof SortedSet);
    }

    static Stream<Object> maps() {
        return Samples.all().values().stream().filter(SortedMap.class::isInstance);
    }

    @ParameterizedTest
    @MethodSource("collections")
    void aCollectionHasEndsAndAReverse(Collection<?> collection) throws Throwable {
        List<Object> backwards = new ArrayList<>(collection);
        Collections.reverse(backwards);
        Collection<?> reversed = (Collection<?>) call("Collection", collection, "reversed");
        assertEquals(backwards, List.copyOf(reversed));
        assertEquals(backwards.get(0), call("Collection", collection, "getLast"));
        assertEquals(backwards.get(0), call("Collection", reversed, "getFirst"));
        assertEquals(collection.iterator().next(), call("Collection", collection, "getFirst"));
        for (Object view : List.of(collection, reversed)) {
            assertThrows(UnsupportedOperationException.class, () -> call("Collection", view, "removeFirst"));
            assertThrows(
                    UnsupportedOperationException.class, () -> call("Collection", view, "addLast", backwards.get(0)));
        }
    }

    @ParameterizedTest
    @MethodSource("maps")
    void aMapHasAReverse(SortedMap<?, ?> map) throws Throwable {
        assertEquals("{oak=300, ash=80}", call("Map", map, "reversed").toString());
        assertEquals(300, call("Collection", call("Map", map, "sequencedValues"), "getLast"));
        assertThatThrownBy(() -> call("Map", map, "putFirst", "a", 1)).hasMessageContaining("call with");
    }

    @CanIgnoreReturnValue
    private static Object call(String kind, Object target, String name, Object... arguments) throws Throwable {
        try {
            return Class.forName("java.util.Sequenced" + kind)
                    .getMethod(
                            name, Stream.of(arguments).map(any -> Object.class).toArray(Class<?>[]::new))
                    .invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }
}
