package io.cinnabar.jackson;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import io.cinnabar.arrays.Array2d;
import io.cinnabar.arrays.Bitmap;
import io.cinnabar.arrays.BtArray;
import io.cinnabar.arrays.Grid;
import io.cinnabar.arrays.MutableArray;
import io.cinnabar.arrays.PersistentArray;
import io.cinnabar.arrays.VersionArray;
import io.cinnabar.arrays.VersionArray2d;
import io.cinnabar.arrays.VersionBitmap;
import io.cinnabar.core.PersistentCollection;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.lists.AssocList;
import io.cinnabar.lists.AssociationList;
import io.cinnabar.lists.ConsList;
import io.cinnabar.lists.Cord;
import io.cinnabar.lists.KvList;
import io.cinnabar.lists.OneOrMore;
import io.cinnabar.lists.PersistentList;
import io.cinnabar.lists.RaList;
import io.cinnabar.lists.RrbList;
import io.cinnabar.maps.BTreeMap;
import io.cinnabar.maps.Box;
import io.cinnabar.maps.Digraph;
import io.cinnabar.maps.DuplicateKeyTree;
import io.cinnabar.maps.HashTrieMap;
import io.cinnabar.maps.Injection;
import io.cinnabar.maps.MultiMap;
import io.cinnabar.maps.MutableHashTable;
import io.cinnabar.maps.OneOrMoreMap;
import io.cinnabar.maps.PersistentBimap;
import io.cinnabar.maps.PersistentMap;
import io.cinnabar.maps.PersistentSortedMap;
import io.cinnabar.maps.RTree;
import io.cinnabar.maps.RbTreeMap;
import io.cinnabar.maps.ReadOnlyMap;
import io.cinnabar.maps.Tree234Map;
import io.cinnabar.maps.VersionHashTable;
import io.cinnabar.queues.BatchedQueue;
import io.cinnabar.queues.ChunkedQueue;
import io.cinnabar.queues.PersistentPriorityQueue;
import io.cinnabar.queues.PersistentQueue;
import io.cinnabar.queues.Prioritized;
import io.cinnabar.queues.PrioritySearchQueue;
import io.cinnabar.sets.BTreeSet;
import io.cinnabar.sets.BbbTreeSet;
import io.cinnabar.sets.CTree234Set;
import io.cinnabar.sets.EncodedSet;
import io.cinnabar.sets.EquivalenceClasses;
import io.cinnabar.sets.HashTrieSet;
import io.cinnabar.sets.IntEncoding;
import io.cinnabar.sets.IntSetRepresentation;
import io.cinnabar.sets.OrdListSet;
import io.cinnabar.sets.PersistentBag;
import io.cinnabar.sets.PersistentIntSet;
import io.cinnabar.sets.PersistentSet;
import io.cinnabar.sets.PersistentSortedSet;
import io.cinnabar.sets.Tree234Set;
import io.cinnabar.sets.UnordListSet;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.commons.lang3.tuple.Pair;

/** How each container is made from its stand-in. */
final class Forms {
    /** @param build takes the declared type, and the stand-in, which holds no null */
    record Form(Shape shape, BiFunction<JavaType, Object, Object> build) {}

    private static final Comparator<Object> NATURAL = Elements.cast(Comparator.<String>naturalOrder());
    private static final Map<Class<?>, Form> FORMS = new HashMap<>();

    static {
        sets();
        sequences();
        maps();
        others();
    }

    private Forms() {}

    static Optional<Form> of(JavaType type) {
        return Optional.ofNullable(FORMS.get(type.getRawClass()));
    }

    private static void sets() {
        elements(PersistentSet::copyOf, PersistentSet.class, HashTrieSet.class);
        elements(UnordListSet::copyOf, UnordListSet.class);
        elements(all -> BTreeSet.copyOf(NATURAL, all), PersistentSortedSet.class, BTreeSet.class);
        elements(all -> OrdListSet.copyOf(NATURAL, all), OrdListSet.class);
        elements(all -> BbbTreeSet.copyOf(NATURAL, all), BbbTreeSet.class);
        elements(all -> Tree234Set.copyOf(NATURAL, all), Tree234Set.class);
        elements(all -> CTree234Set.copyOf(NATURAL, all), CTree234Set.class);
        elements(PersistentBag::copyOf, PersistentBag.class);
        FORMS.put(
                EncodedSet.class,
                new Form(
                        Shape.ELEMENTS,
                        (type, all) -> EncodedSet.copyOf(
                                encodingOf(type.getContentType().getRawClass()), Elements.<List<Object>>cast(all))));
        for (IntSetRepresentation kind : IntSetRepresentation.values()) {
            add(
                    Shape.RUNS,
                    (List<JsonNode> items) -> kind.empty().union(Runs.read(items)),
                    kind.empty().getClass());
        }
        add(Shape.RUNS, Runs::read, PersistentIntSet.class);
    }

    private static void sequences() {
        elements(PersistentList::copyOf, PersistentCollection.class, PersistentList.class, RrbList.class);
        elements(ConsList::copyOf, ConsList.class);
        elements(OneOrMore::copyOf, OneOrMore.class);
        elements(Cord::copyOf, Cord.class);
        elements(RaList::copyOf, RaList.class);
        elements(PersistentQueue::copyOf, PersistentQueue.class, ChunkedQueue.class);
        elements(BatchedQueue::copyOf, BatchedQueue.class);
        elements(PersistentArray::copyOf, PersistentArray.class, VersionArray.class);
        elements(BtArray::copyOf, BtArray.class);
        elements(MutableArray::copyOf, MutableArray.class);
        add(
                Shape.ELEMENTS,
                (List<Prioritized<Object, Object>> all) -> PersistentPriorityQueue.copyOf(NATURAL, all),
                PersistentPriorityQueue.class);
        add(
                Shape.ELEMENTS,
                (List<Prioritized<Object, Object>> all) -> PrioritySearchQueue.copyOf(NATURAL, NATURAL, all),
                PrioritySearchQueue.class);
        add(
                Shape.ENTRIES,
                (List<Map.Entry<Object, Object>> all) -> AssocList.copyOf(all),
                AssociationList.class,
                AssocList.class);
        add(Shape.ENTRIES, (List<Map.Entry<Object, Object>> all) -> KvList.copyOf(all), KvList.class);
    }

    private static void maps() {
        map(PersistentMap::copyOf, ReadOnlyMap.class, PersistentMap.class, HashTrieMap.class);
        map(VersionHashTable::copyOf, VersionHashTable.class);
        map(PersistentBimap::copyOf, PersistentBimap.class);
        map(all -> BTreeMap.copyOf(NATURAL, all), PersistentSortedMap.class, BTreeMap.class);
        map(all -> Tree234Map.copyOf(NATURAL, all), Tree234Map.class);
        map(all -> RbTreeMap.copyOf(NATURAL, all), RbTreeMap.class);
        map(
                all -> {
                    throw new IllegalArgumentException(
                            "JSON holds no equivalence; read a Map, and call MutableHashTable.copyOf");
                },
                MutableHashTable.class);
        groups(MultiMap::copyOf, MultiMap.class);
        groups(Digraph::copyOf, Digraph.class);
        groups(all -> OneOrMoreMap.copyOf(notEmpty(all)), OneOrMoreMap.class);
        groups(
                all -> Injection.copyOfEntries(notEmpty(all).entrySet().stream()
                        .flatMap(owned -> PersistentList.copyOf(owned.getValue()).reverse().stream()
                                .map(value -> Map.entry(owned.getKey(), value)))
                        .toList()),
                Injection.class);
        add(
                Shape.ENTRIES,
                (List<Map.Entry<Object, Object>> all) -> DuplicateKeyTree.copyOf(NATURAL, all),
                DuplicateKeyTree.class);
    }

    private static void others() {
        add(Shape.ROWS, (List<List<Object>> rows) -> VersionArray2d.ofRows(rows), Grid.class, VersionArray2d.class);
        add(Shape.ROWS, (List<List<Object>> rows) -> Array2d.ofRows(rows), Array2d.class);
        add(
                Shape.ROWS,
                (List<List<Object>> classes) -> EquivalenceClasses.ofClasses(classes),
                EquivalenceClasses.class);
        add(Shape.TEXT, (String text) -> Bitmap.parse(text), Bitmap.class);
        add(Shape.TEXT, (String text) -> VersionBitmap.copyOf(Bitmap.parse(text)), VersionBitmap.class);
        // Any kind of region will do for Box, which is erased.
        add(
                Shape.PLACES,
                (List<Shape.Placed<Box, Object>> all) -> RTree.<Box, Object>copyOf(
                        Elements.cast(all.stream().map(Forms::entryOf).toList())),
                RTree.class);
    }

    private static Map.Entry<?, ?> entryOf(Shape.Placed<?, ?> placed) {
        return Pair.of(placed.region(), placed.value());
    }

    private static Map<Object, List<Object>> notEmpty(Map<Object, List<Object>> groups) {
        groups.forEach((key, values) -> {
            if (values.isEmpty()) {
                throw new Fault("a key needs at least one value", key);
            }
        });
        return groups;
    }

    private static IntEncoding<Object> encodingOf(Class<?> type) {
        if (type.isEnum()) {
            return Elements.cast(IntEncoding.enums(Elements.<Class<Shape>>cast(type)));
        }
        if (type == Character.class || type == LocalDate.class) {
            return Elements.cast(type == Character.class ? IntEncoding.characters() : IntEncoding.dates());
        }
        throw new IllegalArgumentException("JSON holds no encoding, and " + type.getName()
                + " has no standard one; declare a PersistentSortedSet");
    }

    private static void elements(Function<List<Object>, Object> build, Class<?>... types) {
        add(Shape.ELEMENTS, build, types);
    }

    private static void map(Function<Map<Object, Object>, Object> build, Class<?>... types) {
        add(Shape.MAP, build, types);
    }

    private static void groups(Function<Map<Object, List<Object>>, Object> build, Class<?>... types) {
        add(Shape.GROUPS, build, types);
    }

    private static <P> void add(Shape shape, Function<P, Object> build, Class<?>... types) {
        for (Class<?> type : types) {
            FORMS.put(type, new Form(shape, (declared, plain) -> build.apply(Elements.<P>cast(plain))));
        }
    }
}
