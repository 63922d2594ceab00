package io.cinnabar.benchmarks.model;

import scala.math.Ordering;

/** The natural order of the keys, for Scala's trees, without a comparator in between. */
public final class ScalaOrder {
    @SuppressWarnings({"unchecked", "UnnecessaryLambda"})
    public static final Ordering<Object> NATURAL = (left, right) -> ((Comparable<Object>) left).compareTo(right);

    private ScalaOrder() {}
}
