package io.cinnabar.terms.view;

import io.cinnabar.arrays.Bitmap;
import io.cinnabar.arrays.Grid;
import io.cinnabar.arrays.VersionBitmap;
import io.cinnabar.maps.Digraph;
import io.cinnabar.maps.Injection;
import io.cinnabar.maps.MultiMap;
import io.cinnabar.maps.OneOrMoreMap;
import io.cinnabar.maps.SetMultiMap;
import io.cinnabar.maps.VersionStore;
import io.cinnabar.queues.PersistentPriorityQueue;
import io.cinnabar.queues.PersistentQueue;
import io.cinnabar.queues.PrioritySearchQueue;
import io.cinnabar.sets.EncodedSet;
import io.cinnabar.sets.EquivalenceClasses;
import io.cinnabar.sets.PersistentBag;
import io.cinnabar.sets.PersistentIntSet;
import io.cinnabar.terms.Term.Kind;
import java.lang.reflect.Array;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table of containers. One that is a {@code Collection} or a {@code Map} needs no row of its own. */
final class Containers {
    private static final Container<Object> ARRAY =
            indexed("Array", Object.class, Array::getLength, Array::get, Containers::element);

    /** The first row that covers a class is its shape. */
    private static final List<Container<?>> ROWS = List.of(
            new Container<List<?>>(
                    Kind.SEQUENCE,
                    "List",
                    List.class,
                    Containers::count,
                    List::iterator,
                    List::get,
                    Containers::element),
            collection("Set", Set.class),
            collection("Queue", Queue.class),
            collection("Queue", PersistentQueue.class),
            collection("Queue", PersistentPriorityQueue.class),
            collection("Queue", PrioritySearchQueue.class),
            Containers.<PersistentBag<?>>map(
                    "Bag", PersistentBag.class, PersistentBag::counts, type -> Declared.of(Integer.class)),
            collection("Collection", Collection.class),
            Containers.<Map<?, ?>>map("Map", Map.class, map -> map, type -> type.argument(1)),
            Containers.<MultiMap<?, ?>>map("MultiMap", MultiMap.class, MultiMap::asMap, many(List.class, 1)),
            Containers.<OneOrMoreMap<?, ?>>map(
                    "MultiMap", OneOrMoreMap.class, OneOrMoreMap::asMap, many(List.class, 1)),
            Containers.<SetMultiMap<?, ?>>map("MultiMap", SetMultiMap.class, SetMultiMap::asMap, many(Set.class, 1)),
            Containers.<Digraph<?>>map("Digraph", Digraph.class, Digraph::asMap, many(Set.class, 0)),
            new Container<Injection<?, ?>>(
                    Kind.MAP,
                    "Injection",
                    Injection.class,
                    Injection::size,
                    Containers::owned,
                    null,
                    entries(many(Collection.class, 1))),
            new Container<VersionStore>(
                    Kind.MAP,
                    "VersionStore",
                    VersionStore.class,
                    VersionStore::size,
                    store -> Lazily.map(store.refs().iterator(), ref -> Map.entry(ref, store.get(ref))),
                    null,
                    type -> Declared.of(
                            Map.Entry.class, List.of(Declared.of(VersionStore.Ref.class), Declared.UNKNOWN))),
            new Container<EquivalenceClasses<?>>(
                    Kind.SEQUENCE,
                    "EquivalenceClasses",
                    EquivalenceClasses.class,
                    EquivalenceClasses::classCount,
                    Containers::classes,
                    null,
                    many(Set.class, 0)),
            Containers.<Grid<?>>indexed("Grid", Grid.class, Grid::rows, Containers::row, many(List.class, 0)),
            indexed("Bitmap", Bitmap.class, Bitmap::length, Bitmap::get, always(boolean.class)),
            indexed("Bitmap", VersionBitmap.class, VersionBitmap::length, VersionBitmap::get, always(boolean.class)),
            new Container<BitSet>(
                    Kind.SEQUENCE,
                    "BitSet",
                    BitSet.class,
                    BitSet::cardinality,
                    bits -> bits.stream().iterator(),
                    null,
                    always(int.class)),
            Containers.<Optional<?>>optional(Optional.class, Optional::stream, Containers::element),
            optional(OptionalInt.class, OptionalInt::stream, always(int.class)),
            optional(OptionalLong.class, OptionalLong::stream, always(long.class)),
            optional(OptionalDouble.class, OptionalDouble::stream, always(double.class)));

    private Containers() {}

    static @Nullable Shape find(Class<?> type) {
        return type.isArray()
                ? ARRAY
                : ROWS.stream().filter(row -> row.covers(type)).findFirst().orElse(null);
    }

    static boolean hasName(String name) {
        return ARRAY.name().equals(name)
                || ROWS.stream().anyMatch(row -> row.name().equals(name));
    }

    private static Container<?> collection(String name, Class<?> type) {
        return new Container<Collection<?>>(
                Kind.SEQUENCE,
                name,
                asCollectionClass(type),
                Containers::count,
                Collection::iterator,
                null,
                declared -> declared.as(Collection.class).argument(0));
    }

    @SuppressWarnings("unchecked") // It only tests instances, and each of those is a collection.
    private static Class<Collection<?>> asCollectionClass(Class<?> type) {
        return (Class<Collection<?>>) type;
    }

    private static <T> Container<T> indexed(
            String name,
            Class<? super T> type,
            ToIntFunction<T> size,
            Container.Indexer<T> indexer,
            UnaryOperator<Declared> itemType) {
        return new Container<>(
                Kind.SEQUENCE,
                name,
                type,
                size::applyAsInt,
                value -> Lazily.indexed(size.applyAsInt(value), index -> indexer.at(value, (int) index)),
                indexer,
                itemType);
    }

    /** A row for what is seen as a map, whose keys have the container's first type argument. */
    private static <T> Container<T> map(
            String name, Class<? super T> type, Function<T, Map<?, ?>> view, UnaryOperator<Declared> valueType) {
        return new Container<>(
                Kind.MAP,
                name,
                type,
                value -> view.apply(value).size(),
                value -> view.apply(value).entrySet().iterator(),
                null,
                entries(valueType));
    }

    private static <T> Container<T> optional(
            Class<? super T> type, Function<T, BaseStream<?, ?>> content, UnaryOperator<Declared> itemType) {
        return new Container<>(
                Kind.OPTIONAL,
                type.getSimpleName(),
                type,
                value -> content.apply(value).iterator().hasNext() ? 1 : 0,
                value -> content.apply(value).iterator(),
                null,
                itemType);
    }

    private static Declared element(Declared type) {
        return type.argument(0);
    }

    private static UnaryOperator<Declared> always(Class<?> itemType) {
        return type -> Declared.of(itemType);
    }

    private static UnaryOperator<Declared> many(Class<?> collection, int argument) {
        return type -> Declared.of(collection, List.of(type.argument(argument)));
    }

    private static UnaryOperator<Declared> entries(UnaryOperator<Declared> valueType) {
        return type -> Declared.of(Map.Entry.class, List.of(type.argument(0), valueType.apply(type)));
    }

    /** Returns the true number of elements, where {@code size} stops at the largest int. */
    private static long count(Collection<?> elements) {
        int size = elements.size();
        if (size < Integer.MAX_VALUE) {
            return size;
        }
        if (elements instanceof PersistentBag<?> bag) {
            return bag.totalCount();
        }
        PersistentIntSet ints = intsOf(elements);
        if (ints == null && elements instanceof NavigableSet<?> view) {
            ints = intsOf(view.descendingSet());
        }
        return ints == null ? elements.stream().count() : ints.cardinality();
    }

    private static @Nullable PersistentIntSet intsOf(Collection<?> elements) {
        if (elements instanceof EncodedSet<?> encoded) {
            return encoded.codes();
        }
        return elements instanceof PersistentIntSet ints ? ints : null;
    }

    /** The grid's own {@code row} may copy. */
    private static List<?> row(Grid<?> grid, int row) {
        return Lazily.list(grid.columns(), column -> grid.get(row, column));
    }

    /** Returns each key with its values, the current one first. */
    private static <K, V> Iterator<?> owned(Injection<K, V> injection) {
        return Lazily.map(injection.asMap().entrySet().iterator(), current -> {
            Set<V> all = injection.valuesOf(current.getKey());
            Collection<V> values = Lazily.collection(
                    all.size(),
                    () -> Stream.concat(
                                    Stream.of(current.getValue()),
                                    all.stream().filter(value -> !value.equals(current.getValue())))
                            .iterator());
            return Map.entry(current.getKey(), values);
        });
    }

    /** Collects each class when its first member is met, where {@code classes} would collect them all. */
    private static <E> Iterator<?> classes(EquivalenceClasses<E> partition) {
        Set<E> met = Collections.newSetFromMap(new IdentityHashMap<>());
        Iterator<E> elements = partition.elements().iterator();
        return Lazily.indexed(partition.classCount(), index -> {
            E member = elements.next();
            while (!met.add(partition.findRepresentative(member).orElseThrow())) {
                member = elements.next();
            }
            return partition.classOf(member);
        });
    }
}
