package io.cinnabar.lists.algorithms;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The fold that visits the gaps between elements too. */
public final class Folds {
    private Folds() {}

    public static <E, A extends @Nullable Object> A withGaps(
            Collection<E> elements,
            A initial,
            BiFunction<? super A, ? super E, ? extends A> step,
            UnaryOperator<A> gap,
            UnaryOperator<A> lastGap) {
        requireNonNull(step, "step");
        requireNonNull(gap, "gap");
        requireNonNull(lastGap, "lastGap");
        A result = initial;
        int left = elements.size();
        for (E element : elements) {
            result = step.apply(result, element);
            if (--left > 0) {
                result = (left == 1 ? lastGap : gap).apply(result);
            }
        }
        return result;
    }
}
