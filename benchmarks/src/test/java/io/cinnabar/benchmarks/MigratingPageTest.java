package io.cinnabar.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cinnabar.arrays.BtArray;
import io.cinnabar.core.Partition;
import io.cinnabar.lists.PersistentList;
import io.cinnabar.maps.PersistentBimap;
import io.cinnabar.maps.PersistentMap;
import io.cinnabar.sets.PersistentBag;
import io.cinnabar.sets.PersistentSet;
import io.cinnabar.sets.PersistentSortedSet;
import io.cinnabar.sets.Ranges;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kotlin.collections.CollectionsKt;
import kotlin.collections.MapsKt;
import kotlin.collections.SetsKt;
import org.junit.jupiter.api.Test;

/**
 * What the page for other libraries' users says is so: of Cinnabar, and of those libraries, which only this module has.
 * Kotlin's extensions are called here as the static methods that they compile to.
 */
class MigratingPageTest {
    private static final Pattern NAME = Pattern.compile("`([\\w.]+)[^`]*`");

    /** For each column, where its types are. */
    private static final List<List<String>> PACKAGES = List.of(
            List.of("io.vavr.collection"),
            List.of("org.pcollections"),
            List.of("com.google.common.collect"),
            List.of("kotlin.collections", "java.util"),
            List.of("io.cinnabar.lists", "io.cinnabar.sets", "io.cinnabar.maps", "io.cinnabar.queues"));

    /** For each table of calls and each column, the types that have its methods. */
    private static final Map<String, List<String>> RECEIVERS = Map.of(
            "Lists", List.of("Vector", "TreePVector", "ImmutableList", "CollectionsKt List", "PersistentList"),
            "Sets", List.of("HashSet", "PSet", "ImmutableSet", "CollectionsKt SetsKt", "PersistentSet"),
            "Maps", List.of("HashMap", "PMap", "ImmutableMap", "CollectionsKt MapsKt", "PersistentMap"));

    private final PersistentList<String> list = PersistentList.of("a", "b", "c");

    @Test
    void everyTypeAndMethodExists() throws IOException {
        String section = "";
        int checked = 0;
        for (String line : Files.readAllLines(Path.of("../docs/migrating.md"))) {
            section = line.startsWith("## ") ? line.substring(3) : section;
            if (!line.startsWith("| ") || section.endsWith("Kotlin")) {
                continue;
            }
            List<String> cells = List.of(line.split("\\|", -1));
            for (int column = 1; column < cells.size(); column++) {
                // The notes speak of Cinnabar.
                int library = Math.min(column, PACKAGES.size()) - 1;
                for (String name : names(cells.get(column))) {
                    int dot = name.indexOf('.');
                    if (section.equals("Types")) {
                        assertThat(type(library, name)).as(line).isPresent();
                    } else {
                        String types = dot < 0 ? RECEIVERS.get(section).get(library) : name.substring(0, dot);
                        assertThat(methods(library, types)).as(line).contains(name.substring(dot + 1));
                    }
                    checked++;
                }
            }
        }
        assertThat(checked).isGreaterThan(200);
    }

    /** A new method with the name of one of Kotlin's extensions must be weighed, and then named on the page. */
    @Test
    void everyHiddenExtensionIsNamed() throws IOException {
        String page = Files.readString(Path.of("../docs/migrating.md"));
        Set<String> hidden = methods(4, "PersistentList PersistentSortedSet PersistentSortedMap PersistentQueue");
        hidden.retainAll(methods(3, "CollectionsKt SetsKt MapsKt"));
        hidden.removeAll(methods(3, "List NavigableSet NavigableMap"));
        // These hide nothing: they take other arguments, are static, or are the JDK's.
        hidden.removeAll(List.of("find", "findLast", "groupingBy", "removeFirst", "removeLast"));
        assertThat(names(page.substring(page.indexOf("## Calling from Kotlin"))))
                .containsAll(hidden);
    }

    @Test
    void lambdasTakeOtherArgumentsThanKotlins() {
        assertEquals("abc", CollectionsKt.foldRight(list, "", (x, y) -> x + y));
        assertEquals("cba", list.foldRight("", (x, y) -> x + y));
        PersistentMap<String, Integer> map = PersistentMap.of("a", 1);
        assertEquals(Map.of("a", "a=1"), MapsKt.mapValues(map, Object::toString));
        assertEquals(Map.of("a", "1"), map.mapValues(Object::toString));
        PersistentBimap<String, Integer> bimap = PersistentBimap.of("a", 1);
        assertEquals(Map.of("a=1!", 1), MapsKt.mapKeys(bimap, it -> it + "!"));
        assertEquals(Map.of("a!", 1), bimap.mapKeys(it -> it + "!"));
    }

    @Test
    void whatKotlinCutsShortThrows() {
        assertEquals(list.takeAtMost(5), CollectionsKt.take(list, 5));
        assertEquals(list.dropAtMost(5), CollectionsKt.drop(list, 5));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> list.take(5));
        assertThatIndexOutOfBoundsException().isThrownBy(() -> list.drop(5));
        assertThat(CollectionsKt.zip(list, List.of(1))).hasSize(1);
        assertThatIllegalArgumentException().isThrownBy(() -> list.zip(List.of(1)));
    }

    @Test
    void resultsAreOfOtherKindsThanKotlins() {
        PersistentSet<Integer> set = PersistentSortedSet.of(3, 5);
        assertEquals(List.of(1, 1), CollectionsKt.map(set, i -> i % 2));
        assertEquals(Set.of(1), set.map(i -> i % 2));
        assertThat(CollectionsKt.union(set, List.of(4))).containsExactly(3, 5, 4);
        assertThat(set.union(List.of(4))).containsExactly(3, 4, 5);

        PersistentBag<Integer> bag = PersistentBag.of(1, 1);
        assertThat(CollectionsKt.intersect(bag, bag)).containsExactly(1);
        assertThat(bag.intersect(bag)).containsExactly(1, 1);
        assertEquals(List.of(1), CollectionsKt.distinct(bag));
        assertEquals(Set.of(1), bag.distinct());

        assertEquals(new kotlin.Pair<>(List.of("a"), List.of("b", "c")), CollectionsKt.partition(list, "a"::equals));
        assertEquals(new Partition<>(List.of("a"), List.of("b", "c")), list.partition("a"::equals));
        List<String> mutable = new ArrayList<>(list);
        CollectionsKt.reverse(mutable);
        assertEquals(mutable, list.reverse());

        BtArray<Integer> array = BtArray.of(1, 3);
        assertEquals(-2, CollectionsKt.binarySearch(array, 2, Comparator.<Integer>naturalOrder(), 0, 2));
        assertEquals(OptionalInt.empty(), array.binarySearch(2, Comparator.naturalOrder()));
        Iterable<Integer> ten = Ranges.of(10);
        assertEquals(Set.of(1, 2, 10), SetsKt.<Integer>plus(Ranges.of(1, 2), ten));
        assertEquals(Set.of(11, 12), Ranges.of(1, 2).plus(Ranges.of(10)));
    }

    @Test
    void theOtherNamesakesAgreeWithKotlins() {
        for (int count = 0; count < 5; count++) {
            assertEquals(CollectionsKt.takeLast(list, count), list.takeLast(count));
            assertEquals(CollectionsKt.dropLast(list, count), list.dropLast(count));
            for (int step = 1; step < 4; step++) {
                assertEquals(
                        CollectionsKt.windowed(list, count + 1, step, false),
                        list.windows(count + 1, step).toList());
            }
        }
        assertThatIllegalArgumentException().isThrownBy(() -> CollectionsKt.takeLast(list, -1));
        assertThatIllegalArgumentException().isThrownBy(() -> list.takeLast(-1));
        for (String passing : List.of("", "a", "ac", "bc", "abc")) {
            assertEquals(CollectionsKt.takeWhile(list, passing::contains), list.takeWhile(passing::contains));
            assertEquals(CollectionsKt.dropWhile(list, passing::contains), list.dropWhile(passing::contains));
            assertEquals(CollectionsKt.takeLastWhile(list, passing::contains), list.takeLastWhile(passing::contains));
            assertEquals(CollectionsKt.dropLastWhile(list, passing::contains), list.dropLastWhile(passing::contains));
            assertEquals(CollectionsKt.filter(list, passing::contains), list.filter(passing::contains));
        }
        assertEquals(CollectionsKt.fold(list, "", (x, y) -> x + y), list.fold("", (x, y) -> x + y));
    }

    @Test
    void theNotesOnVavrHold() {
        var vector = io.vavr.collection.Vector.ofAll(list);
        assertEquals(vector.patch(1, List.of("x"), 1).asJava(), list.withSpliced(1, 2, List.of("x")));
        assertEquals(vector.take(5).asJava(), list.takeAtMost(5));
        assertEquals(vector.takeRight(5).asJava(), list.takeLast(5));
        assertEquals(
                io.vavr.collection.HashMap.of("a", 1)
                        .merge(io.vavr.collection.HashMap.of("a", 2))
                        .toJavaMap(),
                PersistentMap.of("a", 1).union(Map.of("a", 2), (a, b) -> a));
    }

    private static List<String> names(String text) {
        return Pattern.compile("`[^`]+`")
                .matcher(text)
                .results()
                .flatMap(code -> NAME.matcher(code.group()).results())
                .map(name -> name.group(1))
                .toList();
    }

    /** Kotlin's inline functions are private methods of their classes' hidden superclasses. */
    private static Set<String> methods(int library, String types) {
        Set<String> names = new HashSet<>();
        for (String name : types.split(" ", -1)) {
            Class<?> type = type(library, name).orElseThrow();
            Stream.of(type.getMethods()).map(Method::getName).forEach(names::add);
            for (; type.getName().startsWith("kotlin."); type = type.getSuperclass()) {
                Stream.of(type.getDeclaredMethods()).map(Method::getName).forEach(names::add);
            }
        }
        return names;
    }

    private static Optional<Class<?>> type(int library, String name) {
        for (String place : PACKAGES.get(library)) {
            if (MigratingPageTest.class.getResource("/" + place.replace('.', '/') + "/" + name + ".class") != null) {
                try {
                    return Optional.of(Class.forName(place + "." + name));
                } catch (ClassNotFoundException e) {
                    throw new AssertionError(e);
                }
            }
        }
        return Optional.empty();
    }
}
