package io.cinnabar.forms;

import static io.cinnabar.forms.Casts.cast;

import io.cinnabar.arrays.AbstractGrid;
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
import io.cinnabar.lists.AssocList;
import io.cinnabar.lists.AssociationList;
import io.cinnabar.lists.ConsList;
import io.cinnabar.lists.Cord;
import io.cinnabar.lists.KvList;
import io.cinnabar.lists.ListChange;
import io.cinnabar.lists.ListDiff;
import io.cinnabar.lists.OneOrMore;
import io.cinnabar.lists.PersistentList;
import io.cinnabar.lists.RaList;
import io.cinnabar.lists.RrbList;
import io.cinnabar.maps.AbstractGroupedMap;
import io.cinnabar.maps.AbstractMultiMap;
import io.cinnabar.maps.BTreeMap;
import io.cinnabar.maps.Digraph;
import io.cinnabar.maps.DuplicateKeyTree;
import io.cinnabar.maps.HashTrieMap;
import io.cinnabar.maps.Injection;
import io.cinnabar.maps.InsertionOrderMap;
import io.cinnabar.maps.MultiMap;
import io.cinnabar.maps.MutableHashTable;
import io.cinnabar.maps.OneOrMoreMap;
import io.cinnabar.maps.PersistentBimap;
import io.cinnabar.maps.PersistentMap;
import io.cinnabar.maps.PersistentSortedMap;
import io.cinnabar.maps.RTree;
import io.cinnabar.maps.RbTreeMap;
import io.cinnabar.maps.ReadOnlyMap;
import io.cinnabar.maps.SetMultiMap;
import io.cinnabar.maps.Tree234Map;
import io.cinnabar.maps.VersionHashTable;
import io.cinnabar.maps.VersionStore;
import io.cinnabar.queues.BatchedQueue;
import io.cinnabar.queues.ChunkedQueue;
import io.cinnabar.queues.PersistentPriorityQueue;
import io.cinnabar.queues.PersistentQueue;
import io.cinnabar.queues.Prioritized;
import io.cinnabar.queues.PrioritySearchQueue;
import io.cinnabar.sets.AdaptiveIntSet;
import io.cinnabar.sets.BTreeSet;
import io.cinnabar.sets.BbbTreeSet;
import io.cinnabar.sets.CTree234Set;
import io.cinnabar.sets.EncodedSet;
import io.cinnabar.sets.EquivalenceClasses;
import io.cinnabar.sets.HashTrieSet;
import io.cinnabar.sets.InsertionOrderSet;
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
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The form of every container and view. */
public final class Forms {
    /** The form of an inner list. */
    public static final Form ROW =
            new Form(Shape.ROW, ArrayList.class, (element, draft) -> new ArrayList<Object>((Collection<?>) draft));

    /** Why a {@code VersionStore} has no JSON. */
    public static final String NO_STORES =
            "a VersionStore and its references have no JSON; use Java serialization or Kryo";

    private static final Comparator<Object> NATURAL = Casts.naturalOrder();
    private static final List<String> CLUSTERS = Stream.of("core", "sets", "lists", "queues", "arrays", "maps")
            .map(name -> "io.cinnabar." + name + ".")
            .toList();
    private static final Map<Class<?>, Form> FORMS = new HashMap<>();

    static {
        sets();
        sequences();
        maps();
        others();
    }

    private Forms() {}

    /** Returns the form of a container or view, or null for any other class. */
    public static @Nullable Form of(Class<?> type) {
        return FORMS.get(isView(type) ? standingFor(type) : type);
    }

    /** Returns whether a class is one of the library's collections or maps, but not a container. */
    public static boolean isView(Class<?> type) {
        return (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type))
                && !FORMS.containsKey(type)
                && CLUSTERS.stream().anyMatch(type.getName()::startsWith);
    }

    /** Returns whether the elements of a class may be entries whose own classes Jackson could not read. */
    public static boolean hidesEntries(Class<?> type) {
        Form form = of(type);
        return form != null
                && (form.shape() == Shape.ENTRIES
                        || (isView(type)
                                && Set.class.isAssignableFrom(type)
                                && !PersistentSet.class.isAssignableFrom(type)
                                && !SortedSet.class.isAssignableFrom(type)));
    }

    /** Returns the message for a property that Jackson could update only in place. */
    public static String needsSetter(Class<?> type) {
        return "A " + type.getSimpleName()
                + " cannot be added to through a getter: its property needs a field, a setter or a creator";
    }

    private static Class<?> standingFor(Class<?> view) {
        if (Map.class.isAssignableFrom(view)) {
            return SortedMap.class.isAssignableFrom(view) ? BTreeMap.class : InsertionOrderMap.class;
        }
        if (Set.class.isAssignableFrom(view)) {
            return SortedSet.class.isAssignableFrom(view) ? BTreeSet.class : InsertionOrderSet.class;
        }
        return RrbList.class;
    }

    private static void sets() {
        elements(HashTrieSet::copyOf, HashTrieSet.class, PersistentSet.class);
        elements(InsertionOrderSet::copyOf, InsertionOrderSet.class);
        elements(UnordListSet::copyOf, UnordListSet.class);
        elements(all -> BTreeSet.copyOf(NATURAL, all), BTreeSet.class, PersistentSortedSet.class);
        elements(all -> OrdListSet.copyOf(NATURAL, all), OrdListSet.class);
        elements(all -> BbbTreeSet.copyOf(NATURAL, all), BbbTreeSet.class);
        elements(all -> Tree234Set.copyOf(NATURAL, all), Tree234Set.class);
        elements(all -> CTree234Set.copyOf(NATURAL, all), CTree234Set.class);
        elements(PersistentBag::copyOf, PersistentBag.class);
        FORMS.put(
                EncodedSet.class,
                new Form(Shape.ELEMENTS, EncodedSet.class, (element, all) -> encoded(element, cast(all))));
        for (IntSetRepresentation kind : IntSetRepresentation.values()) {
            add(
                    Shape.RUNS,
                    (Collection<?> items) -> kind.empty().union(Runs.read(items)),
                    kind.empty().getClass());
        }
        add(Shape.RUNS, Runs::read, AdaptiveIntSet.class, PersistentIntSet.class);
    }

    private static void sequences() {
        elements(RrbList::copyOf, RrbList.class, PersistentList.class, PersistentCollection.class);
        elements(ConsList::copyOf, ConsList.class);
        elements(OneOrMore::copyOf, OneOrMore.class);
        elements(Cord::copyOf, Cord.class);
        elements(RaList::copyOf, RaList.class);
        elements(ChunkedQueue::copyOf, ChunkedQueue.class, PersistentQueue.class);
        elements(BatchedQueue::copyOf, BatchedQueue.class);
        elements(VersionArray::copyOf, VersionArray.class, PersistentArray.class);
        elements(BtArray::copyOf, BtArray.class);
        elements(MutableArray::copyOf, MutableArray.class);
        add(
                Shape.ELEMENTS,
                (Collection<Prioritized<Object, Object>> all) -> PersistentPriorityQueue.copyOf(NATURAL, all),
                PersistentPriorityQueue.class);
        add(
                Shape.ELEMENTS,
                (Collection<Prioritized<Object, Object>> all) -> PrioritySearchQueue.copyOf(NATURAL, NATURAL, all),
                PrioritySearchQueue.class);
        entries(AssocList::copyOf, AssocList.class, AssociationList.class);
        entries(KvList::copyOf, KvList.class);
        add(Shape.ELEMENTS, (Collection<ListChange<Object>> all) -> ListDiff.copyOf(all), ListDiff.class);
    }

    private static void maps() {
        map(HashTrieMap::copyOf, HashTrieMap.class, PersistentMap.class, ReadOnlyMap.class);
        map(InsertionOrderMap::copyOf, InsertionOrderMap.class);
        map(VersionHashTable::copyOf, VersionHashTable.class);
        map(PersistentBimap::copyOf, PersistentBimap.class);
        map(all -> BTreeMap.copyOf(NATURAL, all), BTreeMap.class, PersistentSortedMap.class);
        map(all -> Tree234Map.copyOf(NATURAL, all), Tree234Map.class);
        map(all -> RbTreeMap.copyOf(NATURAL, all), RbTreeMap.class);
        map(
                refusal("JSON holds no equivalence; merge into a table, or read a Map and call copyOf"),
                MutableHashTable.class);
        grown(Shape.GROUPS, MultiMap.empty(), MultiMap.class, AbstractMultiMap.class, AbstractGroupedMap.class);
        grown(Shape.GROUPS, SetMultiMap.empty(), SetMultiMap.class);
        grown(Shape.GROUPS, OneOrMoreMap.empty(), OneOrMoreMap.class);
        grown(Shape.GROUPS, Digraph.empty(), Digraph.class);
        grown(Shape.GROUPS, Injection.empty(), Injection.class);
        entries(all -> DuplicateKeyTree.copyOf(NATURAL, all), DuplicateKeyTree.class);
    }

    private static void others() {
        grown(Shape.ROWS, VersionArray2d.empty(), VersionArray2d.class, Grid.class, AbstractGrid.class);
        grown(Shape.ROWS, Array2d.empty(), Array2d.class);
        grown(Shape.ROWS, EquivalenceClasses.empty(), EquivalenceClasses.class);
        add(Shape.TEXT, (String text) -> Bitmap.parse(text), Bitmap.class);
        add(Shape.TEXT, (String text) -> VersionBitmap.copyOf(Bitmap.parse(text)), VersionBitmap.class);
        add(Shape.PLACES, (Collection<?> all) -> RTree.copyOf(Merging.places(all)), RTree.class);
        add(Shape.NONE, refusal(NO_STORES), VersionStore.class, VersionStore.Ref.class);
        FORMS.put(Row.class, ROW);
    }

    /** The elements say which encoding is meant where the declaration does not, as under a type id. */
    private static EncodedSet<Object> encoded(Class<?> declared, Collection<Object> values) {
        Object first = values.stream().findFirst().orElse(declared);
        Class<?> type = first instanceof Enum<?> constant
                ? constant.getDeclaringClass()
                : values.isEmpty() ? declared : first.getClass();
        IntEncoding<?> encoding;
        if (type.isEnum()) {
            encoding = IntEncoding.enums(Casts.<Class<Shape>>cast(type));
        } else if (type == Character.class) {
            encoding = IntEncoding.characters();
        } else if (type == LocalDate.class) {
            encoding = IntEncoding.dates();
        } else {
            throw new IllegalArgumentException("JSON holds no encoding, and " + type.getName()
                    + " has no standard one; merge into a set, or declare a PersistentSortedSet");
        }
        return EncodedSet.copyOf(Casts.<IntEncoding<Object>>cast(encoding), values);
    }

    private static <D> Function<D, Object> refusal(String reason) {
        return draft -> {
            throw new IllegalArgumentException(reason);
        };
    }

    private static void elements(Function<Collection<Object>, Object> build, Class<?>... types) {
        add(Shape.ELEMENTS, build, types);
    }

    private static void entries(Function<Collection<Map.Entry<Object, Object>>, Object> build, Class<?>... types) {
        add(Shape.ENTRIES, build, types);
    }

    private static void map(Function<Map<Object, Object>, Object> build, Class<?>... types) {
        add(Shape.MAP, build, types);
    }

    /** Adds a form that is read by merging into its empty container. */
    private static void grown(Shape shape, Object empty, Class<?>... types) {
        add(shape, draft -> Merging.merge(empty, draft), types);
    }

    /** The first type is the class that is made, and the others are its supertypes that get it by default. */
    private static <D> void add(Shape shape, Function<D, Object> build, Class<?>... types) {
        Form form = new Form(shape, types[0], (element, draft) -> build.apply(Casts.<D>cast(draft)));
        for (Class<?> type : types) {
            FORMS.put(type, form);
        }
    }
}
