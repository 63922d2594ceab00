package io.cinnabar.sets;

import io.cinnabar.core.Overlap;
import io.cinnabar.core.Partition;
import io.cinnabar.core.Split;
import io.cinnabar.core.elements.BufferedBuilder;
import java.util.Collection;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collector;
import java.util.stream.IntStream;
import org.apache.commons.lang3.IntegerRange;

/**
 * A sorted set of ints, stored without boxes. Every int can be a member, and the order is the signed one. The methods
 * that take or give {@code int} never box. The factories here give an {@link AdaptiveIntSet}.
 *
 * <p>Algebra with an int set of any representation goes by words or runs, not member by member. A set of over 100
 * members prints as runs, as in {@code [1..500, 502]}.
 *
 * <p>The costs given here are those of {@code AdaptiveIntSet}, for n members in r runs. Each other representation
 * states its own. Do not implement this interface: it will gain methods.
 */
public interface PersistentIntSet extends PersistentSortedSet<Integer> {
    /** O(1). Returns the empty set. */
    static PersistentIntSet empty() {
        return AdaptiveIntSet.empty();
    }

    /** O(n). Returns the set of the values, which may repeat. It is quickest if they ascend strictly. */
    static PersistentIntSet of(int... values) {
        return AdaptiveIntSet.of(values);
    }

    /** O(n), or O(r) for an int set. Returns the set of the values. */
    static PersistentIntSet copyOf(Iterable<? extends Integer> values) {
        return AdaptiveIntSet.copyOf(values);
    }

    /** O(r log r). Returns the set of the values in some ranges, which may overlap. */
    static PersistentIntSet ofRanges(Iterable<IntegerRange> ranges) {
        return AdaptiveIntSet.ofRanges(ranges);
    }

    /** O(1). Returns an empty builder. */
    static IntSetBuilder<PersistentIntSet> builder() {
        return new IntSetBuilder<>(empty());
    }

    /** O(1). Returns a collector of a stream's values. */
    static Collector<Integer, ?, PersistentIntSet> toPersistentIntSet() {
        return BufferedBuilder.collector(PersistentIntSet::builder);
    }

    /** O(log n). Returns whether a value is a member. */
    boolean contains(int value);

    /**
     * O(log n). Returns whether every value of a range is a member.
     *
     * @throws IllegalArgumentException if {@code first > last}
     */
    boolean containsRangeClosed(int first, int last);

    /** O(1). Returns the exact number of members. {@code size} stops at {@link Integer#MAX_VALUE}. */
    long cardinality();

    /**
     * O(r). Returns how many members another collection has too. It is {@code intersect(other).cardinality()}, but if
     * the other is an int set, of any representation, the intersection is not built.
     */
    long intersectionCardinality(Collection<?> other);

    /**
     * O(log n). Returns how many members are smaller than a value. {@code rank} throws where an int cannot hold that.
     */
    long rankLong(int value);

    /**
     * O(log n). Returns the member that has {@code index} smaller ones.
     *
     * @throws IndexOutOfBoundsException if there is none
     */
    int intAt(long index);

    /**
     * O(log n). Returns the smallest member.
     *
     * @throws NoSuchElementException if the set is empty
     */
    int firstInt();

    /**
     * O(log n). Returns the greatest member.
     *
     * @throws NoSuchElementException if the set is empty
     */
    int lastInt();

    /** O(log n). Returns the greatest member that is smaller than a value. */
    OptionalInt lowerInt(int value);

    /** O(log n). Returns the greatest member that is not greater than a value. */
    OptionalInt floorInt(int value);

    /** O(log n). Returns the smallest member that is not smaller than a value. */
    OptionalInt ceilingInt(int value);

    /** O(log n). Returns the smallest member that is greater than a value. */
    OptionalInt higherInt(int value);

    /**
     * O(log<sup>2</sup> n). Returns the maximal run that holds a value. The values beside its ends are the nearest
     * absent ones.
     */
    Optional<IntegerRange> findRange(int value);

    /** O(log n). Returns whether the members are one run. The empty set is not. */
    boolean isContiguous();

    /** O(r). Returns the maximal runs, ascending. */
    List<IntegerRange> ranges();

    /** O(1) a step. Returns the members, ascending. */
    PrimitiveIterator.OfInt intIterator();

    /** O(r) to start, and then O(1) a step. Returns the members, descending. */
    PrimitiveIterator.OfInt descendingIntIterator();

    /** O(1). Returns the members, ascending. It splits into exact halves. */
    IntStream intStream();

    /** O(log n). Returns this set with a member. */
    PersistentIntSet with(int value);

    /** O(log n). Returns this set without a member, which may be absent. */
    PersistentIntSet without(int value);

    /**
     * O(log n). Returns this set with every value from {@code first} to {@code last}, both included.
     *
     * @throws IllegalArgumentException if {@code first > last}
     */
    PersistentIntSet withRangeClosed(int first, int last);

    /**
     * O(log n). Returns this set without any value from {@code first} to {@code last}, both included.
     *
     * @throws IllegalArgumentException if {@code first > last}
     */
    PersistentIntSet withoutRangeClosed(int first, int last);

    /**
     * O(log n). Returns the members from {@code first} to {@code last}, both included.
     *
     * @throws IllegalArgumentException if {@code first > last}
     */
    PersistentIntSet withinRangeClosed(int first, int last);

    /**
     * O(r). Returns the values from {@code first} to {@code last}, both included, that are not members.
     *
     * @throws IllegalArgumentException if {@code first > last}
     */
    PersistentIntSet complementWithin(int first, int last);

    /**
     * O(r). Adds an offset to every member.
     *
     * @throws ArithmeticException if a result is no int
     */
    PersistentIntSet shift(int offset);

    /** O(n). Returns the members that pass a test. */
    PersistentIntSet filterInts(IntPredicate keep);

    /** O(n). Returns the members that pass a test and those that do not, testing each once. */
    Partition<? extends PersistentIntSet> partitionInts(IntPredicate test);

    /** O(n log n). Returns the set of a function's results, in this set's representation. */
    PersistentIntSet mapInts(IntUnaryOperator function);

    @Override
    PersistentIntSet withoutFirst();

    @Override
    PersistentIntSet withoutLast();

    @Override
    Split<? extends PersistentIntSet> split(Integer pivot);

    @Override
    PersistentIntSet sliceByRank(int from, int to);

    @Override
    PersistentIntSet subSet(Integer from, boolean fromInclusive, Integer to, boolean toInclusive);

    @Override
    PersistentIntSet subSet(Integer from, Integer to);

    @Override
    PersistentIntSet headSet(Integer to, boolean inclusive);

    @Override
    PersistentIntSet headSet(Integer to);

    @Override
    PersistentIntSet tailSet(Integer from, boolean inclusive);

    @Override
    PersistentIntSet tailSet(Integer from);

    @Override
    PersistentIntSet with(Integer element);

    @Override
    PersistentIntSet withNew(Integer element);

    @Override
    PersistentIntSet without(Integer element);

    @Override
    PersistentIntSet withoutExisting(Integer element);

    @Override
    PersistentIntSet withoutAllExisting(Iterable<? extends Integer> elements);

    @Override
    PersistentIntSet union(Collection<? extends Integer> other);

    @Override
    PersistentIntSet unionAll(Iterable<? extends Collection<? extends Integer>> others);

    @Override
    PersistentIntSet intersect(Collection<?> other);

    @Override
    PersistentIntSet intersectAll(Iterable<? extends Collection<?>> others);

    @Override
    PersistentIntSet difference(Collection<?> other);

    @Override
    PersistentIntSet symmetricDifference(Collection<? extends Integer> other);

    @Override
    Overlap<? extends PersistentIntSet> overlap(Collection<? extends Integer> other);

    @Override
    PersistentIntSet filter(Predicate<? super Integer> keep);

    @Override
    Partition<? extends PersistentIntSet> partition(Predicate<? super Integer> test);

    @Override
    Partition<? extends PersistentIntSet> partitionBy(Collection<?> divider);
}
