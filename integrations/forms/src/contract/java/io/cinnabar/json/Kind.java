package io.cinnabar.json;

import io.cinnabar.arrays.Bitmap;
import io.cinnabar.arrays.Grid;
import io.cinnabar.arrays.PersistentArray;
import io.cinnabar.arrays.VersionBitmap;
import io.cinnabar.core.PersistentCollection;
import io.cinnabar.forms.Forms;
import io.cinnabar.forms.Shape;
import io.cinnabar.forms.StandIns;
import io.cinnabar.lists.AssociationList;
import io.cinnabar.lists.OneOrMore;
import io.cinnabar.lists.PersistentList;
import io.cinnabar.maps.Digraph;
import io.cinnabar.maps.Injection;
import io.cinnabar.maps.MultiMap;
import io.cinnabar.maps.MutableHashTable;
import io.cinnabar.maps.OneOrMoreMap;
import io.cinnabar.maps.PersistentBimap;
import io.cinnabar.maps.PersistentMap;
import io.cinnabar.maps.PersistentSortedMap;
import io.cinnabar.maps.RTree;
import io.cinnabar.maps.ReadOnlyMap;
import io.cinnabar.maps.VersionStore;
import io.cinnabar.queues.PersistentPriorityQueue;
import io.cinnabar.queues.PersistentQueue;
import io.cinnabar.queues.PrioritySearchQueue;
import io.cinnabar.sets.EncodedSet;
import io.cinnabar.sets.PersistentIntSet;
import io.cinnabar.sets.PersistentSet;
import io.cinnabar.sets.PersistentSortedSet;
import io.cinnabar.testkit.Samples;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.reflect.TypeUtils;

/** One of our types, beside the JDK type that it must behave as. */
record Kind(Class<?> type, Shape shape) {
    /** Their elements are of one class, or they cannot be read afresh. {@code JsonTest} tries them. */
    private static final Set<Class<?>> SPECIAL = Set.of(
            EncodedSet.class,
            MutableHashTable.class,
            PersistentPriorityQueue.class,
            PrioritySearchQueue.class,
            RTree.class,
            Bitmap.class,
            VersionBitmap.class,
            VersionStore.class);

    /** One of each shape, and of each twin. */
    static List<Kind> few() {
        return of(Stream.of(
                PersistentList.class,
                PersistentSet.class,
                PersistentSortedSet.class,
                PersistentIntSet.class,
                PersistentMap.class,
                PersistentSortedMap.class,
                MultiMap.class,
                Grid.class,
                AssociationList.class));
    }

    static List<Kind> all() {
        return of(Stream.of(
                        few().stream().<Class<?>>map(Kind::type),
                        Stream.<Class<?>>of(
                                PersistentQueue.class,
                                PersistentArray.class,
                                PersistentCollection.class,
                                ReadOnlyMap.class),
                        Samples.all().values().stream().<Class<?>>map(Object::getClass))
                .flatMap(types -> types));
    }

    private static List<Kind> of(Stream<Class<?>> types) {
        return types.filter(type -> !SPECIAL.contains(type))
                .map(type -> new Kind(type, Forms.of(type).shape()))
                .toList();
    }

    /** Returns whether it can hold elements of a class. A graph's keys are its elements, and here keys are strings. */
    boolean holds(Class<?> element) {
        if (type == Digraph.class) {
            return element == String.class;
        }
        return shape != Shape.RUNS || element == Integer.class;
    }

    Type ours(Class<?> element) {
        return switch (type.getTypeParameters().length) {
            case 0 -> type;
            case 1 -> TypeUtils.parameterize(type, element);
            default -> TypeUtils.parameterize(type, String.class, element);
        };
    }

    Type twin(Class<?> element) {
        Type list = TypeUtils.parameterize(List.class, element);
        return switch (shape) {
            case MAP ->
                TypeUtils.parameterize(is(SortedMap.class) ? SortedMap.class : Map.class, String.class, element);
            case GROUPS -> TypeUtils.parameterize(Map.class, String.class, list);
            case ROWS -> TypeUtils.parameterize(List.class, list);
            case ENTRIES ->
                TypeUtils.parameterize(List.class, TypeUtils.parameterize(Map.Entry.class, String.class, element));
            default ->
                is(Set.class)
                        ? TypeUtils.parameterize(is(SortedSet.class) ? SortedSet.class : Set.class, element)
                        : list;
        };
    }

    /** Returns the JSON that holds some elements. Keys count up from k1. */
    String json(List<String> elements) {
        String array = "[" + String.join(",", elements) + "]";
        List<String> members = IntStream.range(0, elements.size())
                .mapToObj(at -> "'k" + (at + 1) + "':" + elements.get(at))
                .toList();
        return switch (shape) {
            case MAP -> "{" + String.join(",", members) + "}";
            case GROUPS -> elements.isEmpty() ? "{}" : "{'k1':" + array + "}";
            case ROWS -> elements.isEmpty() ? "[]" : "[" + array + "]";
            case ENTRIES ->
                members.stream().collect(Collectors.joining("},{", "[{", "}]")).replace("{}", "");
            default -> array;
        };
    }

    /** Returns a mutable twin of a container, which iterates in the same order. */
    Object twinOf(Object container) {
        Object plain = StandIns.of(shape, container, false);
        if (plain instanceof Map<?, ?> map) {
            return plain instanceof SortedMap
                    ? new TreeMap<Object, Object>(map)
                    : new LinkedHashMap<Object, Object>(map);
        }
        Collection<?> elements = (Collection<?>) plain;
        if (is(Set.class)) {
            return is(SortedSet.class) ? new TreeSet<Object>(elements) : new LinkedHashSet<Object>(elements);
        }
        return new ArrayList<Object>(elements);
    }

    /** Returns whether this type cannot hold what its twin has read. */
    boolean refuses(Object twin) {
        if (twin == null) {
            return false;
        }
        Collection<?> contents = twin instanceof Map<?, ?> map ? map.values() : (Collection<?>) twin;
        if (describe(twin, true).contains("null") || (type == OneOrMore.class && contents.isEmpty())) {
            return true;
        }
        if (shape == Shape.ENTRIES) {
            return !contents.stream().allMatch(Map.Entry.class::isInstance);
        }
        if (!shape.hasRows()) {
            return type == PersistentBimap.class && Set.copyOf(contents).size() < contents.size();
        }
        if (!contents.stream().allMatch(List.class::isInstance)) {
            return true;
        }
        List<Integer> widths =
                contents.stream().map(row -> ((List<?>) row).size()).distinct().toList();
        return is(Grid.class)
                ? widths.size() > 1
                : (type == OneOrMoreMap.class || type == Injection.class) && widths.contains(0);
    }

    /**
     * Returns the contents of a container or a twin, with their classes, and without any order that it does not keep.
     */
    String contents(Object value) {
        if (value == null) {
            return "null";
        }
        boolean ordered = is(List.class)
                || is(SortedSet.class)
                || is(PersistentQueue.class)
                || is(Grid.class)
                || type == MultiMap.class;
        Object plain = type.isInstance(value) ? twinOf(value) : value;
        if (shape.hasRows() && !is(Grid.class)) {
            // A key or class without values is no part of these.
            (plain instanceof Map<?, ?> map ? map.values() : (Collection<?>) plain).removeIf(List.of()::equals);
        }
        return describe(plain, ordered);
    }

    static String describe(Object value, boolean ordered) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> describe(entry, ordered))
                    .sorted()
                    .toList()
                    .toString();
        }
        if (value instanceof Collection<?> elements) {
            Stream<String> each = elements.stream().map(element -> describe(element, ordered));
            return (ordered ? each : each.sorted()).toList().toString();
        }
        if (value instanceof Map.Entry<?, ?> entry) {
            return entry.getKey() + "=" + describe(entry.getValue(), ordered);
        }
        return value == null ? "null" : value.getClass().getSimpleName() + " " + value;
    }

    private boolean is(Class<?> supertype) {
        return supertype.isAssignableFrom(type);
    }

    @Override
    public String toString() {
        return type.getSimpleName();
    }
}
