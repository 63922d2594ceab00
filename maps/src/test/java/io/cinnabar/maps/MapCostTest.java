package io.cinnabar.maps;

import static io.cinnabar.testkit.Fixtures.allocatedBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.arrays.VersionArray;
import io.cinnabar.lists.ConsList;
import io.cinnabar.maps.buckets.BucketEngine;
import io.cinnabar.maps.buckets.Chains;
import io.cinnabar.sets.PersistentBag;
import io.cinnabar.testkit.CountingKey;
import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.Serialization;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Costs, as counted comparisons and allocated bytes. */
class MapCostTest {
    private static final int SIZE = 50_000;
    private final AtomicLong calls = new AtomicLong();

    private CountingKey key(int id) {
        return new CountingKey(id, id * 0x9E3779B9, calls);
    }

    private PersistentMap<CountingKey, Integer> large(MapRepresentation representation) {
        return representation
                .<CountingKey, Integer>empty()
                .withAll(IntStream.range(0, SIZE).boxed().collect(Collectors.toMap(id -> key(2 * id), id -> id)));
    }

    private long callsOf(Supplier<?> body) {
        long before = calls.get();
        assertNotNull(body.get());
        return calls.get() - before;
    }

    @ParameterizedTest
    @EnumSource
    void versionsOfOneMapAreComparedByWhatChanged(MapRepresentation representation) {
        PersistentMap<CountingKey, Integer> before = large(representation);
        PersistentMap<CountingKey, Integer> changed = before;
        for (int i = 0; i < 5; i++) {
            changed = changed.with(key(i * 19_001 * 2 + 1), -1).without(key(i * 9002));
        }
        PersistentMap<CountingKey, Integer> after = changed;
        assertThat(before.diff(after)).hasSize(10);
        assertThat(callsOf(() -> before.diff(after))).isLessThan(SIZE / 10);
        assertThat(allocatedBy(() -> before.diff(after))).isLessThan(200_000);
        assertThat(callsOf(() -> before.equals(after))).isLessThan(SIZE / 10);
        assertThat(callsOf(() -> after.withAll(before))).isLessThan(SIZE / 10);
    }

    @ParameterizedTest
    @EnumSource
    void keysThatLieFarApartAreMergedLikeAnyOthers(MapRepresentation representation) {
        PersistentMap<CountingKey, Integer> huge = large(representation);
        PersistentMap<CountingKey, Integer> few = representation.empty();
        Map<CountingKey, Integer> overlaid = new HashMap<>(huge);
        Map<CountingKey, Integer> subtracted = new HashMap<>(huge);
        Map<CountingKey, Integer> reduced = new HashMap<>(huge);
        for (int id = -1001; id < 3 * SIZE; id += 1001) {
            few = few.with(key(id), id);
            overlaid.put(key(id), id);
            subtracted.merge(key(id), id, (left, right) -> left - right);
            reduced.remove(key(id));
        }
        assertThat(new HashMap<>(huge.withAll(few))).isEqualTo(overlaid);
        assertThat(new HashMap<>(huge.union(few, (left, right) -> left - right)))
                .isEqualTo(subtracted);
        assertThat(new HashMap<>(huge.withoutAll(few.keySet()))).isEqualTo(reduced);
        PersistentMap<CountingKey, Integer> joined = huge.withAll(few);
        MapInvariants.check(joined);
        assertThat(joined.withAll(few)).isSameAs(joined);
        assertThat(joined.diff(few)).hasSize(joined.size() - few.size());
    }

    @ParameterizedTest
    @EnumSource
    void tinyAgainstHugeIsQuickEitherWayRound(MapRepresentation representation) {
        PersistentMap<CountingKey, Integer> huge = large(representation);
        PersistentMap<CountingKey, Integer> tiny =
                representation.<CountingKey, Integer>empty().with(key(500), 0).with(key(77_777), 0);
        Map<CountingKey, Integer> foreign = representation.isSorted() ? new TreeMap<>(huge) : new HashMap<>(huge);
        for (Supplier<?> operation : List.<Supplier<?>>of(
                () -> tiny.intersect(huge, Integer::sum),
                () -> huge.intersect(tiny, Integer::sum),
                () -> tiny.intersect(foreign, Integer::sum),
                () -> tiny.withOnly(foreign.keySet()),
                () -> huge.withOnly(List.of(key(4))),
                () -> huge.keySet().intersect(tiny.keySet()),
                () -> tiny.keySet().with(key(3)).intersect(huge.keySet()),
                () -> huge.withAll(tiny))) {
            assertThat(callsOf(operation)).isLessThan(500);
        }
    }

    @Test
    void aBagWithHugeCountsCostsNothingAsAnArgument() {
        PersistentBag<String> huge = PersistentBag.of("A").with("a", Integer.MAX_VALUE);
        assertEquals(Map.of("a", 1), PersistentMap.of("a", 1).withOnly(huge));
    }

    @Test
    void anyMapThatIsKnownToAgreeIsProbed() {
        PersistentMap<CountingKey, Integer> huge = large(MapRepresentation.HASH_TRIE);
        PersistentMap<CountingKey, Integer> tiny = PersistentMap.of(key(500), 1, key(77_777), 1);
        for (Map<CountingKey, Integer> other : List.of(Map.copyOf(huge), PersistentBimap.copyOf(huge))) {
            assertEquals(Map.of(key(500), 251), tiny.intersect(other, Integer::sum));
            assertThat(callsOf(() -> tiny.intersect(other, Integer::sum))).isLessThan(500);
        }
    }

    @Test
    void aProbedMapMayRefuseAForeignKey() {
        PersistentMap<Object, Integer> mixed = PersistentMap.of(1, 1, "a", 2);
        assertEquals(Map.of(1, 11), mixed.intersect(new TreeMap<>(Map.of(1, 10, 2, 20, 3, 30)), Integer::sum));
    }

    @ParameterizedTest
    @EnumSource
    void anUpdateDescendsOnceAndReadingAllocatesNothing(MapRepresentation representation) {
        PersistentMap<CountingKey, Integer> map = large(representation);
        CountingKey key = key(30_000);
        assertThat(allocatedBy(() -> {
                    for (int i = 0; i < 1000; i++) {
                        assertNotNull(map.get(key));
                    }
                    return map;
                }))
                .isLessThan(1000);
        assertThat(allocatedBy(() -> {
                    map.forEach((any, value) -> calls.incrementAndGet());
                    return map;
                }))
                .isLessThan(representation == MapRepresentation.VERSION_HASH_TABLE ? 8 * SIZE : 2000);
        assertEquals(callsOf(() -> map.get(key)), callsOf(() -> map.withMerged(key, 1, Integer::sum)));
    }

    @ParameterizedTest
    @EnumSource
    void comparableKeysWithOneHashCostLogN(MapRepresentation representation) {
        PersistentMap<CountingKey, Integer> map = representation.empty();
        for (int id = 0; id < 5000; id++) {
            map = map.with(new CountingKey(id, 7, calls), id);
        }
        MapInvariants.check(map);
        assertThat(calls.get()).isLessThan(5000 * 500);
    }

    @ParameterizedTest
    @EnumSource
    void aLargeMapNeedsLittleStack(MapRepresentation representation) throws Exception {
        Fixtures.onSmallStack(() -> {
            PersistentMap<Integer, Integer> map = representation.empty();
            for (int i = 0; i < 200_000; i++) {
                map = map.with(i, i);
            }
            assertEquals(map, Serialization.copy(map));
            assertEquals(0, map.hashCode());
            assertThat(map.toString()).contains("199999=199999");
        });
    }

    @Test
    void theCheckersCanFail() {
        HashTrieMap<String, Integer> map = HashTrieMap.of("a", 1);
        VersionHashTable<Integer, Integer> table = VersionHashTable.empty();
        Fixtures.assertBroken("size", () -> MapInvariants.check(map.make(map.root, 2)));
        Fixtures.assertBroken(
                "hashes",
                () -> MapInvariants.check(table.make(
                        new BucketEngine.Buckets(VersionArray.of(new Object[] {1, 1}, Chains.EMPTY), 1), 1)));
        Fixtures.assertBroken(
                "inverse", () -> MapInvariants.check(new PersistentBimap<>(map, PersistentMap.of(1, "b"))));
        Fixtures.assertBroken(
                "its key",
                () -> MapInvariants.check(new Injection<>(map, PersistentMap.of(1, "b"), PersistentMap.empty())));
        Fixtures.assertBroken(
                "empty", () -> MapInvariants.check(new MultiMap<>(PersistentMap.of("a", ConsList.empty()), 0)));
    }

    /** Looking each key up in the old version would take 10^10 steps. */
    @Test
    void anOldTableIsNotWalkedForEachKey() {
        Map<Integer, Integer> plain =
                IntStream.range(0, 200_000).boxed().collect(Collectors.toMap(key -> key, key -> key));
        VersionHashTable<Integer, Integer> old = VersionHashTable.copyOf(plain);
        VersionHashTable<Integer, Integer> newest = old;
        for (int key : plain.keySet()) {
            newest = newest.with(key, -1);
        }
        assertTrue(old.equals(plain));
        assertSame(old, old.withOnly(List.copyOf(plain.keySet())));
        assertSame(old, old.commonPairs(HashTrieMap.copyOf(plain)));
        assertTrue(old.keySet().containsAll(plain.keySet()));
    }
}
