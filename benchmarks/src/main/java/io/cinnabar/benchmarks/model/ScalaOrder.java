package io.cinnabar.benchmarks.model;

import java.util.Comparator;
import scala.math.Ordering;

/** The order of the keys, for Scala's trees. */
public final class ScalaOrder {
    @SuppressWarnings({"unchecked", "UnnecessaryLambda"})
    private static final Ordering<Object> NATURAL = (left, right) -> ((Comparable<Object>) left).compareTo(right);

    private ScalaOrder() {}

    /** The natural order gets no comparator in between. */
    public static Ordering<Object> of(Comparator<Object> order) {
        return order == Adapter.NATURAL ? NATURAL : order::compare;
    }
}
