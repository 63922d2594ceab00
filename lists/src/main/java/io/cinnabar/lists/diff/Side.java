package io.cinnabar.lists.diff;

import io.cinnabar.lists.rrb.Piece;
import java.util.Arrays;
import java.util.List;

/**
 * One of the two sequences of a diff.
 *
 * @param elements a list whose {@code get} and {@code subList} are quick
 * @param pieces the same elements, in the nodes that the other side may share; none is empty
 */
public record Side(List<?> elements, List<Piece> pieces) {
    /** Returns the side of an array, which it does not copy. */
    public static Side of(Object[] elements) {
        return new Side(Arrays.asList(elements), elements.length == 0 ? List.of() : List.of(Piece.of(elements)));
    }

    /** Returns the same pieces, with the elements in an array. */
    Side flat() {
        return (pieces.size() == 1 && pieces.get(0).height() == 0)
                ? this
                : new Side(Arrays.asList(elements.toArray()), pieces);
    }

    int size() {
        return elements.size();
    }

    Object get(int index) {
        return elements.get(index);
    }

    Object[] toArray(int from, int to) {
        return elements.subList(from, to).toArray();
    }
}
