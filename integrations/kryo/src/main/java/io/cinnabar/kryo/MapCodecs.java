package io.cinnabar.kryo;

import static io.cinnabar.forms.Casts.cast;
import static java.util.Objects.requireNonNull;

import io.cinnabar.core.Equivalence;
import io.cinnabar.forms.Casts;
import io.cinnabar.maps.AbstractMultiMap;
import io.cinnabar.maps.BTreeMap;
import io.cinnabar.maps.Digraph;
import io.cinnabar.maps.DuplicateKeyTree;
import io.cinnabar.maps.HashTrieMap;
import io.cinnabar.maps.MapBuilder;
import io.cinnabar.maps.MutableHashTable;
import io.cinnabar.maps.PersistentBimap;
import io.cinnabar.maps.SetMultiMap;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The codecs of maps, and of what is built on them. */
final class MapCodecs {
    private MapCodecs() {}

    static <M extends Map<Object, Object>> Codec<M> hashed(
            Class<?> type,
            Function<M, @Nullable Object> equivalence,
            Supplier<MapBuilder<Object, Object, M>> byEquals,
            Function<Equivalence<Object>, MapBuilder<Object, Object, M>> byEquivalence) {
        return new Codec<>(type, (map, out) -> write(equivalence.apply(map), map, out), in -> {
            Object rule = in.rule();
            return read(rule == null ? byEquals.get() : byEquivalence.apply(cast(rule)), in);
        });
    }

    static <M extends Map<Object, Object>> Codec<M> sorted(
            Class<?> type, Function<Comparator<Object>, MapBuilder<Object, Object, M>> builder) {
        return new Codec<>(
                type, (map, out) -> write(Rules.orderOf(map), map, out), in -> read(builder.apply(in.order()), in));
    }

    private static void write(@Nullable Object rule, Map<?, ?> map, Sink out) {
        out.rule(rule);
        out.entries(map.entrySet());
    }

    private static <M> M read(MapBuilder<Object, Object, M> builder, Source in) {
        in.repeat(() -> builder.put(in.object(), in.object()));
        return builder.build();
    }

    static void writeTable(MutableHashTable<?, ?> table, Sink out) {
        write(table.equivalence(), table, out);
    }

    static MutableHashTable<?, ?> readTable(Source in) {
        Equivalence<Object> equivalence = cast(requireNonNull(in.rule(), "it needs an equivalence"));
        MutableHashTable<Object, Object> table = MutableHashTable.empty(equivalence);
        in.repeat(() -> table.put(in.object(), in.object()));
        return table;
    }

    static void writeBimap(PersistentBimap<?, ?> bimap, Sink out) {
        out.rule(Rules.orderOf(bimap.inverse().asMap()));
        write(Rules.orderOf(bimap.asMap()), bimap, out);
    }

    static PersistentBimap<?, ?> readBimap(Source in) {
        Object valueOrder = in.rule();
        if (valueOrder == null) {
            Object unused = in.rule();
            return PersistentBimap.copyOf(read(HashTrieMap.builder(), in));
        }
        Comparator<Object> keyOrder = in.order();
        return PersistentBimap.empty(keyOrder, Casts.<Comparator<Object>>cast(valueOrder))
                .withAllNew(read(BTreeMap.builder(keyOrder), in));
    }

    static void writeTree(DuplicateKeyTree<?, ?> tree, Sink out) {
        out.rule(Rules.orNatural(tree.comparator()));
        out.entries(tree);
    }

    static <M extends AbstractMultiMap<Object, Object, ?, M>> Codec<M> lists(
            Class<?> type, M hashed, Function<Comparator<Object>, M> sorted) {
        return new Codec<>(type, (map, out) -> writeGroups(map.asMap(), out), in -> {
            Object order = in.rule();
            M map = order == null ? hashed : sorted.apply(cast(order));
            for (int left = in.count(); left > 0; left--) {
                map = map.withValues(in.object(), in.elements());
            }
            return map;
        });
    }

    static void writeSets(SetMultiMap<?, ?> map, Sink out) {
        out.rule(map.valueComparator());
        writeGroups(map.asMap(), out);
    }

    static SetMultiMap<?, ?> readSets(Source in) {
        Object valueOrder = in.rule();
        SetMultiMap<Object, Object> map;
        if (valueOrder == null) {
            Object keyOrder = in.rule();
            map = keyOrder == null ? SetMultiMap.empty() : SetMultiMap.empty(Casts.<Comparator<Object>>cast(keyOrder));
        } else {
            map = SetMultiMap.empty(in.order(), Casts.<Comparator<Object>>cast(valueOrder));
        }
        for (int left = in.count(); left > 0; left--) {
            map = map.withValues(in.object(), in.elements());
        }
        return map;
    }

    static void writeGraph(Digraph<?> graph, Sink out) {
        writeGroups(graph.asMap(), out);
    }

    static Digraph<?> readGraph(Source in) {
        Object order = in.rule();
        Digraph<Object> graph = order == null ? Digraph.empty() : Digraph.empty(Casts.<Comparator<Object>>cast(order));
        for (int left = in.count(); left > 0; left--) {
            Object from = in.object();
            graph = graph.withVertex(from);
            for (Object to : in.elements()) {
                graph = graph.withEdge(from, to);
            }
        }
        return graph;
    }

    private static void writeGroups(Map<?, ? extends Collection<?>> groups, Sink out) {
        out.rule(Rules.orderOf(groups));
        out.each(groups.entrySet(), group -> {
            out.object(group.getKey());
            out.elements(group.getValue());
        });
    }
}
