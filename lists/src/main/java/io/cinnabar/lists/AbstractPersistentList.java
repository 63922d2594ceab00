package io.cinnabar.lists;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.Folded;
import io.cinnabar.core.Partition;
import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.elements.Sequences;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.errors.Limits;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.keys.Scratch;
import io.cinnabar.core.nodes.Slots;
import io.cinnabar.lists.algorithms.Folds;
import io.cinnabar.lists.algorithms.Permutations;
import io.cinnabar.lists.algorithms.Rearranging;
import io.cinnabar.lists.algorithms.SortedRuns;
import io.cinnabar.lists.diff.Patching;
import java.io.Serial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.RandomAccess;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.Validate;
import org.apache.commons.lang3.tuple.ImmutablePair;
import org.apache.commons.lang3.tuple.Pair;
import org.jspecify.annotations.Nullable;

/**
 * The operations of every list, built on the primitives of its superclass. It is public only so that the compiler can
 * infer it: declare variables as {@link PersistentList} or as one representation.
 *
 * @param <E> the type of the elements
 * @param <S> the representation, which an update returns if it cannot empty the list
 * @param <T> what an update returns if it can: the same, except for {@link OneOrMore}
 */
public abstract class AbstractPersistentList<
                E, S extends AbstractPersistentList<E, S, T>, T extends AbstractPersistentList<E, T, T>>
        extends AbstractSequence<E, T> {
    @Serial
    private static final long serialVersionUID = 1;

    /** Copying a run of fewer elements than this costs less than cutting and joining around it. */
    private static final int WORTH_SHARING = 64;

    AbstractPersistentList() {}

    /** Returns, in this list's own type, a list that is empty only if this one is. */
    @SuppressWarnings("unchecked")
    S narrow(T list) {
        return (S) list;
    }

    /** Returns a list of another element type, in this representation as far as that allows. */
    abstract <R> PersistentList<R> loadResults(Object[] results);

    @Override
    public final E first() {
        checkNotEmpty();
        return elementAt(0);
    }

    @Override
    public final E last() {
        checkNotEmpty();
        return elementAt(size() - 1);
    }

    @Override
    public final Optional<E> findFirst() {
        return isEmpty() ? Optional.empty() : Optional.of(first());
    }

    @Override
    public final Optional<E> findLast() {
        return isEmpty() ? Optional.empty() : Optional.of(last());
    }

    @Override
    public final Optional<E> findOnly() {
        return size() == 1 ? findFirst() : Optional.empty();
    }

    @Override
    public final OptionalInt findIndex(Predicate<? super E> test) {
        int index = Sequences.indexWhere(this, requireNonNull(test, "test"));
        return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
    }

    @Override
    public final IntStream indexesOf(@Nullable Object element) {
        return Sequences.indexesOf(this, element);
    }

    @Override
    public final boolean startsWith(List<?> prefix) {
        return prefix.size() <= size() && beginsWith(prefix);
    }

    @Override
    public final boolean endsWith(List<?> suffix) {
        return suffix.size() <= size() && drop(size() - suffix.size()).startsWith(suffix);
    }

    @Override
    public final boolean isSubsequenceOf(Iterable<?> other) {
        return Rearranging.isSubsequence(iterator(), other.iterator());
    }

    @Override
    public final S withFirst(E element) {
        return narrow(cons(accept(element)));
    }

    @Override
    public final S withLast(E element) {
        return narrow(snoc(accept(element)));
    }

    @Override
    public final T withoutFirst() {
        checkNotEmpty();
        return suffix(1);
    }

    @Override
    public final T withoutLast() {
        checkNotEmpty();
        return prefix(size() - 1);
    }

    @Override
    public final S withReplaced(int index, E element) {
        E accepted = accept(element);
        return narrow(isSame(get(index), accepted) ? plain() : replace(index, accepted));
    }

    @Override
    public final S adjust(int index, Function<? super E, ? extends E> change) {
        requireNonNull(change, "change");
        E old = get(index);
        E accepted = accept(Errors.checkResult(change.apply(old), old));
        return narrow(isSame(old, accepted) ? plain() : replace(index, accepted));
    }

    @Override
    public final S withInserted(int index, E element) {
        return narrow(splice(checkPosition(index), index, new Object[] {accept(element)}));
    }

    @Override
    public final T withoutIndex(int index) {
        return splice(Objects.checkIndex(index, size()), index + 1, Slots.NONE);
    }

    @Override
    public final T withSpliced(int from, int to, Iterable<? extends E> elements) {
        Objects.checkFromToIndex(from, to, size());
        if (elements instanceof AbstractSequence<?, ?> list
                && list.getClass() == plain().getClass()
                && list.size() > WORTH_SHARING
                && list.size() != to - from) {
            return join(range(0, from), join(adopt(list), range(to, size())));
        }
        return spliced(from, to, acceptAll(elements));
    }

    @Override
    public final ListDiff<E> diff(List<? extends E> later) {
        return ListDiff.between(this, later);
    }

    @Override
    public final T withChanges(Iterable<ListChange<E>> changes) {
        ListDiff<E> diff = ListDiff.copyOf(changes);
        if (diff.isEmpty()) {
            return plain();
        }
        int from = Math.min(size(), diff.get(0).from());
        int to = Math.min(size(), diff.get(diff.size() - 1).to());
        if (!(this instanceof RandomAccess) || (to - from) / diff.size() < WORTH_SHARING) {
            List<Object> stretch = Arrays.asList(range(from, to).toArray());
            return spliced(from, to, acceptAll(Patching.patched(diff, stretch, from, size())));
        }
        diff.forEach(change -> Patching.checkFit(change, this));
        AbstractPersistentList<E, T, T> result = plain();
        for (ListChange<E> change : diff) {
            int at = change.laterFrom();
            result = result.spliced(at, at + change.before().size(), acceptAll(change.after()));
        }
        return result.plain();
    }

    @Override
    public final S concat(Iterable<? extends E> other) {
        return narrow(join(plain(), adopt(other)));
    }

    @Override
    public final S concatAll(Iterable<? extends Iterable<? extends E>> others) {
        return Limits.makeFrom(others, Limits.REFERENCE_BYTES, () -> {
            List<T> parts = new ArrayList<>(List.of(plain()));
            others.forEach(other -> parts.add(adopt(other)));
            // From the right, so that a linked list copies each part once.
            return narrow(Elements.fold(
                    Elements.<T>iterator(Elements.reverse(parts.toArray())),
                    parts.get(0).prefix(0),
                    (rest, part) -> join(part, rest)));
        });
    }

    @Override
    public final S withAllFirst(Iterable<? extends E> elements) {
        return behind(adopt(elements));
    }

    @Override
    public final S withEachFirst(Iterable<? extends E> elements) {
        return behind(loadAll(Elements.reverse(acceptAll(elements))));
    }

    @Override
    public final T without(E element) {
        int index = indexOf(element);
        return index < 0 ? plain() : withoutIndex(index);
    }

    @Override
    public final T withoutEvery(E element) {
        return filter(each -> !each.equals(element));
    }

    @Override
    public final T withoutAll(Collection<?> elements) {
        return filter(
                Scratch.membership(requireNonNull(elements, "elements"), this).negate());
    }

    @Override
    public final T withoutPrefix(List<?> prefix) {
        Validate.isTrue(startsWith(prefix), "the list does not start with %s", prefix);
        return drop(prefix.size());
    }

    @Override
    public final T withoutSuffix(List<?> suffix) {
        Validate.isTrue(endsWith(suffix), "the list does not end with %s", suffix);
        return take(size() - suffix.size());
    }

    @Override
    public final S withFirstReplaced(E old, E element) {
        E accepted = accept(element);
        int index = indexOf(old);
        return index < 0 ? narrow(plain()) : withReplaced(index, accepted);
    }

    @Override
    public final S withEveryReplaced(E old, E element) {
        E accepted = accept(element);
        return rebuilt(Elements.map(this, each -> each.equals(old) ? accepted : each));
    }

    @Override
    public final T subList(int from, int to) {
        Objects.checkFromToIndex(from, to, size());
        return range(from, to);
    }

    @Override
    public final T take(int count) {
        return range(0, checkPosition(count));
    }

    @Override
    public final T drop(int count) {
        return range(checkPosition(count), size());
    }

    @Override
    public final T takeAtMost(int count) {
        return take(Math.min(count, size()));
    }

    @Override
    public final T dropAtMost(int count) {
        return drop(Math.min(count, size()));
    }

    @Override
    public final T takeWhile(Predicate<? super E> test) {
        return take(countWhile(test));
    }

    @Override
    public final T dropWhile(Predicate<? super E> test) {
        return drop(countWhile(test));
    }

    @Override
    public final T takeLast(int count) {
        return drop(startOfLast(count));
    }

    @Override
    public final T dropLast(int count) {
        return take(startOfLast(count));
    }

    @Override
    public final T takeLastWhile(Predicate<? super E> test) {
        return takeLast(countLastWhile(test));
    }

    @Override
    public final T dropLastWhile(Predicate<? super E> test) {
        return dropLast(countLastWhile(test));
    }

    @Override
    public final Cut<T> splitAt(int count) {
        return new Cut<>(take(count), drop(count));
    }

    @Override
    public final Cut<T> splitWhile(Predicate<? super E> test) {
        return splitAt(countWhile(test));
    }

    @Override
    public PersistentList<S> chunk(int length) {
        return loadResults(Limits.attempt(
                size(), () -> Rearranging.chunks(toArray(), length, piece -> narrow(load(piece)))));
    }

    @Override
    public final Stream<S> windows(int length) {
        return windows(length, 1);
    }

    @Override
    public final Stream<S> windows(int length, int step) {
        Validate.isTrue(length > 0, "the length of a window must be positive, not %d", length);
        Validate.isTrue(step > 0, "the step between windows must be positive, not %d", step);
        IntStream starts = IntStream.range(0, length > size() ? 0 : (size() - length) / step + 1)
                .map(i -> i * step);
        if (this instanceof RandomAccess) {
            return starts.mapToObj(from -> narrow(range(from, from + length)));
        }
        Object[] elements = toArray();
        return starts.mapToObj(from -> narrow(load(Slots.range(elements, from, from + length))));
    }

    @Override
    public final S reverse() {
        return rebuilt(Elements.reverse(toArray()));
    }

    @Override
    public final S distinct() {
        return rebuilt(Elements.filter(withoutRepeatedStretches().toArray(), Scratch.firstTime()));
    }

    @Override
    public final S withoutAdjacentRepeats() {
        return rebuilt(Rearranging.withoutAdjacent(toArray(), Object::equals));
    }

    @Override
    public final S intersperse(E separator) {
        return intersperseAll(List.of(accept(separator)));
    }

    @Override
    public final S intersperseAll(Iterable<? extends E> separators) {
        Object[] gap = acceptAll(separators);
        return rebuilt(Rearranging.intersperse(toArray(), gap, gap));
    }

    @Override
    public final S intersperseAll(Iterable<? extends E> separators, Iterable<? extends E> lastSeparators) {
        return rebuilt(Rearranging.intersperse(toArray(), acceptAll(separators), acceptAll(lastSeparators)));
    }

    @Override
    public final S interleave(Iterable<? extends E> other) {
        return rebuilt(Rearranging.interleave(toArray(), acceptAll(other)));
    }

    @Override
    public final Stream<S> permutations() {
        return Permutations.of(toArray()).map(this::rebuilt);
    }

    @Override
    public final S sorted() {
        return rebuilt(SortedRuns.sort(toArray(), Order.NATURAL));
    }

    @Override
    public final S sorted(Comparator<? super E> order) {
        return rebuilt(SortedRuns.sort(toArray(), Order.of(order)));
    }

    @Override
    public final S sortedDistinct(Comparator<? super E> order) {
        return rebuilt(Order.of(order).sortDistinct(toArray()));
    }

    @Override
    public final S mergeSorted(Iterable<? extends E> other, Comparator<? super E> order) {
        return mergeAllSorted(List.of(other), order);
    }

    @Override
    public final S mergeAllSorted(Iterable<? extends Iterable<? extends E>> others, Comparator<? super E> order) {
        return rebuilt(SortedRuns.merge(runs(others), Order.of(order)));
    }

    @Override
    public final S unionSorted(Iterable<? extends E> other, Comparator<? super E> order) {
        return unionAllSorted(List.of(other), order);
    }

    @Override
    public final S unionAllSorted(Iterable<? extends Iterable<? extends E>> others, Comparator<? super E> order) {
        return rebuilt(SortedRuns.union(runs(others), Order.of(order)));
    }

    @Override
    public final T intersectSorted(Iterable<? extends E> other, Comparator<? super E> order) {
        return intersectAllSorted(List.of(other), order);
    }

    @Override
    public final T intersectAllSorted(Iterable<? extends Iterable<? extends E>> others, Comparator<? super E> order) {
        return selected(SortedRuns.intersect(runs(others), Order.of(order)));
    }

    @Override
    public final T filter(Predicate<? super E> keep) {
        return selected(Elements.filter(toArray(), requireNonNull(keep, "keep")));
    }

    @Override
    public final Partition<T> partition(Predicate<? super E> test) {
        requireNonNull(test, "test");
        List<E> rest = new ArrayList<>();
        T matching = filter(element -> test.test(element) || !rest.add(element));
        return new Partition<>(matching, selected(rest.toArray()));
    }

    @Override
    public <R> PersistentList<R> map(Function<? super E, ? extends R> function) {
        return loadResults(Elements.map(this, function));
    }

    @Override
    public final <R> PersistentList<R> filterMap(Function<? super E, ? extends Optional<? extends R>> function) {
        return plain().loadResults(Elements.filterMap(this, function));
    }

    @Override
    public final <R> PersistentList<R> flatMap(Function<? super E, ? extends Iterable<? extends R>> function) {
        return plain().loadResults(Rearranging.flatten(Elements.map(this, function)));
    }

    @Override
    public <U> PersistentList<Pair<E, U>> zip(Iterable<? extends U> other) {
        return zipWith(other, ImmutablePair::of);
    }

    @Override
    public <U, R> PersistentList<R> zipWith(
            Iterable<? extends U> other, BiFunction<? super E, ? super U, ? extends R> function) {
        return loadResults(Rearranging.<E, U>zip(toArray(), Elements.checkedCopy(other), function));
    }

    @Override
    public final <A extends @Nullable Object> A foldRight(
            A initial, BiFunction<? super A, ? super E, ? extends A> step) {
        return Elements.fold(Elements.<E>iterator(Elements.reverse(toArray())), initial, step);
    }

    @Override
    public final <A extends @Nullable Object> A foldWithGaps(
            A initial, BiFunction<? super A, ? super E, ? extends A> step, UnaryOperator<A> gap) {
        return foldWithGaps(initial, step, gap, gap);
    }

    @Override
    public final <A extends @Nullable Object> A foldWithGaps(
            A initial,
            BiFunction<? super A, ? super E, ? extends A> step,
            UnaryOperator<A> gap,
            UnaryOperator<A> lastGap) {
        return Folds.withGaps(this, initial, step, gap, lastGap);
    }

    @Override
    public <R, A extends @Nullable Object> Folded<? extends PersistentList<R>, A> mapFold(
            A initial, BiFunction<? super A, ? super E, Folded<R, A>> step) {
        Folded<Object[], A> folded = Elements.<E, R, A>mapFold(toArray(), initial, step);
        return new Folded<>(this.<R>loadResults(folded.result()), folded.accumulator());
    }

    @Override
    public <R, A extends @Nullable Object> Folded<? extends PersistentList<R>, A> mapFoldRight(
            A initial, BiFunction<? super A, ? super E, Folded<R, A>> step) {
        Folded<Object[], A> folded = Elements.<E, R, A>mapFold(Elements.reverse(toArray()), initial, step);
        return new Folded<>(this.<R>loadResults(Elements.reverse(folded.result())), folded.accumulator());
    }

    @Override
    public final <R, A extends @Nullable Object> Folded<? extends PersistentList<R>, A> filterMapFold(
            A initial, BiFunction<? super A, ? super E, Folded<Optional<R>, A>> step) {
        Folded<? extends PersistentList<Optional<R>>, A> folded = mapFold(initial, step);
        return new Folded<>(folded.result().<R>filterMap(result -> result), folded.accumulator());
    }

    /** Returns a builder that starts from this list. */
    final CollectionBuilder<E, S> newBuilder() {
        return new BufferedBuilder<E, S>(narrow(plain()), S::concat);
    }

    /** Returns the list of the elements, which is this one if they are its own. */
    private S rebuilt(Object[] elements) {
        return narrow(hasExactly(elements) ? plain() : loadAll(elements));
    }

    /** Returns the list of some of this one's elements. */
    private T selected(Object[] elements) {
        return elements.length == size() ? plain() : loadAll(elements);
    }

    /** Returns this list with accepted elements in place of a range, or as it is if they are the range's own. */
    private T spliced(int from, int to, Object[] inserted) {
        boolean same = inserted.length == to - from
                && (from == to
                        || (isSame(elementAt(from), Elements.cast(inserted[0]))
                                && range(from, to).hasExactly(inserted)));
        return same ? plain() : splice(from, to, inserted);
    }

    private int startOfLast(int count) {
        Validate.isTrue(count >= 0, "the count must not be negative, as %d is", count);
        return Math.max(0, size() - count);
    }

    private int countLastWhile(Predicate<? super E> test) {
        requireNonNull(test, "test");
        ListIterator<E> backwards = listIterator(size());
        int count = 0;
        while (backwards.hasPrevious() && test.test(backwards.previous())) {
            count++;
        }
        return count;
    }

    private S behind(T front) {
        return narrow(front.isEmpty() ? plain() : join(front, plain()));
    }

    private int countWhile(Predicate<? super E> test) {
        return findIndex(requireNonNull(test, "test").negate()).orElse(size());
    }

    private List<Object[]> runs(Iterable<? extends Iterable<? extends E>> others) {
        List<Object[]> runs = new ArrayList<>();
        runs.add(toArray());
        others.forEach(other -> runs.add(acceptAll(other)));
        return runs;
    }

    private void checkNotEmpty() {
        if (isEmpty()) {
            throw Errors.empty("list");
        }
    }
}
