package io.cinnabar.lists;

import java.util.List;

/**
 * Neighbouring changes with the unchanged elements around them, as {@link ListDiff#hunks} groups them. Indexes count
 * from 0.
 *
 * @param from the index at which it starts in the earlier list
 * @param to the index after its end there
 * @param laterFrom the index at which it starts in the later list
 * @param laterTo the index after its end there
 * @param lines its elements in order; within a change, the deleted ones come first
 * @param <E> the type of the elements
 */
public record Hunk<E>(int from, int to, int laterFrom, int laterTo, List<Line<E>> lines) {
    /** Copies the lines. */
    public Hunk {
        lines = List.copyOf(lines);
    }

    /** What became of an element. */
    public enum Mark {
        /** Both lists have it. */
        UNCHANGED,
        /** Only the earlier list has it. */
        DELETED,
        /** Only the later list has it. */
        INSERTED
    }

    /**
     * One element of a hunk.
     *
     * @param mark what became of it
     * @param element the element
     * @param <E> the type of the element
     */
    public record Line<E>(Mark mark, E element) {}
}
