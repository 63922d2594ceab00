package io.cinnabar.kryo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.ReferenceResolver;
import com.esotericsoftware.kryo.serializers.ClosureSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import io.cinnabar.arrays.Array2d;
import io.cinnabar.arrays.Bitmap;
import io.cinnabar.arrays.BtArray;
import io.cinnabar.arrays.MutableArray;
import io.cinnabar.arrays.VersionArray2d;
import io.cinnabar.arrays.VersionBitmap;
import io.cinnabar.core.Equivalence;
import io.cinnabar.lists.Cord;
import io.cinnabar.lists.PersistentList;
import io.cinnabar.lists.RrbList;
import io.cinnabar.maps.BTreeMap;
import io.cinnabar.maps.Box;
import io.cinnabar.maps.Digraph;
import io.cinnabar.maps.DuplicateKeyTree;
import io.cinnabar.maps.HashTrieMap;
import io.cinnabar.maps.InsertionOrderMap;
import io.cinnabar.maps.MapRepresentation;
import io.cinnabar.maps.MultiMap;
import io.cinnabar.maps.MutableHashTable;
import io.cinnabar.maps.OneOrMoreMap;
import io.cinnabar.maps.PersistentBimap;
import io.cinnabar.maps.PersistentMap;
import io.cinnabar.maps.PersistentSortedMap;
import io.cinnabar.maps.SetMultiMap;
import io.cinnabar.maps.VersionHashTable;
import io.cinnabar.maps.VersionStore;
import io.cinnabar.queues.ChunkedQueue;
import io.cinnabar.queues.PersistentPriorityQueue;
import io.cinnabar.queues.PrioritySearchQueue;
import io.cinnabar.sets.BTreeSet;
import io.cinnabar.sets.Diet;
import io.cinnabar.sets.EncodedSet;
import io.cinnabar.sets.HashTrieSet;
import io.cinnabar.sets.InsertionOrderSet;
import io.cinnabar.sets.IntEncoding;
import io.cinnabar.sets.IntSetRepresentation;
import io.cinnabar.sets.PersistentBag;
import io.cinnabar.sets.PersistentSet;
import io.cinnabar.sets.PersistentSortedSet;
import io.cinnabar.sets.Ranges;
import io.cinnabar.sets.SetRepresentation;
import io.cinnabar.testkit.Samples;
import io.cinnabar.travellers.Views;
import java.io.Serializable;
import java.lang.invoke.SerializedLambda;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every container and view through a Kryo that requires registration. It runs on Kryo 5, and again on Kryo 4. */
class KryoTest {
    enum ByLength
            implements
                    Comparator<String>, Function<String, Integer>, ToIntFunction<String>, BiPredicate<String, String> {
        INSTANCE;

        @Override
        public int compare(String left, String right) {
            return right.length() - left.length();
        }

        @Override
        public Integer apply(String word) {
            return word.length();
        }

        @Override
        public int applyAsInt(String word) {
            return word.length();
        }

        @Override
        public boolean test(String left, String right) {
            return left.length() == right.length();
        }
    }

    enum Stars implements IntFunction<String> {
        INSTANCE;

        @Override
        public String apply(int count) {
            return "*".repeat(count);
        }
    }

    public static class Node {
        public PersistentList<Node> children = PersistentList.empty();
        public RrbList<String> names = RrbList.empty();
        public Set<String> keys = PersistentSet.empty();
        public Node parent;
    }

    private static Kryo kryo() {
        return Kryos.strict(true, ByLength.class, Stars.class, Node.class, DayOfWeek.class);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyContainerAndItsEmptyOneComeBackAndAreCopied(boolean references) throws Exception {
        Kryo kryo = Kryos.forSamples(references);
        List<Object> all = new ArrayList<>(Samples.all().values());
        for (Object sample : Samples.all().values()) {
            if (Stream.of(sample.getClass().getMethods())
                    .anyMatch(method -> method.getName().equals("empty") && method.getParameterCount() == 0)) {
                all.add(sample.getClass().getMethod("empty").invoke(null));
            }
        }
        Collections.addAll(
                all,
                EncodedSet.empty(IntEncoding.dates(), IntSetRepresentation.DIET),
                MutableHashTable.empty(Equivalence.identity()),
                Bitmap.filled(0, false),
                VersionBitmap.filled(0, false),
                Array2d.filled(0, 3, "a"),
                VersionArray2d.filled(3, 0, "a"));
        for (Object container : all) {
            for (Object back : List.of(Kryos.roundTrip(kryo, container), kryo.copy(container))) {
                assertEquals(container.getClass(), back.getClass());
                assertEquals(container, back);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyViewComesBackAndIsCopied(boolean references) {
        Kryo kryo = Kryos.forSamples(references);
        List<Object> views = new ArrayList<>(Views.all());
        Collections.addAll(
                views,
                MutableArray.of(1, 2).subList(0, 1),
                PersistentMap.empty().keySet(),
                PersistentMap.empty().entrySet(),
                PersistentSortedMap.<String, String>empty().keySet());
        for (Object view : views) {
            for (Object back : List.of(Kryos.roundTrip(kryo, view), kryo.copy(view))) {
                if (view instanceof Set<?> || view instanceof Map<?, ?>) {
                    assertEquals(view, back);
                }
                if (!(view instanceof Set<?> || view instanceof Map<?, ?>) || Rules.orderOf(view) != null) {
                    assertEquals(view.toString(), back.toString());
                }
                Stream.of(PersistentSet.class, NavigableSet.class, List.class, NavigableMap.class)
                        .filter(type -> type.isInstance(view))
                        .forEach(type -> assertThat(back).isInstanceOf(type));
            }
        }
    }

    @Test
    void noCollectionOrMapOfTheLibraryIsLeftOut() throws Exception {
        Kryo kryo = kryo();
        List<Class<?>> types = new ArrayList<>();
        for (Class<?> known :
                List.of(Equivalence.class, Ranges.class, Cord.class, ChunkedQueue.class, Bitmap.class, Box.class)) {
            Path jar = Path.of(
                    known.getProtectionDomain().getCodeSource().getLocation().toURI());
            for (ModuleReference module : ModuleFinder.of(jar).findAll()) {
                try (ModuleReader reader = module.open()) {
                    for (String file : reader.list()
                            .filter(name -> name.matches("io/.*\\.class"))
                            .toList()) {
                        types.add(Class.forName(
                                file.replace(".class", "").replace('/', '.'), false, known.getClassLoader()));
                    }
                }
            }
        }
        assertThat(types.stream()
                        .filter(type -> Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type))
                        // An operation's scratch map, with its entry set, never reaches a user.
                        .filter(type -> !type.getName().startsWith("io.cinnabar.core.tables.ScratchMap"))
                        .filter(type -> !Modifier.isAbstract(type.getModifiers())))
                .isNotEmpty()
                .filteredOn(type -> kryo.getClassResolver().getRegistration(type) == null)
                .as("classes for Codecs or ViewClasses")
                .isEmpty();
    }

    static Stream<Comparator<?>> orders() {
        return Stream.of(
                Comparator.<String>naturalOrder(),
                Comparator.<String>reverseOrder(),
                String.CASE_INSENSITIVE_ORDER,
                String.CASE_INSENSITIVE_ORDER.reversed(),
                ByLength.INSTANCE,
                ByLength.INSTANCE.reversed(),
                EncodedSet.empty(IntEncoding.of(ByLength.INSTANCE, Stars.INSTANCE))
                        .comparator());
    }

    /** Each container is read empty, and must then sort as the first would have. */
    @ParameterizedTest
    @MethodSource("orders")
    void anOrderIsKept(Comparator<String> order) {
        Stream.of(SetRepresentation.values())
                .filter(SetRepresentation::isSorted)
                .forEach(kind -> keeps(kind.<String>emptySorted(order), PersistentSortedSet::with));
        Stream.of(MapRepresentation.values())
                .filter(MapRepresentation::isSorted)
                .forEach(kind -> keeps(kind.<String, String>emptySorted(order), (map, word) -> map.with(word, word)));
        keeps(BTreeMap.<String, String>empty(order).keySet(), (keys, word) -> keys.with(word));
        keeps(PersistentBag.empty(order), (PersistentBag<String> bag, String word) -> bag.with(word));
        keeps(MultiMap.<String, String>empty(order), (map, word) -> map.with(word, word));
        keeps(SetMultiMap.<String, String>empty(order), (map, word) -> map.with(word, word));
        keeps(SetMultiMap.<String, String>empty(Comparator.naturalOrder(), order), (map, word) -> map.with("", word));
        keeps(OneOrMoreMap.<String, String>empty(order), (map, word) -> map.with(word, word));
        keeps(DuplicateKeyTree.<String, String>empty(order), (tree, word) -> tree.with(word, word));
        keeps(Digraph.<String>empty(order), (graph, word) -> graph.withEdge(word, "dddd"));
        keeps(
                PersistentBimap.<String, Integer>empty(order, Comparator.naturalOrder()),
                (map, word) -> map.with(word, word.length()));
        keeps(
                PersistentBimap.<String, String>empty(Comparator.naturalOrder(), order),
                (map, word) -> map.with(word, word).inverse());
        keeps(PersistentPriorityQueue.<String, String>empty(order), (queue, word) -> queue.with(word, word));
        keeps(
                PrioritySearchQueue.<String, String>empty(Comparator.naturalOrder(), order),
                (queue, word) -> queue.with(word, word));
        keeps(
                PrioritySearchQueue.<String, Integer>empty(order, Comparator.naturalOrder()),
                (queue, word) -> queue.with(word, 0));
    }

    private static <C> void keeps(C empty, BiFunction<C, String, C> with) {
        Kryo kryo = kryo();
        C expected = empty;
        C actual = empty;
        for (String word : List.of("bb", "a", "CCC")) {
            expected = with.apply(expected, word);
            actual = with.apply(kryo.copy(Kryos.roundTrip(kryo, actual)), word);
        }
        assertEquals(expected.toString(), actual.toString());
    }

    @Test
    void anEquivalenceIsKept() {
        for (Equivalence<String> lengths : List.of(
                Equivalence.<String>by(ByLength.INSTANCE),
                Equivalence.<String>of(ByLength.INSTANCE, ByLength.INSTANCE))) {
            Map<String, Integer> oak = Map.of("oak", 1);
            assertTrue(Kryos.roundTrip(kryo(), HashTrieSet.copyOf(lengths, oak.keySet()))
                    .contains("ash"));
            for (Map<String, Integer> map : List.of(
                    HashTrieMap.copyOf(lengths, oak),
                    InsertionOrderMap.copyOf(lengths, oak),
                    VersionHashTable.copyOf(lengths, oak),
                    MutableHashTable.copyOf(lengths, oak))) {
                assertEquals(1, Kryos.roundTrip(kryo(), map).get("ash"));
                assertEquals(
                        !(map instanceof MutableHashTable),
                        Kryos.roundTrip(kryo(), map.keySet()).contains("ash"));
            }
        }
        List<Object> twins = List.of(RrbList.of(1), RrbList.of(1));
        assertThat(Kryos.roundTrip(kryo(), HashTrieSet.copyOf(Equivalence.identity(), twins)))
                .hasSize(2);
    }

    @Test
    void theOrderOfInsertionIsKept() {
        InsertionOrderMap<String, Integer> map = InsertionOrderMap.of("oak", 1, "ash", 2, "yew", 3, "elm", 4);
        for (Object ordered : List.of(map, InsertionOrderSet.copyOf(map.keySet()), map.keySet(), map.entrySet())) {
            assertEquals(ordered.toString(), Kryos.roundTrip(kryo(), ordered).toString());
        }
    }

    @Test
    void anEncodingAndItsRepresentationAreKept() {
        EncodedSet<DayOfWeek> days = EncodedSet.empty(IntEncoding.enums(DayOfWeek.class), IntSetRepresentation.DIET);
        assertEquals(days, Kryos.roundTrip(kryo(), days));
        EncodedSet<DayOfWeek> back = Kryos.roundTrip(kryo(), days.with(DayOfWeek.FRIDAY));
        assertThat(back.with(DayOfWeek.MONDAY)).containsExactly(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);
        assertEquals(Diet.class, back.codes().getClass());
        assertThat(Kryos.roundTrip(kryo(), EncodedSet.of(IntEncoding.of(ByLength.INSTANCE, Stars.INSTANCE), "ab")))
                .containsExactly("**");
    }

    @Test
    void aLambdaIsKeptIfKryoCanAndOtherwiseRefusedAtOnce() {
        Comparator<String> longestFirst =
                (Comparator<String> & Serializable) (left, right) -> right.length() - left.length();
        BTreeSet<String> set = BTreeSet.copyOf(longestFirst, List.of("a"));
        Kryo kryo = kryo();
        kryo.setRegistrationRequired(false);
        assertThatThrownBy(() -> Kryos.write(kryo, set)).hasMessageContaining("ClosureSerializer");
        kryo.register(SerializedLambda.class);
        kryo.register(ClosureSerializer.Closure.class, new ClosureSerializer());
        kryo.setInstantiatorStrategy(new org.objenesis.strategy.StdInstantiatorStrategy());
        assertThat(Kryos.roundTrip(kryo, set).with("bb")).containsExactly("bb", "a");
    }

    @Test
    void boundsAndReferencesAreKept() {
        assertEquals(
                -5, Kryos.roundTrip(kryo(), BtArray.of("a").withLowerBound(-5)).lowerBound());
        VersionStore.Allocated<Object> cyclic = VersionStore.empty().withCyclicRef(ref -> RrbList.of(ref));
        List<Object> back = Kryos.roundTrip(kryo(), RrbList.<Object>of(cyclic.store(), cyclic.ref()));
        assertEquals(List.of(cyclic.ref()), ((VersionStore) back.get(0)).get((VersionStore.Ref<?>) back.get(1)));
    }

    @Test
    void elementsGoThroughKryo() {
        Node shared = new Node();
        shared.names = RrbList.of("oak");
        shared.keys = PersistentMap.of("ash", 1).keySet();
        PersistentList<Node> twice = PersistentList.of(shared, shared);
        for (List<Node> back : List.of(Kryos.roundTrip(kryo(), twice), kryo().copy(twice))) {
            assertSame(back.get(0), back.get(1));
            assertNotSame(shared, back.get(0));
            assertEquals("[oak][ash]", back.get(0).names + "" + back.get(0).keys);
        }
        assertThatThrownBy(() -> Kryos.write(Kryos.strict(true), twice)).hasMessageContaining("not registered");
    }

    @Test
    void aCycleThroughAContainerIsKeptUnlessItStartsThere() {
        Node parent = new Node();
        Node child = new Node();
        child.parent = parent;
        parent.children = PersistentList.of(child);
        Kryo kryo = kryo();
        ReferenceResolver resolver = kryo.getReferenceResolver();
        assertThatThrownBy(() -> Kryos.write(kryo, parent.children)).hasMessageContaining("refers back to its RrbList");
        assertSame(resolver, kryo.getReferenceResolver());
        Node back = Kryos.roundTrip(kryo, parent);
        assertSame(back, back.children.get(0).parent);
    }

    @Test
    void aViewOfTheJdksKeepsItsNullsAndTheUsersOwnSerializer() {
        Map<String, String> nulls = Collections.unmodifiableMap(Collections.singletonMap("a", null));
        assertEquals(nulls, Kryos.roundTrip(kryo(), nulls));

        Kryo kryo = new Kryo();
        kryo.setRegistrationRequired(false);
        kryo.addDefaultSerializer(nulls.getClass(), JavaSerializer.class);
        CinnabarKryo.register(kryo);
        assertThat(kryo.getSerializer(nulls.getClass())).isInstanceOf(JavaSerializer.class);
    }

    /** Spark registers its serializers of unmodifiable collections after it has called the user's registrator. */
    @Test
    void aSerializerGivenLaterToOneOfTheJdksClassesDisturbsNothing() {
        Kryo kryo = kryo();
        Map<String, Integer> map = Collections.unmodifiableMap(new HashMap<>(Map.of("a", 1)));
        kryo.register(map.getClass(), new JavaSerializer());
        kryo.register(MutableArray.of(1).subList(0, 1).getClass(), new JavaSerializer());
        assertEquals(map, Kryos.roundTrip(kryo, map));
        assertEquals(map.keySet(), Kryos.roundTrip(kryo, map.keySet()));
        assertEquals(
                map.keySet(), Kryos.roundTrip(kryo, PersistentMap.of("a", 1).keySet()));
    }

    @Test
    void theJdksClassesHaveTheLastIds() {
        Map<String, Integer> map = Collections.unmodifiableMap(new HashMap<>());
        Kryo kryo = kryo();
        assertThat(Stream.of(
                                map,
                                map.keySet(),
                                map.values(),
                                map.entrySet(),
                                MutableHashTable.empty(Equivalence.identity()).values(),
                                MutableArray.of(1).subList(0, 1))
                        .map(view -> kryo.getRegistration(view.getClass()).getId()))
                .containsExactly(9099, 9098, 9097, 9096, 9095, 9094);
    }

    @Test
    void keysThatAreEntriesKeepTheirClass() {
        Kryo kryo = kryo();
        Map.Entry<String, Integer> key = new AbstractMap.SimpleEntry<>("a", 1);
        kryo.register(key.getClass(), new JavaSerializer());
        for (Set<?> keys : List.<Set<?>>of(
                PersistentBag.of(key).counts().keySet(),
                MutableHashTable.copyOf(Equivalence.identity(), Map.of(key, 1)).keySet())) {
            assertEquals(
                    key.getClass(),
                    Kryos.roundTrip(kryo, keys).iterator().next().getClass());
        }
    }

    @Test
    void aSharedContainerIsCopiedOnceUnlessKryoKeepsNoReferences() {
        MutableArray<String> shared = MutableArray.of("oak");
        PersistentList<MutableArray<String>> twice = PersistentList.of(shared, shared);
        Kryo kryo = kryo();
        List<MutableArray<String>> copy = kryo.copy(twice);
        assertSame(copy.get(0), copy.get(1));
        assertNotSame(shared, copy.get(0));
        kryo.setCopyReferences(false);
        copy = kryo.copy(twice);
        assertNotSame(copy.get(0), copy.get(1));
    }

    @Test
    void aCycleThroughAContainerIsCopiedUnlessItStartsThere() {
        Node parent = new Node();
        Node child = new Node();
        child.parent = parent;
        parent.children = PersistentList.of(child);
        Kryo kryo = kryo();
        assertThatThrownBy(() -> kryo.copy(parent.children)).hasMessageContaining("refers back to its RrbList");
        Node copy = kryo.copy(parent);
        assertSame(copy, copy.children.get(0).parent);
    }

    @Test
    void registrationLeavesOtherIdsAloneAndNamesAClash() {
        Kryo kryo = new Kryo();
        int next = kryo.getNextRegistrationId();
        CinnabarKryo.register(kryo);
        CinnabarKryo.register(kryo);
        assertEquals(next, kryo.getNextRegistrationId());

        Kryo crowded = new Kryo();
        crowded.register(Node.class, CinnabarKryo.FIRST_ID + 5);
        assertThatThrownBy(() -> CinnabarKryo.register(crowded))
                .hasMessageContaining("9005 belongs to " + Node.class.getName());
        CinnabarKryo.register(crowded, 200);
        assertEquals(Ranges.all(), Kryos.roundTrip(crowded, Ranges.all()));
        assertThrows(IllegalArgumentException.class, () -> CinnabarKryo.register(crowded, -1));
    }
}
