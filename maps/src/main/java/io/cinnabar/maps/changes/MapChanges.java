package io.cinnabar.maps.changes;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.errors.Errors;
import io.cinnabar.maps.Change;
import io.cinnabar.maps.Conflict;
import io.cinnabar.maps.PersistentMap;
import io.cinnabar.maps.VersionHashTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Patching and merging, for every representation. Whatever can fail comes before the first update of a version table,
 * so that a failure leaves it the newest.
 */
public final class MapChanges {
    private MapChanges() {}

    /** Implements {@link PersistentMap#withChanges}. */
    public static <K, V> PersistentMap<K, V> patch(
            PersistentMap<K, V> map, Iterable<? extends Change<? extends K, ? extends V>> changes) {
        List<Change<? extends K, ? extends V>> all = new ArrayList<>();
        requireNonNull(changes, "changes").forEach(change -> all.add(checked(change)));
        if (map instanceof VersionHashTable<K, V> table) {
            // A rehearsal, on a small table that tells keys apart in the same way.
            var unused =
                    apply(table.withOnly(all.stream().map(Change::key).toList()).copy(), all);
        }
        return apply(map, all);
    }

    /**
     * Implements {@link PersistentMap#threeWayMerge}.
     *
     * @param lookups an equal map, on which a lookup for each change is cheap
     * @param theirs the changes from the base to the other side, with keys told apart as our map does
     */
    public static <K, V> PersistentMap<K, V> merge(
            PersistentMap<K, V> ours,
            PersistentMap<K, V> lookups,
            List<Change<K, V>> theirs,
            Function<? super Conflict<K, V>, ? extends Optional<? extends V>> resolve) {
        List<Outcome<K, V>> outcomes = new ArrayList<>(theirs.size());
        for (Change<K, V> change : theirs) {
            K key = change.key();
            V own = lookups.get(key);
            V base = before(change);
            V other = after(change);
            if (Objects.equals(own, base)) {
                outcomes.add(new Outcome<>(key, other));
            } else if (!Objects.equals(own, other)) {
                Optional<? extends V> kept = resolve.apply(new Conflict<>(
                        key, Optional.ofNullable(base), Optional.ofNullable(own), Optional.ofNullable(other)));
                outcomes.add(new Outcome<>(key, Errors.checkResult(kept, key).orElse(null)));
            }
        }
        PersistentMap<K, V> merged = ours;
        for (Outcome<K, V> outcome : outcomes) {
            merged = store(merged, outcome.key(), outcome.value());
        }
        return merged;
    }

    /** A key's value in the result, or null if it is to be absent. */
    private record Outcome<K, V>(K key, @Nullable V value) {}

    private static <K, V> PersistentMap<K, V> apply(
            PersistentMap<K, V> map, List<Change<? extends K, ? extends V>> changes) {
        PersistentMap<K, V> result = map;
        for (Change<? extends K, ? extends V> change : changes) {
            V found = result.get(change.key());
            if (!Objects.equals(found, before(change))) {
                throw new IllegalArgumentException("the change " + change + " does not fit: "
                        + (found == null ? "there is no key " + change.key() : "the key has the value " + found));
            }
            result = store(result, change.key(), after(change));
        }
        return result;
    }

    private static <K, V> PersistentMap<K, V> store(PersistentMap<K, V> map, K key, @Nullable V value) {
        return value == null ? map.without(key) : map.with(key, value);
    }

    /** The records take null, which here would pass for an absent key. */
    private static <K, V> Change<K, V> checked(Change<K, V> change) {
        K key = Errors.checkKey(
                requireNonNull(change, "a change must not be null").key());
        if (!(change instanceof Change.Added)) {
            Errors.checkValue(before(change), key);
        }
        if (!(change instanceof Change.Removed)) {
            Errors.checkValue(after(change), key);
        }
        return change;
    }

    private static <V> @Nullable V before(Change<?, V> change) {
        if (change instanceof Change.Updated<?, V> updated) {
            return updated.before();
        }
        return change instanceof Change.Removed<?, V> removed ? removed.value() : null;
    }

    private static <V> @Nullable V after(Change<?, V> change) {
        if (change instanceof Change.Updated<?, V> updated) {
            return updated.after();
        }
        return change instanceof Change.Added<?, V> added ? added.value() : null;
    }
}
