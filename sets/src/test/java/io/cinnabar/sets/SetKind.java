package io.cinnabar.sets;

import io.cinnabar.core.btree.BTree;
import io.cinnabar.core.keys.Order;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.stream.Stream;

/** Every representation, and the B+ tree again at a width that makes small sets deep. */
enum SetKind {
    HASH_TRIE,
    BTREE,
    NARROW_BTREE,
    UNORD_LIST,
    ORD_LIST,
    BBB_TREE,
    TREE234,
    CTREE234,
    INSERTION_ORDER;

    static Stream<SetKind> sorted() {
        return Stream.of(values()).filter(SetKind::isSorted);
    }

    /** Those whose operations are logarithmic. */
    static Stream<SetKind> trees() {
        return Stream.of(values()).filter(kind -> kind != UNORD_LIST && kind != ORD_LIST);
    }

    boolean isSorted() {
        return representation().isSorted();
    }

    SetRepresentation representation() {
        return this == NARROW_BTREE ? SetRepresentation.BTREE : SetRepresentation.valueOf(name());
    }

    <E extends Comparable<? super E>> PersistentSet<E> empty() {
        return isSorted()
                ? empty(Comparator.<E>naturalOrder())
                : representation().<E>empty();
    }

    <E> PersistentSortedSet<E> empty(Comparator<? super E> order) {
        return this == NARROW_BTREE
                ? new BTreeSet<>(new BTree(Order.of(order), 1, 4), BTree.EMPTY)
                : representation().emptySorted(order);
    }

    <E extends Comparable<? super E>> PersistentSet<E> of(Collection<E> elements) {
        // A list, so that a set of another width is never taken over as it is.
        return this.<E>empty().union(new ArrayList<>(elements));
    }

    <E extends Comparable<? super E>> PersistentSortedSet<E> sortedOf(Collection<E> elements) {
        return (PersistentSortedSet<E>) of(elements);
    }

    /** A B+ tree is merged with any other of its order, and real ones all have one width. */
    boolean meets(SetKind other) {
        return this == other || representation() != other.representation();
    }
}
