package io.cinnabar.sets;

import java.util.Comparator;
import java.util.stream.Stream;

/** The representations of {@link PersistentSet}, for choosing one at run time. */
public enum SetRepresentation {
    /** {@link HashTrieSet}, the default. */
    HASH_TRIE,
    /** {@link BTreeSet}, the sorted default. */
    BTREE,
    /** {@link UnordListSet}. */
    UNORD_LIST,
    /** {@link OrdListSet}. */
    ORD_LIST,
    /** {@link BbbTreeSet}. */
    BBB_TREE,
    /** {@link Tree234Set}. */
    TREE234,
    /** {@link CTree234Set}. */
    CTREE234,
    /** {@link InsertionOrderSet}. */
    INSERTION_ORDER;

    /** O(1). Returns the empty set: in natural order, if this representation is sorted. */
    public <E extends Comparable<? super E>> PersistentSet<E> empty() {
        return switch (this) {
            case HASH_TRIE -> HashTrieSet.empty();
            case UNORD_LIST -> UnordListSet.empty();
            case INSERTION_ORDER -> InsertionOrderSet.empty();
            default -> emptySorted(Comparator.<E>naturalOrder());
        };
    }

    /** O(1). Returns whether its sets are {@link PersistentSortedSet}s. */
    public boolean isSorted() {
        return this != HASH_TRIE && this != UNORD_LIST && this != INSERTION_ORDER;
    }

    /**
     * O(1). Returns the empty set in the given order.
     *
     * @throws UnsupportedOperationException unless this representation {@linkplain #isSorted is sorted}
     */
    public <E> PersistentSortedSet<E> emptySorted(Comparator<? super E> order) {
        return switch (this) {
            case BTREE -> BTreeSet.empty(order);
            case ORD_LIST -> OrdListSet.empty(order);
            case BBB_TREE -> BbbTreeSet.empty(order);
            case TREE234 -> Tree234Set.empty(order);
            case CTREE234 -> CTree234Set.empty(order);
            case HASH_TRIE, UNORD_LIST, INSERTION_ORDER ->
                throw new UnsupportedOperationException(this + " is not sorted; these are: "
                        + Stream.of(values())
                                .filter(SetRepresentation::isSorted)
                                .toList());
        };
    }
}
