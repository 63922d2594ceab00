package io.cinnabar.sets;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.Folded;
import io.cinnabar.core.Overlap;
import io.cinnabar.core.Partition;
import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.errors.Limits;
import io.cinnabar.core.nodes.Merge;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * The operations of every set, built on a few primitives. It is public only so that the compiler can infer it: declare
 * variables as {@link PersistentSet} or as one representation.
 *
 * @param <E> the type of the elements
 * @param <S> the representation, which every update returns
 */
public abstract class AbstractPersistentSet<E, S extends AbstractPersistentSet<E, S>>
        implements PersistentSet<E>, Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    AbstractPersistentSet() {}

    // The primitives. No key is null, and one that changes nothing returns this set.

    /** May throw {@link ClassCastException} for a key of a foreign type. */
    abstract boolean has(Object key);

    abstract S insert(E element);

    abstract S delete(Object key);

    abstract S select(Predicate<? super E> keep);

    /** Returns a set of this form with the first of any equal elements. The array is used up. */
    abstract S load(Object[] elements);

    /** The other set has this one's form. */
    abstract S merge(S other, Merge merge);

    /** Returns whether {@link #merge} would give any element. */
    boolean yieldsAny(S other, Merge merge) {
        return !merge(other, merge).isEmpty();
    }

    /** Returns the comparator or equivalence that tells elements apart, or null for natural order or equals. */
    abstract @Nullable Object rule();

    /** Returns whether another set of this class can be merged with this one. */
    boolean hasFormOf(S other) {
        return Objects.equals(rule(), other.rule());
    }

    /** Returns what is written to a stream in this set's place. */
    abstract Object serialForm();

    /** Returns whether {@link #has} walks through the elements. */
    boolean isLinear() {
        return false;
    }

    /** Returns false only if the key is absent, and true only if it can be loaded beside these elements. Not linear. */
    boolean mayContain(@Nullable Object key) {
        return contains(key);
    }

    /** Returns an equal set with the same rule, whose lookups do not walk a list of words or runs. */
    AbstractPersistentSet<E, ?> forLookups() {
        return this;
    }

    /** Returns whether {@link #adopt} takes another set as a whole, and not element by element. */
    boolean adoptsWhole(Object other) {
        return asTwin(other) != null;
    }

    /** Returns the size or, if that would take counting, a guess. */
    long estimateSize() {
        return size();
    }

    /** Returns the set that {@link #map} makes of its results. */
    <R> PersistentSet<R> loadResults(Object[] results) {
        return Limits.attempt(results.length, () -> HashTrieSet.<R>empty().load(results));
    }

    @Override
    public final boolean contains(@Nullable Object element) {
        try {
            return element != null && has(element);
        } catch (ClassCastException foreignType) {
            return false;
        }
    }

    @Override
    public final Optional<E> findOnly() {
        return Elements.findOnly(iterator());
    }

    @Override
    public final S with(E element) {
        return insert(Errors.checkElement(element));
    }

    @Override
    public final S withNew(E element) {
        if (has(Errors.checkElement(element))) {
            throw new IllegalArgumentException("the set already has " + element);
        }
        return insert(element);
    }

    @Override
    public final S without(E element) {
        return element == null ? self() : delete(element);
    }

    @Override
    public final S withoutExisting(E element) {
        S result = without(element);
        if (result == this) {
            throw new NoSuchElementException("the set does not have " + element);
        }
        return result;
    }

    @Override
    public final S withoutAllExisting(Iterable<? extends E> elements) {
        if (requireNonNull(elements, "elements") instanceof Set<?> set && adoptsWhole(set) && containsAll(set)) {
            return difference(set);
        }
        S result = self();
        for (E element : elements) {
            result = result.withoutExisting(element);
        }
        return result;
    }

    @Override
    public final S union(Collection<? extends E> other) {
        S adopted = adopt(requireNonNull(other, "other"));
        return adopted.isEmpty() ? self() : isEmpty() ? adopted : merge(adopted, Merge.UNION);
    }

    @Override
    public S unionAll(Iterable<? extends Collection<? extends E>> others) {
        S result = self();
        for (Collection<? extends E> other : requireNonNull(others, "others")) {
            result = result.union(other);
        }
        return result;
    }

    @Override
    public final S intersect(Collection<?> other) {
        return against(other, operand -> merge(operand, Merge.INTERSECTION));
    }

    @Override
    public final S intersectAll(Iterable<? extends Collection<?>> others) {
        S result = self();
        for (Collection<?> other : requireNonNull(others, "others")) {
            result = result.intersect(other);
        }
        return result;
    }

    @Override
    public final S difference(Collection<?> other) {
        return against(other, operand -> merge(operand, Merge.DIFFERENCE));
    }

    @Override
    public final S symmetricDifference(Collection<? extends E> other) {
        return merge(adopt(requireNonNull(other, "other")), Merge.SYMMETRIC_DIFFERENCE);
    }

    @Override
    public final Overlap<S> overlap(Collection<? extends E> other) {
        S right = adopt(requireNonNull(other, "other"));
        return new Overlap<>(
                merge(right, Merge.DIFFERENCE),
                merge(right, Merge.INTERSECTION),
                merge(right, Merge.REVERSE_DIFFERENCE));
    }

    @Override
    public final boolean isSubsetOf(Collection<?> other) {
        return against(other, operand -> !yieldsAny(operand, Merge.DIFFERENCE));
    }

    @Override
    public final boolean isDisjointFrom(Collection<?> other) {
        return against(other, operand -> !yieldsAny(operand, Merge.INTERSECTION));
    }

    @Override
    public boolean containsAll(Collection<?> other) {
        Collection<?> given = Probing.standIn(other);
        S twin = asTwin(given);
        try {
            if (twin != null) {
                return !yieldsAny(twin, Merge.REVERSE_DIFFERENCE);
            }
            if (isLinear()) {
                return containsInBatches(given);
            }
            Predicate<@Nullable Object> isOwn = Probing.lookups(this);
            for (Object element : given) {
                if (!isOwn.test(element)) {
                    return false;
                }
            }
            return true;
        } catch (ClassCastException foreignType) {
            return false;
        }
    }

    @Override
    public final S filter(Predicate<? super E> keep) {
        return select(requireNonNull(keep, "keep"));
    }

    @Override
    public final Partition<S> partition(Predicate<? super E> test) {
        return partitionInto(select(requireNonNull(test, "test")));
    }

    @Override
    public final Partition<S> partitionBy(Collection<?> divider) {
        return partitionInto(intersect(requireNonNull(divider, "divider")));
    }

    @Override
    public <R> PersistentSet<R> map(Function<? super E, ? extends R> function) {
        return loadResults(Elements.map(this, function));
    }

    @Override
    public final <R> PersistentSet<R> filterMap(Function<? super E, ? extends Optional<? extends R>> function) {
        return loadResults(Elements.filterMap(this, function));
    }

    @Override
    public final <R, A extends @Nullable Object> Folded<PersistentSet<R>, A> mapFold(
            A initial, BiFunction<? super A, ? super E, Folded<R, A>> step) {
        Folded<Object[], A> folded = Elements.<E, R, A>mapFold(toArray(), initial, step);
        return new Folded<>(loadResults(folded.result()), folded.accumulator());
    }

    @Override
    public Object[] toArray() {
        return Elements.toArray(this);
    }

    @Override
    public final <T extends @Nullable Object> T[] toArray(T[] target) {
        return Elements.toArray(this, target);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Set<?> set)) {
            return false;
        }
        Collection<?> given = Probing.standIn(set);
        S twin = asTwin(given);
        try {
            return twin == null
                    ? Limits.count(this) == Limits.count(given) && containsAll(given)
                    : !yieldsAny(twin, Merge.SYMMETRIC_DIFFERENCE);
        } catch (ClassCastException foreignType) {
            return false;
        }
    }

    @Override
    public int hashCode() {
        int sum = 0;
        for (E element : this) {
            sum += element.hashCode();
        }
        return sum;
    }

    @Override
    public String toString() {
        return Elements.toString(this);
    }

    @SuppressWarnings("unchecked")
    final S self() {
        return (S) this;
    }

    /** Returns the elements as a set of this form: of this class, and with this order or equivalence. */
    S adopt(Iterable<?> elements) {
        if (elements instanceof PersistentBag<?> bag) {
            return adopt(bag.distinct());
        }
        S twin = asTwin(requireNonNull(elements, "elements"));
        if (twin != null) {
            return twin;
        }
        Iterable<?> given = elements;
        if (elements instanceof Collection<?> all && !(all instanceof AbstractPersistentSet)) {
            Collection<?> standIn = Probing.standIn(all);
            if (standIn != all && this instanceof SortedSet && adoptsWhole(standIn)) {
                return adopt(standIn);
            }
            // That of a set may be in another order, which decides between elements that are the same here.
            given = all instanceof Set ? all : standIn;
        }
        Object[] copy = Elements.checkedCopy(given);
        return Limits.attempt(copy.length, () -> load(copy));
    }

    /** Returns a builder that starts from this set. */
    final CollectionBuilder<E, S> newBuilder() {
        return new BufferedBuilder<E, S>(self(), S::union);
    }

    /** Returns a collector that starts from this set. */
    final Collector<E, ?, S> newCollector() {
        return BufferedBuilder.collector(this::newBuilder);
    }

    /** Returns the argument if it has this set's form. */
    @SuppressWarnings("unchecked")
    final @Nullable S asTwin(Object other) {
        return other.getClass() == getClass() && hasFormOf((S) other) ? (S) other : null;
    }

    /**
     * Runs an operation that only asks which of this set's elements the other collection has. Its operand has this
     * form, and all the common elements. The collection may hold anything, null too.
     */
    private <R> R against(Collection<?> other, Function<S, R> operation) {
        // A test for a class is far cheaper than the stand-in's for an interface, and tiny sets notice.
        Collection<?> given = other instanceof AbstractPersistentSet ? other : Probing.standIn(other);
        S twin = asTwin(given);
        if (twin != null) {
            try {
                return operation.apply(twin);
            } catch (ClassCastException foreignType) {
                return operation.apply(scan(given));
            }
        }
        return operation.apply(commonWith(given));
    }

    /** Returns a set of this form with all that this one has in common with a collection of another form, or more. */
    S commonWith(Collection<?> other) {
        return Probing.isQuickerAndAgrees(this, other) ? select(Probing.lookups(other)) : scan(other);
    }

    /** A batch as long as this set pays for one merge, and a huge collection is given up after the first. */
    private boolean containsInBatches(Collection<?> other) {
        long length = estimateSize() + 1;
        for (Iterator<?> elements = other.iterator(); elements.hasNext(); ) {
            List<Object> batch = new ArrayList<>();
            while (batch.size() < length && elements.hasNext()) {
                Object element = elements.next();
                if (!mayContain(element)) {
                    return false;
                }
                batch.add(element);
            }
            if (yieldsAny(load(batch.toArray()), Merge.REVERSE_DIFFERENCE)) {
                return false;
            }
        }
        return true;
    }

    private S scan(Collection<?> other) {
        Predicate<@Nullable Object> mayBeOwn = isLinear() ? this::mayContain : Probing.lookups(this);
        List<Object> candidates = new ArrayList<>();
        try {
            for (Object element : other) {
                if (mayBeOwn.test(element)) {
                    candidates.add(element);
                }
            }
            return load(candidates.toArray());
        } catch (OutOfMemoryError full) {
            int count = candidates.size();
            candidates.clear();
            throw Limits.exhausted(count, "elements", full);
        }
    }

    private Partition<S> partitionInto(S matching) {
        return new Partition<>(matching, merge(matching, Merge.DIFFERENCE));
    }

    @Serial
    final Object writeReplace() {
        return serialForm();
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw Errors.proxyRequired();
    }

    @Serial
    private void readObjectNoData() throws InvalidObjectException {
        throw Errors.proxyRequired();
    }
}
