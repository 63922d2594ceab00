package io.cinnabar.sets.ints;

import io.cinnabar.core.nodes.Merge;
import org.jspecify.annotations.Nullable;

/**
 * A cell of a linked list of words, by ascending index, and the algorithms on such lists. The empty list is null. A
 * cell holds one word or two, of which at least one is not zero. A subclass is only a layout.
 */
public abstract class WordCell {
    public final @Nullable WordCell next;

    /**
     * All that tells one list bitset from another.
     *
     * @param width the words in a cell: 1 or 2. A cell's index is a multiple of it.
     * @param cellBytes the least that a cell takes
     * @param cells makes a cell
     */
    public record Layout(int width, int cellBytes, Maker cells) {}

    /** Makes the cells of one layout. */
    public interface Maker {
        /** With a width of 1, {@code high} is zero. */
        WordCell make(int index, long low, long high, @Nullable WordCell next);
    }

    /** For the layouts. */
    protected WordCell(@Nullable WordCell next) {
        this.next = next;
    }

    /** Returns the index of the first word. */
    public abstract int index();

    /** Returns the first word. */
    public abstract long low();

    /** Returns the second word, or zero. */
    public long high() {
        return 0;
    }

    /** O(cells before it). Returns the word at an index. */
    public static long wordAt(Layout layout, @Nullable WordCell list, int index) {
        int wanted = index & -layout.width();
        for (WordCell cell = list; cell != null; cell = cell.next) {
            if (cell.index() >= wanted) {
                return cell.index() > wanted ? 0 : index == wanted ? cell.low() : cell.high();
            }
        }
        return 0;
    }

    /** O(words). Returns the words in front of a list whose cells all come after them. */
    public static @Nullable WordCell prepend(Layout layout, WordBuffer words, @Nullable WordCell tail) {
        WordCell list = tail;
        for (int at = words.size() - 1; at >= 0; ) {
            int index = words.index(at) & -layout.width();
            long high = words.index(at) > index ? words.word(at--) : 0;
            long low = at >= 0 && words.index(at) == index ? words.word(at--) : 0;
            list = layout.cells().make(index, low, high, list);
        }
        return list;
    }

    /** One pass, which ends where a list does or where the two share their cells. An unchanged list stays the same. */
    public static @Nullable WordCell merge(
            Layout layout, @Nullable WordCell left, @Nullable WordCell right, Merge merge) {
        WordBuffer front = new WordBuffer();
        boolean changed = false;
        WordCell a = left;
        WordCell b = right;
        while (a != null && b != null && a != b) {
            int index = Math.min(a.index(), b.index());
            boolean inA = a.index() == index;
            boolean inB = b.index() == index;
            for (int i = 0; i < layout.width(); i++) {
                long old = !inA ? 0 : i == 0 ? a.low() : a.high();
                long word = Words.merge(merge, old, !inB ? 0 : i == 0 ? b.low() : b.high());
                changed |= word != old;
                front.add(index + i, word);
            }
            a = inA ? a.next : a;
            b = inB ? b.next : b;
        }
        WordCell rest = merge.rest(a, b);
        return !changed && rest == a ? left : prepend(layout, front, rest);
    }

    /** O(1) a cell. */
    public static WordCursor cursor(@Nullable WordCell list) {
        return new WordCursor() {
            private @Nullable WordCell rest = list;

            @Override
            protected boolean find(int from) {
                for (WordCell cell = rest; cell != null; cell = cell.next) {
                    boolean inLow = cell.index() >= from && cell.low() != 0;
                    if (inLow || (cell.index() + 1 >= from && cell.high() != 0)) {
                        rest = cell;
                        index = inLow ? cell.index() : cell.index() + 1;
                        word = inLow ? cell.low() : cell.high();
                        return true;
                    }
                }
                return false;
            }
        };
    }
}
