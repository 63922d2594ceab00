package io.cinnabar.lists.repeats;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.lists.rrb.Piece;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * A node of a tree of elements, which may stand at many places in it. Thirty {@code concat}s of a list with itself make
 * a billion elements from a few dozen nodes.
 */
public interface Stretch {
    /** Returns the stretch of a radix list's pieces. */
    static Stretch ofPieces(List<Piece> pieces) {
        return new Pieces(pieces, pieces.stream().mapToInt(Piece::size).sum(), pieces);
    }

    /** Returns the node. Stretches with the very same one have the very same elements. */
    Object identity();

    /** Returns the number of elements. */
    int size();

    /** Returns the stretches that make up this one, in order, or none if it is better read as a whole. */
    List<Stretch> parts();

    /** Walks the elements. */
    Iterator<Object> iterator();

    /** A branch of a radix tree. */
    record Pieces(Object identity, int size, List<Piece> pieces) implements Stretch {
        @Override
        public List<Stretch> parts() {
            return pieces.stream()
                    .<Stretch>map(piece -> piece.height() == 0
                            ? new Leaf(piece)
                            : new Pieces(piece.identity(), piece.size(), piece.children()))
                    .toList();
        }

        @Override
        public Iterator<Object> iterator() {
            List<Object> elements = new ArrayList<>(size);
            parts().forEach(part -> part.iterator().forEachRemaining(elements::add));
            return elements.iterator();
        }
    }

    /** A leaf of a radix tree. */
    record Leaf(Piece piece) implements Stretch {
        @Override
        public Object identity() {
            return piece.identity();
        }

        @Override
        public int size() {
            return piece.size();
        }

        @Override
        public List<Stretch> parts() {
            return List.of();
        }

        @Override
        public Iterator<Object> iterator() {
            return Elements.iterator(piece.elements());
        }
    }
}
