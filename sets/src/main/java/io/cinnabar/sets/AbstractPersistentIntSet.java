package io.cinnabar.sets;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.Partition;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.errors.Limits;
import io.cinnabar.core.keys.Neighbour;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.sets.ints.Members;
import io.cinnabar.sets.ints.RankSpliterator;
import io.cinnabar.sets.ints.RunArithmetic;
import io.cinnabar.sets.ints.RunBuffer;
import io.cinnabar.sets.ints.RunCursor;
import io.cinnabar.sets.ints.WordCursor;
import java.io.Serial;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.commons.lang3.IntegerRange;
import org.jspecify.annotations.Nullable;

/**
 * The operations of every int set, built on its cursors and a few other primitives. It is public only so that the
 * compiler can infer it: declare variables as {@link PersistentIntSet} or as one representation.
 *
 * @param <S> the representation, which every update returns
 */
public abstract class AbstractPersistentIntSet<S extends AbstractPersistentIntSet<S>>
        extends AbstractPersistentSortedSet<Integer, S> implements PersistentIntSet {
    @Serial
    private static final long serialVersionUID = 1;

    /** The most members that are printed one by one. */
    private static final int PRINTED = 100;

    AbstractPersistentIntSet() {}

    abstract IntSetRepresentation representation();

    abstract RunCursor runs();

    WordCursor words() {
        return runs().asWords();
    }

    abstract S load(RunBuffer runs);

    /** Returns the member of a rank that is in bounds. */
    abstract int select(long rank);

    /** Returns the set of some values, in any order and with any repeats. It may reorder the array. */
    S loadMembers(int[] values) {
        return load(RunBuffer.ofMembers(values));
    }

    /** Returns the members from a rank on, which is 0 or in bounds. */
    PrimitiveIterator.OfInt members(long fromRank) {
        return Members.ascending(runs(), fromRank == 0 ? Integer.MIN_VALUE : select(fromRank));
    }

    /** Counts what this set has in common with one of any representation. */
    long countCommon(AbstractPersistentIntSet<?> other) {
        return RunBuffer.countCommon(runs(), other.runs());
    }

    /** Adds or removes one member. */
    S update(int value, boolean adds) {
        return contains(value) == adds ? self() : merge(range(value, value), Merge.SYMMETRIC_DIFFERENCE);
    }

    /** Returns another representation's members in this one. */
    S convert(AbstractPersistentIntSet<?> other) {
        return load(RunBuffer.of(other.runs()));
    }

    /** Returns what this set has in common with one of another representation. */
    S common(AbstractPersistentIntSet<?> other) {
        return load(RunBuffer.common(runs(), other.runs()));
    }

    /** Returns a set within a range that has all of this set's members there. */
    S covering(int first, int last) {
        return range(first, last);
    }

    @Override
    public final boolean containsRangeClosed(int first, int last) {
        checkRange(first, last);
        return rankAfter(last) - rankLong(first) == last + 1L - first;
    }

    @Override
    public final long intersectionCardinality(Collection<?> other) {
        AbstractPersistentIntSet<?> ints = asIntSet(requireNonNull(other, "other"));
        return ints != null ? countCommon(ints) : intersect(other).cardinality();
    }

    @Override
    public final int intAt(long index) {
        return select(Objects.checkIndex(index, cardinality()));
    }

    @Override
    public final int firstInt() {
        return ceilingInt(Integer.MIN_VALUE).orElseThrow(() -> Errors.empty("set"));
    }

    @Override
    public final int lastInt() {
        return floorInt(Integer.MAX_VALUE).orElseThrow(() -> Errors.empty("set"));
    }

    @Override
    public final OptionalInt lowerInt(int value) {
        return memberBefore(rankLong(value));
    }

    @Override
    public final OptionalInt floorInt(int value) {
        return memberBefore(rankAfter(value));
    }

    @Override
    public final OptionalInt ceilingInt(int value) {
        return memberFrom(value);
    }

    @Override
    public final OptionalInt higherInt(int value) {
        return memberFrom(value + 1L);
    }

    @Override
    public final Optional<IntegerRange> findRange(int value) {
        return contains(value) ? Optional.of(IntegerRange.of(runEnd(value, -1), runEnd(value, 1))) : Optional.empty();
    }

    @Override
    public final boolean isContiguous() {
        return !isEmpty() && lastInt() + 1L - firstInt() == cardinality();
    }

    @Override
    public final List<IntegerRange> ranges() {
        RunBuffer runs = RunBuffer.of(runs());
        return IntStream.range(0, runs.size())
                .mapToObj(run -> IntegerRange.of(runs.first(run), runs.last(run)))
                .toList();
    }

    @Override
    public final PrimitiveIterator.OfInt intIterator() {
        return members(0);
    }

    @Override
    public final PrimitiveIterator.OfInt descendingIntIterator() {
        return Members.descending(RunBuffer.of(runs()));
    }

    @Override
    public final IntStream intStream() {
        return StreamSupport.intStream(ranks().sized(), false);
    }

    @Override
    public final S with(int value) {
        return update(value, true);
    }

    @Override
    public final S without(int value) {
        return update(value, false);
    }

    @Override
    public final S withRangeClosed(int first, int last) {
        return merge(range(first, last), Merge.UNION);
    }

    @Override
    public final S withoutRangeClosed(int first, int last) {
        return merge(covering(first, last), Merge.DIFFERENCE);
    }

    @Override
    public final S withinRangeClosed(int first, int last) {
        return merge(covering(first, last), Merge.INTERSECTION);
    }

    @Override
    public final S complementWithin(int first, int last) {
        return range(first, last).merge(self(), Merge.DIFFERENCE);
    }

    @Override
    public final S shift(int offset) {
        return offset == 0 || isEmpty() ? self() : load(RunArithmetic.shift(RunBuffer.of(runs()), offset));
    }

    @Override
    public final S filterInts(IntPredicate keep) {
        requireNonNull(keep, "keep");
        long count = cardinality();
        S result = Limits.attempt(count, () -> {
            RunBuffer kept = new RunBuffer();
            intIterator().forEachRemaining((int member) -> {
                if (keep.test(member)) {
                    kept.add(member, member);
                }
            });
            return load(kept);
        });
        return result.cardinality() == count ? self() : result;
    }

    @Override
    public final Partition<S> partitionInts(IntPredicate test) {
        return partitionBy(filterInts(requireNonNull(test, "test")));
    }

    @Override
    public final S mapInts(IntUnaryOperator function) {
        requireNonNull(function, "function");
        long count = cardinality();
        return Limits.make(count, Integer.BYTES, () -> {
            // Loading takes a multiple of its input's memory, so many results are loaded an eighth at a time.
            long batch = Math.max(Limits.MANY, count / 8);
            PrimitiveIterator.OfInt members = intIterator();
            S result = loadMembers(new int[0]);
            for (long left = count; left > 0; left -= batch) {
                int[] values = new int[(int) Math.min(left, batch)];
                Arrays.setAll(values, unused -> function.applyAsInt(members.nextInt()));
                result = result.union(loadMembers(values));
            }
            return result;
        });
    }

    @Override
    public final int size() {
        return (int) Math.min(cardinality(), Integer.MAX_VALUE);
    }

    @Override
    public final Optional<Integer> findFirst() {
        return isEmpty() ? Optional.empty() : Optional.of(firstInt());
    }

    @Override
    public final Optional<Integer> findLast() {
        return isEmpty() ? Optional.empty() : Optional.of(lastInt());
    }

    @Override
    public final Integer elementAt(int index) {
        return intAt(index);
    }

    @Override
    public final Iterator<Integer> iterator() {
        return intIterator();
    }

    @Override
    public final Iterator<Integer> descendingIterator() {
        return descendingIntIterator();
    }

    @Override
    public final Spliterator.OfInt spliterator() {
        return ranks();
    }

    @Override
    public final Stream<Integer> stream() {
        return StreamSupport.stream(ranks().sized(), false);
    }

    @Override
    public final Stream<Integer> parallelStream() {
        return stream().parallel();
    }

    @Override
    public final Object[] toArray() {
        return Elements.spellOut(this, Limits.BOXED_BYTES);
    }

    @Override
    public final <R> PersistentSortedSet<R> map(
            Function<? super Integer, ? extends R> function, Comparator<? super R> order) {
        return Limits.attempt(cardinality(), () -> BTreeSet.<R>empty(order).load(Elements.map(this, function)));
    }

    @Override
    public final boolean containsAll(Collection<?> other) {
        AbstractPersistentIntSet<?> ints = asIntSet(requireNonNull(other, "other"));
        return ints != null ? ints.isSubsetOf(this) : super.containsAll(other);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        AbstractPersistentIntSet<?> ints = asIntSet(other);
        if (ints != null) {
            return cardinality() == ints.cardinality() && isSubsetOf(ints);
        }
        return other instanceof Set<?> set && cardinality() == Limits.count(set) && containsAll(set);
    }

    @Override
    public final int hashCode() {
        long sum = 0;
        for (RunCursor runs = runs(); runs.next(); ) {
            sum += (((long) runs.first + runs.last) * (runs.last + 1L - runs.first)) >> 1;
        }
        return (int) sum;
    }

    @Override
    public final String toString() {
        if (cardinality() <= PRINTED) {
            return super.toString();
        }
        RunBuffer runs = RunBuffer.of(runs());
        return IntStream.range(0, runs.size())
                .mapToObj(run -> runs.first(run) + (runs.length(run) == 1 ? "" : ".." + runs.last(run)))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    @Override
    final Order order() {
        return Order.NATURAL;
    }

    @Override
    final boolean has(Object key) {
        return key instanceof Integer value && contains(value.intValue());
    }

    @Override
    final boolean adoptsWhole(Object other) {
        return other instanceof AbstractPersistentIntSet;
    }

    @Override
    final S insert(Integer element) {
        return update(element, true);
    }

    @Override
    final S delete(Object key) {
        return update((Integer) key, false);
    }

    @Override
    final S select(Predicate<? super Integer> keep) {
        return filterInts(keep::test);
    }

    @Override
    final S load(Object[] elements) {
        int[] values = new int[elements.length];
        Arrays.setAll(values, i -> (Integer) elements[i]);
        return loadMembers(values);
    }

    @Override
    final S loadSorted(Object[] elements) {
        return load(elements);
    }

    @Override
    final S adopt(Iterable<?> elements) {
        AbstractPersistentIntSet<?> ints = asIntSet(elements);
        return ints == null ? super.adopt(elements) : ints.getClass() == getClass() ? super.adopt(ints) : convert(ints);
    }

    @Override
    final S commonWith(Collection<?> other) {
        AbstractPersistentIntSet<?> ints = asIntSet(other);
        return ints == null ? super.commonWith(other) : common(ints);
    }

    @Override
    final int countBelow(Object key) {
        return Errors.checkSize(rankLong((Integer) key));
    }

    @Override
    final @Nullable Object neighbour(Object key, Neighbour wanted) {
        OptionalInt found = neighbour(((Integer) key).longValue(), wanted);
        return found.isPresent() ? found.getAsInt() : null;
    }

    @Override
    final S side(Object key, Neighbour side) {
        return side(((Integer) key).longValue(), side);
    }

    @Override
    final Object serialForm() {
        return new SerialIntSet(this);
    }

    /** The position may lie beyond the ints. */
    final OptionalInt neighbour(long position, Neighbour wanted) {
        long bound = inclusiveBound(position, wanted);
        if (!wanted.below) {
            return memberFrom(Math.max(bound, Integer.MIN_VALUE));
        }
        return bound < Integer.MIN_VALUE ? OptionalInt.empty() : floorInt((int) Math.min(bound, Integer.MAX_VALUE));
    }

    /** The position may lie beyond the ints. */
    final S side(long position, Neighbour side) {
        long first = side.below ? Integer.MIN_VALUE : Math.max(inclusiveBound(position, side), Integer.MIN_VALUE);
        long last = side.below ? Math.min(inclusiveBound(position, side), Integer.MAX_VALUE) : Integer.MAX_VALUE;
        return first <= last ? withinRangeClosed((int) first, (int) last) : isEmpty() ? self() : load(new RunBuffer());
    }

    /** Merges with an int set of any representation. */
    final S combine(AbstractPersistentIntSet<?> other, Merge merge) {
        return merge(merge.keepsRight() || other.getClass() == getClass() ? adopt(other) : common(other), merge);
    }

    final S range(int first, int last) {
        return load(RunBuffer.ofRange(first, last));
    }

    /** Returns the int set that an object is, or is a view of. */
    static @Nullable AbstractPersistentIntSet<?> asIntSet(@Nullable Object other) {
        if (other instanceof AbstractPersistentIntSet<?> ints) {
            return ints;
        }
        Object forward = other instanceof Set<?> set ? Probing.standIn(set) : other;
        return forward instanceof AbstractPersistentIntSet<?> ints ? ints : null;
    }

    private static long inclusiveBound(long position, Neighbour side) {
        return side.inclusive ? position : side.below ? position - 1 : position + 1;
    }

    private static void checkRange(int first, int last) {
        if (first > last) {
            throw Errors.reversedRange(first, last);
        }
    }

    private RankSpliterator ranks() {
        return new RankSpliterator(this::members, cardinality(), this::forLookups);
    }

    private long rankAfter(int value) {
        return value == Integer.MAX_VALUE ? cardinality() : rankLong(value + 1);
    }

    private OptionalInt memberBefore(long rank) {
        return rank == 0 ? OptionalInt.empty() : OptionalInt.of(select(rank - 1));
    }

    private OptionalInt memberFrom(long value) {
        RunCursor runs = runs();
        return runs.seek(value) ? OptionalInt.of(runs.first) : OptionalInt.empty();
    }

    /**
     * Searches for the furthest member, in a direction, whose distance from a member is the same in ranks as in value.
     */
    private int runEnd(int member, int direction) {
        long rank = rankLong(member);
        long near = 0;
        long far = direction < 0 ? rank : cardinality() - 1 - rank;
        while (near < far) {
            long middle = (near + far + 1) / 2;
            if (select(rank + direction * middle) == member + direction * middle) {
                near = middle;
            } else {
                far = middle - 1;
            }
        }
        return (int) (member + direction * near);
    }
}
