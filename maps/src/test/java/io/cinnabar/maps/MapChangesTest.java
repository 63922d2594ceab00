package io.cinnabar.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.cinnabar.core.Equivalence;
import io.cinnabar.maps.buckets.BucketEngine;
import io.cinnabar.testkit.CountingKey;
import io.cinnabar.testkit.Fixtures;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Patching, inverting and merging, on every representation. */
class MapChangesTest {
    private static final int KEYS = 400;

    @Property(tries = 120, seed = "1")
    void historiesAgreeWithAModel(@ForAll MapRepresentation own, @ForAll MapRepresentation other, @ForAll long seed) {
        Random random = new Random(seed);
        List<PersistentMap<Integer, Integer>> versions = new ArrayList<>(List.of(own.empty()));
        for (int i = 0; i < 8; i++) {
            PersistentMap<Integer, Integer> map = versions.get(Math.max(0, i - random.nextInt(3)));
            for (int edits = i == 0 ? KEYS : random.nextInt(100); edits > 0; edits--) {
                int key = random.nextInt(KEYS);
                // Values that are equal without being the same object.
                map = random.nextInt(3) == 0 ? map.without(key) : map.with(key, 1000 + random.nextInt(3));
            }
            versions.add(i == 5 ? other.<Integer, Integer>empty().withAll(map) : map);
        }
        for (int i = 0; i < 5; i++) {
            PersistentMap<Integer, Integer> a = versions.get(random.nextInt(versions.size()));
            PersistentMap<Integer, Integer> b = versions.get(random.nextInt(versions.size()));
            PersistentMap<Integer, Integer> c = versions.get(random.nextInt(versions.size()));
            assertEquals(b, a.withChanges(a.diff(b)));
            assertEquals(a, b.withChanges(Change.inverseOf(a.diff(b))));
            List<Change<Integer, Integer>> both =
                    Stream.concat(a.diff(b).stream(), b.diff(c).stream()).toList();
            assertEquals(c, a.withChanges(Fixtures.oneShot(both)));
            assertEquals(a, c.withChanges(Change.inverseOf(Fixtures.oneShot(both))));
            checkMerge(a, b, c);
        }
    }

    private static void checkMerge(
            PersistentMap<Integer, Integer> ours,
            PersistentMap<Integer, Integer> base,
            PersistentMap<Integer, Integer> theirs) {
        Map<Integer, Integer> model = new HashMap<>();
        Map<Integer, Conflict<Integer, Integer>> expected = new HashMap<>();
        for (int key = 0; key < KEYS; key++) {
            var sides = new Conflict<>(key, base.find(key), ours.find(key), theirs.find(key));
            Optional<Integer> kept = sides.ours().equals(sides.base()) ? sides.theirs() : sides.ours();
            if (Stream.of(sides.base(), sides.ours(), sides.theirs()).distinct().count() == 3) {
                expected.put(key, sides);
                kept = settle(sides);
            }
            kept.ifPresent(value -> model.put(sides.key(), value));
        }
        PersistentMap<Integer, Integer> merged = ours.threeWayMerge(base, theirs, conflict -> {
            assertEquals(expected.remove(conflict.key()), conflict);
            return settle(conflict);
        });
        assertEquals(Map.of(), expected);
        assertEquals(model, merged);
        assertSame(ours.getClass(), merged.getClass());
        MapInvariants.check(merged);
    }

    private static Optional<Integer> settle(Conflict<Integer, Integer> conflict) {
        return conflict.key() % 3 == 0 ? Optional.empty() : Optional.of(-conflict.key());
    }

    @ParameterizedTest
    @EnumSource
    void whatChangesNothingReturnsTheSameMap(MapRepresentation representation) {
        PersistentMap<String, Integer> base =
                representation.<String, Integer>empty().with("a", 1);
        PersistentMap<String, Integer> ours = base.with("a", 2).with("b", 3);
        assertSame(ours, ours.withChanges(List.of()));
        assertSame(ours, ours.threeWayMerge(base, base, Conflict::theirs));
        assertSame(ours, ours.threeWayMerge(base, base.with("b", 3), Conflict::theirs));
        assertSame(ours, ours.threeWayMerge(base, Map.of("a", 9), Conflict::ours));
    }

    @ParameterizedTest
    @EnumSource
    void theFirstMisfitIsNamed(MapRepresentation representation) {
        PersistentMap<String, Integer> map =
                representation.<String, Integer>empty().with("a", 1);
        Map<Change<String, Integer>, String> misfits = Map.of(
                new Change.Added<>("a", 1), "the key has the value 1",
                new Change.Removed<>("a", 2), "the key has the value 1",
                new Change.Updated<>("a", 2, 1), "the key has the value 1",
                new Change.Removed<>("b", 2), "there is no key b",
                new Change.Updated<>("b", 1, 2), "there is no key b");
        misfits.forEach((change, reason) -> assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        map.withChanges(List.of(new Change.Added<>("c", 1), change, new Change.Removed<>("z", 1))))
                .withMessage("the change " + change + " does not fit: " + reason));
        assertThatNullPointerException()
                .isThrownBy(() -> map.withChanges(List.of(new Change.Updated<>("a", 1, null))))
                .withMessageContaining("key a");
        assertThatNullPointerException()
                .isThrownBy(() -> map.threeWayMerge(Map.of(), Map.of("a", 2), conflict -> null))
                .withMessage("the function returned null for a");
    }

    @Test
    void theReceiverTellsKeysApart() {
        Equivalence<String> anyCase = Equivalence.by(key -> key.toLowerCase(Locale.ROOT));
        for (PersistentMap<String, Integer> empty : List.<PersistentMap<String, Integer>>of(
                HashTrieMap.empty(anyCase),
                VersionHashTable.empty(anyCase),
                InsertionOrderMap.empty(anyCase),
                BTreeMap.empty(String.CASE_INSENSITIVE_ORDER))) {
            PersistentMap<String, Integer> ours = empty.with("Oak", 1).with("Elm", 2);
            // To these two, "oak" was removed and "OAK" added.
            PersistentMap<String, Integer> base = PersistentMap.of("oak", 1, "elm", 1);
            PersistentMap<String, Integer> theirs = PersistentMap.of("OAK", 5, "ELM", 1);
            PersistentMap<String, Integer> merged = ours.threeWayMerge(base, theirs, conflict -> {
                throw new AssertionError(conflict);
            });
            assertEquals(Map.of("Oak", 5, "Elm", 2), new HashMap<>(merged));
            assertEquals(Map.of("Oak", 5, "Elm", 1), new HashMap<>(ours.withChanges(ours.diff(theirs))));
        }
    }

    @Test
    void keysKeepTheirPlacesInInsertionOrder() {
        InsertionOrderMap<String, Integer> base = InsertionOrderMap.of("z", 1, "y", 2, "x", 3);
        InsertionOrderMap<String, Integer> theirs =
                base.with("q", 4).with("b", 5).with("k", 6).with("z", 0).without("y");
        InsertionOrderMap<String, Integer> patched = base.withChanges(base.diff(theirs));
        assertEquals("{z=0, x=3, q=4, b=5, k=6}", patched.toString());
        assertEquals(
                "{z=1, x=3, y=2}",
                patched.withChanges(Change.inverseOf(base.diff(theirs))).toString());
        assertEquals(
                "{z=0, x=3, m=7, q=4, b=5, k=6}",
                base.with("m", 7).threeWayMerge(base, theirs, Conflict::ours).toString());
        assertThat(base.diff(base.without("z").with("z", 1))).isEmpty();
    }

    @Test
    void anUndoBringsKeysBackInTheirOrder() {
        InsertionOrderMap<String, Integer> base = InsertionOrderMap.of("z", 1, "y", 2, "x", 3, "w", 4);
        InsertionOrderMap<String, Integer> later = InsertionOrderMap.of("y", 0, "q", 5);
        List<Change<String, Integer>> undo = Change.inverseOf(base.diff(later));
        assertEquals("{y=2, z=1, x=3, w=4}", later.withChanges(undo).toString());
        InsertionOrderMap<String, Integer> none = InsertionOrderMap.empty();
        List<Change<String, Integer>> refill = Change.inverseOf(base.diff(none));
        assertEquals(base.toString(), none.withChanges(refill).toString());
    }

    @Test
    void onlyAnUpdateThatSucceedsAgesAVersionTable() {
        VersionHashTable<Integer, Integer> base = VersionHashTable.empty();
        for (int key = 0; key < 1000; key++) {
            base = base.with(key, 0);
        }
        VersionHashTable<Integer, Integer> start = base;
        VersionHashTable<Integer, Integer> ours = start.copy().with(900, 1);
        VersionHashTable<Integer, Integer> theirs =
                start.copy().with(900, 2).with(1, 2).without(950);
        List<Change<Integer, Integer>> changes = start.diff(theirs);
        assertThatIllegalArgumentException().isThrownBy(() -> ours.withChanges(changes));
        assertThatIllegalStateException()
                .isThrownBy(() -> ours.threeWayMerge(start, theirs, conflict -> {
                    throw new IllegalStateException();
                }));
        assertThat(VersionHashTable.<Integer, Integer>empty().diff(ours)).hasSize(1000);
        assertThat(ours.diff(VersionHashTable.empty())).hasSize(1000);
        assertTrue(isNewest(start) && isNewest(ours) && isNewest(theirs));

        VersionHashTable<Integer, Integer> merged = ours.threeWayMerge(start, theirs, Conflict::ours);
        assertTrue(isNewest(start) && isNewest(merged) && isNewest(theirs));
        assertEquals(1, merged.lookup(900));
    }

    private static boolean isNewest(VersionHashTable<?, ?> table) {
        return ((BucketEngine.Buckets) table.root).array().isNewest();
    }

    @ParameterizedTest
    @EnumSource
    void theWorkFollowsTheChanges(MapRepresentation representation) {
        AtomicLong calls = new AtomicLong();
        Map<CountingKey, Integer> entries = new HashMap<>();
        Fixtures.range(0, 50_000).forEach(i -> entries.put(new CountingKey(i, i, calls), i));
        PersistentMap<CountingKey, Integer> base =
                representation.<CountingKey, Integer>empty().withAll(entries);
        PersistentMap<CountingKey, Integer> theirs = base;
        for (int i = 0; i < 10; i++) {
            theirs = theirs.with(new CountingKey(5003 * i, 5003 * i, calls), -1);
        }
        PersistentMap<CountingKey, Integer> ours = base.without(new CountingKey(7, 7, calls));
        calls.set(0);
        PersistentMap<CountingKey, Integer> merged = ours.threeWayMerge(base, theirs, Conflict::ours);
        PersistentMap<CountingKey, Integer> undone = merged.withChanges(Change.inverseOf(base.diff(theirs)));
        assertThat(calls.get()).isLessThan(5000);
        assertEquals(ours, undone);
    }
}
