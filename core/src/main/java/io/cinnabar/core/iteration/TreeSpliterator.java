package io.cinnabar.core.iteration;

import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/** Splits a tree whose nodes keep no count along its branches. After a split, sizes are estimates. */
public final class TreeSpliterator<E> extends IteratorSpliterator<E> {
    /** A subtree, or some elements that a node holds itself. */
    public interface Piece<E> extends Iterable<E> {
        /** Returns the pieces that make up this one, in order, or this one alone if it has no branches. */
        default List<Piece<E>> parts() {
            return List.of(this);
        }
    }

    /** Halving this many pieces evens out the differences between them. */
    private static final int ENOUGH_PIECES = 64;

    private List<Piece<E>> pieces;
    private boolean exact;

    /** Covers a whole tree. {@code size} is exact if the characteristics include {@code SIZED}. */
    public TreeSpliterator(Piece<E> tree, long size, int characteristics, @Nullable Comparator<? super E> comparator) {
        this(List.of(tree), size, characteristics & ~SIZED, comparator);
        exact = (characteristics & SIZED) != 0;
    }

    private TreeSpliterator(
            List<Piece<E>> pieces, long size, int characteristics, @Nullable Comparator<? super E> comparator) {
        super(size, characteristics, comparator);
        this.pieces = pieces;
    }

    @Override
    public int characteristics() {
        return exact ? characteristics | SIZED : characteristics;
    }

    @Override
    Iterator<E> start() {
        return pieces.size() == 1 ? pieces.get(0).iterator() : new Chain<>(pieces.iterator());
    }

    @Override
    boolean hasNext(Iterator<E> iterator) {
        return iterator.hasNext();
    }

    @Override
    @Nullable
    Spliterator<E> splitPrefix() {
        while (pieces.size() < ENOUGH_PIECES) {
            List<Piece<E>> finer =
                    pieces.stream().flatMap(piece -> piece.parts().stream()).toList();
            if (finer.equals(pieces)) {
                break;
            }
            pieces = finer;
        }
        int half = pieces.size() / 2;
        if (half == 0) {
            return null;
        }
        long given = remaining / 2;
        Spliterator<E> prefix = new TreeSpliterator<>(pieces.subList(0, half), given, characteristics, comparator);
        pieces = pieces.subList(half, pieces.size());
        remaining -= given;
        exact = false;
        return prefix;
    }

    private static final class Chain<E> extends ReadOnlyIterator<E> {
        private final Iterator<Piece<E>> pieces;
        private Iterator<E> current = Collections.emptyIterator();

        Chain(Iterator<Piece<E>> pieces) {
            this.pieces = pieces;
        }

        @Override
        public boolean hasNext() {
            while (!current.hasNext()) {
                if (!pieces.hasNext()) {
                    return false;
                }
                current = pieces.next().iterator();
            }
            return true;
        }

        @Override
        public E next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return current.next();
        }
    }
}
