package io.cinnabar.sets.views;

import io.cinnabar.sets.PersistentSortedSet;
import java.util.Objects;

/** Cuts a sorted set or map by rank: it finds the keys of two ranks, and cuts at those. */
public final class RankSlice {
    private RankSlice() {}

    /** Keeps one side of a key: {@code headSet}, {@code tailMap} and the like. */
    @FunctionalInterface
    public interface Side<K, C> {
        C of(C container, K bound, boolean inclusive);
    }

    /** Returns the part of a container whose keys' ranks run from {@code from} up to {@code to}. */
    public static <K, C> C of(
            C whole, PersistentSortedSet<K> keys, int from, int to, Side<K, C> head, Side<K, C> tail) {
        int size = keys.size();
        Objects.checkFromToIndex(from, to, size);
        if (from == to) {
            return size == 0 ? whole : head.of(whole, keys.first(), false);
        }
        // The last key is named, and not the one after it, because a set of ints may have more members than its size.
        C upToEnd = head.of(whole, keys.elementAt(to - 1), true);
        return from == 0 ? upToEnd : tail.of(upToEnd, keys.elementAt(from), true);
    }
}
