package io.cinnabar.benchmarks.maps;

import static io.cinnabar.benchmarks.model.CommonOperations.GROW;
import static io.cinnabar.benchmarks.model.Role.ALTERNATIVE;
import static io.cinnabar.benchmarks.model.Role.DEFAULT;
import static io.cinnabar.benchmarks.model.Role.PEER;
import static io.cinnabar.benchmarks.model.Role.REFERENCE;

import com.google.common.collect.HashBiMap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.MemberAdapter;
import io.cinnabar.benchmarks.model.Members;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.maps.DuplicateKeyTree;
import io.cinnabar.maps.Injection;
import io.cinnabar.maps.MultiMap;
import io.cinnabar.maps.OneOrMoreMap;
import io.cinnabar.maps.PersistentBimap;
import io.cinnabar.maps.PersistentMap;
import io.cinnabar.maps.SetMultiMap;
import io.cinnabar.sets.PersistentBag;
import io.vavr.collection.HashMultimap;
import io.vavr.collection.Multimap;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.pcollections.HashTreePBag;
import org.pcollections.PBag;

/** The containers that are made of maps, each beside the maps that it would otherwise be written with. */
final class Composites {
    private Composites() {}

    static Group<MemberAdapter<?>> bimaps() {
        return new Group<>(
                        "Unordered bimaps",
                        List.of(
                                Subject.of(
                                        "PersistentBimap",
                                        DEFAULT,
                                        () -> new Members<PersistentBimap<Object, Object>>(
                                                keys -> keys.stream()
                                                        .collect(PersistentBimap.toPersistentBimap(
                                                                key -> key, key -> key)),
                                                Map::keySet,
                                                Map::containsKey,
                                                (map, key) -> map.with(key, key),
                                                PersistentBimap::without)),
                                Subject.of(
                                        "Injection",
                                        ALTERNATIVE,
                                        () -> Members.growing(
                                                Injection.empty(),
                                                map -> map.asMap().keySet(),
                                                (map, key) -> map.asMap().containsKey(key),
                                                (map, key) -> map.with(key, key),
                                                Injection::without)),
                                Subject.of(
                                        "two.HashTrieMaps",
                                        REFERENCE,
                                        () -> Members.growing(
                                                new TwoMaps(PersistentMap.empty(), PersistentMap.empty()),
                                                maps -> maps.forward().keySet(),
                                                (maps, key) -> maps.forward().containsKey(key),
                                                TwoMaps::with,
                                                TwoMaps::without)),
                                Subject.of(
                                        "guava.HashBiMap",
                                        REFERENCE,
                                        () -> keysOf(MutableMaps.copying(HashBiMap::create)),
                                        GROW)),
                        Members.operations())
                .unordered();
    }

    static Group<MemberAdapter<?>> multimaps() {
        return new Group<>(
                        "Unordered multimaps",
                        List.of(
                                Subject.of(
                                        "MultiMap",
                                        DEFAULT,
                                        () -> Members.growing(
                                                MultiMap.empty(),
                                                MultiMap::keySet,
                                                MultiMap::containsKey,
                                                (map, key) -> map.with(key, key),
                                                MultiMap::without)),
                                Subject.of(
                                        "OneOrMoreMap",
                                        ALTERNATIVE,
                                        () -> Members.growing(
                                                OneOrMoreMap.empty(),
                                                OneOrMoreMap::keySet,
                                                OneOrMoreMap::containsKey,
                                                (map, key) -> map.with(key, key),
                                                OneOrMoreMap::without)),
                                Subject.sorted(
                                        "DuplicateKeyTree",
                                        ALTERNATIVE,
                                        order -> Members.growing(
                                                DuplicateKeyTree.<Object, Object>empty(order),
                                                tree -> tree.stream()
                                                        .map(Map.Entry::getKey)
                                                        .toList(),
                                                (tree, key) -> tree.find(key).isPresent(),
                                                (tree, key) -> tree.with(key, key),
                                                DuplicateKeyTree::without)),
                                Subject.of(
                                        "vavr.HashMultimap",
                                        PEER,
                                        () -> Members.<Multimap<Object, Object>>growing(
                                                HashMultimap.withSeq().empty(),
                                                Multimap::keySet,
                                                Multimap::containsKey,
                                                (map, key) -> map.put(key, key),
                                                Multimap::remove))),
                        Members.operations())
                .unordered();
    }

    static Group<MemberAdapter<?>> setMultimaps() {
        return new Group<>(
                        "Unordered set multimaps",
                        List.of(
                                Subject.of(
                                        "SetMultiMap",
                                        DEFAULT,
                                        () -> Members.<SetMultiMap<Object, Object>>growing(
                                                SetMultiMap.empty(),
                                                SetMultiMap::keySet,
                                                SetMultiMap::containsKey,
                                                (map, key) -> map.with(key, key),
                                                (map, key) -> map.without(key, key))),
                                Subject.of(
                                        "vavr.HashMultimap.withSet",
                                        PEER,
                                        () -> Members.<Multimap<Object, Object>>growing(
                                                HashMultimap.withSet().empty(),
                                                Multimap::keySet,
                                                Multimap::containsKey,
                                                (map, key) -> map.put(key, key),
                                                (map, key) -> map.remove(key, key)))),
                        Members.operations())
                .unordered();
    }

    static Group<MemberAdapter<?>> bags() {
        return new Group<>(
                        "Unordered bags",
                        List.of(
                                Subject.of(
                                        "PersistentBag",
                                        DEFAULT,
                                        () -> new Members<PersistentBag<Object>>(
                                                PersistentBag::copyOf,
                                                bag -> bag,
                                                Collection::contains,
                                                PersistentBag::with,
                                                PersistentBag::without)),
                                Subject.of(
                                        "pcollections.HashTreePBag",
                                        PEER,
                                        () -> new Members<PBag<Object>>(
                                                HashTreePBag::from,
                                                bag -> bag,
                                                Collection::contains,
                                                PBag::plus,
                                                PBag::minus)),
                                Subject.of(
                                        "one.HashTrieMap",
                                        REFERENCE,
                                        () -> Members.growing(
                                                PersistentMap.<Object, Integer>empty(),
                                                Map::keySet,
                                                Map::containsKey,
                                                (map, key) -> map.withMerged(key, 1, Integer::sum),
                                                PersistentMap::without)),
                                Subject.of(
                                        "guava.HashMultiset",
                                        REFERENCE,
                                        () -> new Members<Multiset<Object>>(
                                                HashMultiset::create,
                                                bag -> bag,
                                                Collection::contains,
                                                (bag, key) -> edited(bag, copy -> copy.add(key)),
                                                (bag, key) -> edited(bag, copy -> copy.remove(key))),
                                        GROW)),
                        Members.operations())
                .unordered();
    }

    private static Multiset<Object> edited(Multiset<Object> bag, Consumer<Multiset<Object>> edit) {
        Multiset<Object> copy = HashMultiset.create(bag);
        edit.accept(copy);
        return copy;
    }

    private static Members<Map<Object, Object>> keysOf(MutableMaps maps) {
        return new Members<>(maps::build, Map::keySet, maps::contains, maps::with, maps::without);
    }

    private record TwoMaps(PersistentMap<Object, Object> forward, PersistentMap<Object, Object> backward) {
        TwoMaps with(Object key) {
            return new TwoMaps(forward.with(key, key), backward.with(key, key));
        }

        TwoMaps without(Object key) {
            return new TwoMaps(forward.without(key), backward.without(forward.lookup(key)));
        }
    }
}
