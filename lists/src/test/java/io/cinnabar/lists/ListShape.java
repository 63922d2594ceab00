package io.cinnabar.lists;

import io.cinnabar.core.nodes.Slots;
import io.cinnabar.lists.rrb.RrbTree;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Every representation that takes any element and can be empty, and the radix tree again at narrow widths. */
enum ListShape {
    RRB_LIST,
    RRB_OF_4,
    RRB_OF_8,
    CONS_LIST,
    CORD,
    RA_LIST;

    static Stream<ListShape> radixTrees() {
        return Stream.of(RRB_LIST, RRB_OF_4, RRB_OF_8);
    }

    <E> PersistentList<E> empty() {
        return switch (this) {
            case RRB_OF_4, RRB_OF_8 -> new RrbList<>(Slots.NONE, RrbTree.empty(this == RRB_OF_4 ? 2 : 3), Slots.NONE);
            default -> ListRepresentation.valueOf(name()).empty();
        };
    }

    <E> PersistentList<E> copyOf(Collection<E> elements) {
        // A JDK list, so that a tree of another width is never taken over as it is.
        return this.<E>empty().concat(new ArrayList<>(elements));
    }

    PersistentList<Integer> of(Integer... elements) {
        return copyOf(List.of(elements));
    }
}
