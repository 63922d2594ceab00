package io.cinnabar.maps;

import java.util.Comparator;
import java.util.stream.Stream;

/** The representations of {@link PersistentMap}, for choosing one at run time. */
public enum MapRepresentation {
    /** {@link HashTrieMap}, the default. */
    HASH_TRIE,
    /** {@link BTreeMap}, the default sorted map. */
    BTREE,
    /** {@link Tree234Map}. */
    TREE234,
    /** {@link RbTreeMap}. */
    RB_TREE,
    /** {@link VersionHashTable}. */
    VERSION_HASH_TABLE,
    /** {@link InsertionOrderMap}. */
    INSERTION_ORDER;

    /** O(1). Returns the empty map of this representation, in natural order if it is sorted. */
    public <K extends Comparable<? super K>, V> PersistentMap<K, V> empty() {
        return switch (this) {
            case HASH_TRIE -> HashTrieMap.empty();
            case VERSION_HASH_TABLE -> VersionHashTable.empty();
            case INSERTION_ORDER -> InsertionOrderMap.empty();
            default -> emptySorted(Comparator.<K>naturalOrder());
        };
    }

    /** Returns whether its maps are {@link PersistentSortedMap}s. */
    public boolean isSorted() {
        return this != HASH_TRIE && this != VERSION_HASH_TABLE && this != INSERTION_ORDER;
    }

    /**
     * O(1). Returns the empty map of this representation in an order.
     *
     * @throws UnsupportedOperationException unless it is sorted
     */
    public <K, V> PersistentSortedMap<K, V> emptySorted(Comparator<? super K> order) {
        return switch (this) {
            case BTREE -> BTreeMap.empty(order);
            case TREE234 -> Tree234Map.empty(order);
            case RB_TREE -> RbTreeMap.empty(order);
            case HASH_TRIE, VERSION_HASH_TABLE, INSERTION_ORDER ->
                throw new UnsupportedOperationException(this + " is not sorted; these are: "
                        + Stream.of(values())
                                .filter(MapRepresentation::isSorted)
                                .toList());
        };
    }
}
