package io.cinnabar.sets;

import io.cinnabar.core.nodes.Merge;
import io.cinnabar.sets.ints.WordBuffer;
import io.cinnabar.sets.ints.WordCell;
import io.cinnabar.sets.ints.WordCursor;
import io.cinnabar.sets.ints.Words;
import java.io.Serial;
import org.jspecify.annotations.Nullable;

/**
 * What the three bitsets that are linked lists share, which is everything but the layout of a cell. It is public only
 * so that the compiler can infer it.
 *
 * <p>With w words in use, {@code contains}, updates, navigation, ranks and {@code size} are O(w), and algebra is one
 * merge. An update shares the cells behind the one that it changes.
 *
 * @param <S> the representation, which every update returns
 */
public abstract class AbstractListBitset<S extends AbstractListBitset<S>> extends AbstractBitset<S> {
    @Serial
    private static final long serialVersionUID = 1;

    final transient @Nullable WordCell cells;

    AbstractListBitset(@Nullable WordCell cells) {
        this.cells = cells;
    }

    abstract WordCell.Layout layout();

    abstract S create(@Nullable WordCell newCells);

    @Override
    public final boolean contains(int value) {
        return (WordCell.wordAt(layout(), cells, value >> WordCursor.SHIFT) & 1L << value) != 0;
    }

    @Override
    public final boolean isEmpty() {
        return cells == null;
    }

    @Override
    public final long cardinality() {
        long count = 0;
        for (WordCell cell = cells; cell != null; cell = cell.next) {
            count += Long.bitCount(cell.low()) + Long.bitCount(cell.high());
        }
        return count;
    }

    @Override
    public final long rankLong(int value) {
        long rank = 0;
        int index = value >> WordCursor.SHIFT;
        for (WordCursor words = words(); words.next() && words.index <= index; ) {
            rank += words.index < index ? Long.bitCount(words.word) : Words.countBelow(words.word, value);
        }
        return rank;
    }

    @Override
    final int select(long rank) {
        long rest = rank;
        WordCursor words = words();
        while (words.next() && rest >= Long.bitCount(words.word)) {
            rest -= Long.bitCount(words.word);
        }
        return words.index << WordCursor.SHIFT | Words.select(words.word, (int) rest);
    }

    @Override
    final TreeBitset forLookups() {
        return TreeBitset.copyOf(this);
    }

    @Override
    final int bytesPerWord() {
        return layout().cellBytes() / layout().width();
    }

    @Override
    final WordCursor words() {
        return WordCell.cursor(cells);
    }

    @Override
    final S load(WordBuffer words) {
        return withCells(WordCell.prepend(layout(), words, null));
    }

    @Override
    final S merge(S other, Merge merge) {
        AbstractListBitset<S> right = other;
        return withCells(WordCell.merge(layout(), cells, right.cells, merge));
    }

    private S withCells(@Nullable WordCell newCells) {
        return newCells == cells ? self() : create(newCells);
    }
}
