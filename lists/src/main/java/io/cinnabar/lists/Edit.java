package io.cinnabar.lists;

/**
 * One step of an {@linkplain EditCosts#script edit script}. {@link ListDiff#ofEdits} makes a script into changes that a
 * list can take.
 *
 * @param <E> the type of the elements
 */
public sealed interface Edit<E> {
    /** Returns where it applies, counting from 0 in the earlier list as it was before any step. */
    int index();

    /** Puts an element in before the one at the index, or at the end. */
    record Insert<E>(int index, E element) implements Edit<E> {}

    /** Takes out the element at the index. */
    record Delete<E>(int index, E element) implements Edit<E> {}

    /** Puts another element at the index. */
    record Replace<E>(int index, E before, E after) implements Edit<E> {}

    /** Exchanges the element at the index, which is the first, with the next one. */
    record Swap<E>(int index, E first, E second) implements Edit<E> {}
}
