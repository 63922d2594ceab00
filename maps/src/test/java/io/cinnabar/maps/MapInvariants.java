package io.cinnabar.maps;

import static io.cinnabar.testkit.Fixtures.require;

import io.cinnabar.arrays.ArrayInvariants;
import io.cinnabar.core.tables.Table;
import io.cinnabar.core.tables.TableInvariants;
import io.cinnabar.maps.buckets.BucketEngine;
import io.cinnabar.maps.buckets.Chains;
import java.util.Collection;

/** Checks the insides of the maps. */
public final class MapInvariants {
    private MapInvariants() {}

    public static void check(PersistentMap<?, ?> map) {
        Table table = ((AbstractPersistentMap<?, ?, ?>) map).table();
        if (!(table.root() instanceof BucketEngine.Buckets buckets)) {
            TableInvariants.check(table);
            return;
        }
        Chains chains = ((BucketEngine) table.engine()).chains();
        int length = buckets.array().size();
        int count = 0;
        int index = 0;
        ArrayInvariants.check(buckets.array());
        require(
                Integer.bitCount(length) <= 1 && map.size() <= length && map.size() >= length / 8,
                "the buckets fit the size");
        for (Object bucket : buckets.array()) {
            Object[] pairs = chains.pairs(bucket);
            for (int at = 0; at < pairs.length; at += 2, count++) {
                int hash = chains.trie().hash(pairs[at]);
                require(((hash ^ (hash >>> 16)) & (length - 1)) == index, "keys follow their hashes");
            }
            index++;
        }
        require(count == map.size() && count == buckets.size(), "the size is right");
    }

    static void check(PersistentBimap<?, ?> bimap) {
        check(bimap.asMap());
        check(bimap.inverse().asMap());
        require(
                bimap.size() == bimap.inverse().size()
                        && bimap.entrySet().stream()
                                .allMatch(entry ->
                                        entry.getKey().equals(bimap.inverse().get(entry.getValue()))),
                "each side is the other's inverse");
    }

    static <K, V> void check(Injection<K, V> injection) {
        require(
                injection.entries().count() == injection.owners().size()
                        && injection
                                .entries()
                                .allMatch(entry ->
                                        entry.getKey().equals(injection.owners().get(entry.getValue()))),
                "each value leads to its key");
    }

    static void check(AbstractGroupedMap<?, ?, ?, ?> multimap) {
        check(multimap.asMap());
        require(multimap.asMap().values().stream().noneMatch(Collection::isEmpty), "no group is empty");
        require(multimap.entries().count() == multimap.totalCount(), "the total is right");
    }
}
