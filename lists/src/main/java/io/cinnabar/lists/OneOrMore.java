package io.cinnabar.lists;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.Folded;
import java.io.Serial;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.apache.commons.lang3.tuple.Pair;
import org.jspecify.annotations.Nullable;

/**
 * A linked list that is never empty: Mercury's {@code one_or_more}. Pick it where the type should say that there is an
 * element, so that {@link #first}, {@link #reduce}, {@link #min} and {@link #max} cannot fail.
 *
 * <p>An operation that keeps the list non-empty returns a {@code OneOrMore}, and one that might empty it returns a
 * {@link ConsList}. The costs are a {@code ConsList}'s, and the two share their cells.
 *
 * @param <E> the type of the elements
 */
public final class OneOrMore<E> extends AbstractPersistentList<E, OneOrMore<E>, ConsList<E>> {
    @Serial
    private static final long serialVersionUID = 1;

    private final transient ConsList<E> list;

    private OneOrMore(ConsList<E> list) {
        if (list.isEmpty()) {
            throw new IllegalArgumentException("a OneOrMore needs at least one element");
        }
        this.list = list;
    }

    /** O(n). Returns the list of the elements. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <E> OneOrMore<E> of(E first, E... rest) {
        return new OneOrMore<>(ConsList.of(rest).withFirst(first));
    }

    /**
     * O(n), or O(1) for a {@link ConsList}. Returns the list of the elements.
     *
     * @throws IllegalArgumentException if there is none
     */
    @SuppressWarnings("unchecked")
    public static <E> OneOrMore<E> copyOf(Iterable<? extends E> elements) {
        return elements instanceof OneOrMore ? (OneOrMore<E>) elements : new OneOrMore<>(ConsList.copyOf(elements));
    }

    /** O(n), or O(1) for a {@link ConsList}. Returns the list of the elements, or nothing if there is none. */
    public static <E> Optional<OneOrMore<E>> findCopyOf(Iterable<? extends E> elements) {
        ConsList<E> list = ConsList.copyOf(elements);
        return list.isEmpty() ? Optional.empty() : Optional.of(new OneOrMore<>(list));
    }

    /** O(1). Returns a builder that starts with one element. */
    public static <E> CollectionBuilder<E, OneOrMore<E>> builder(E first) {
        return new OneOrMore<>(ConsList.<E>empty().withFirst(first)).newBuilder();
    }

    /** O(1). Returns a collector of a stream's elements, which throws {@link IllegalArgumentException} for none. */
    public static <E> Collector<E, ?, OneOrMore<E>> toOneOrMore() {
        return Collectors.collectingAndThen(ConsList.<E>toConsList(), OneOrMore::new);
    }

    /** O(1). Returns the same elements as a list that may be emptied. */
    public ConsList<E> toConsList() {
        return list;
    }

    /** O(n). Combines the elements from the first to the last. */
    public E reduce(BinaryOperator<E> combine) {
        return list.withoutFirst().fold(first(), combine);
    }

    /** O(n). Returns the first of the smallest elements. */
    public E min(Comparator<? super E> order) {
        return reduce(BinaryOperator.minBy(order));
    }

    /** O(n). Returns the first of the greatest elements. */
    public E max(Comparator<? super E> order) {
        return reduce(BinaryOperator.maxBy(order));
    }

    @Override
    public <R> OneOrMore<R> map(Function<? super E, ? extends R> function) {
        return new OneOrMore<>(list.<R>map(function));
    }

    @Override
    public OneOrMore<OneOrMore<E>> chunk(int length) {
        return copyOf(super.chunk(length));
    }

    @Override
    public <U> OneOrMore<Pair<E, U>> zip(Iterable<? extends U> other) {
        return copyOf(list.<U>zip(other));
    }

    @Override
    public <U, R> OneOrMore<R> zipWith(
            Iterable<? extends U> other, BiFunction<? super E, ? super U, ? extends R> function) {
        return copyOf(list.<U, R>zipWith(other, function));
    }

    @Override
    public <R, A extends @Nullable Object> Folded<OneOrMore<R>, A> mapFold(
            A initial, BiFunction<? super A, ? super E, Folded<R, A>> step) {
        return notEmpty(list.mapFold(initial, step));
    }

    @Override
    public <R, A extends @Nullable Object> Folded<OneOrMore<R>, A> mapFoldRight(
            A initial, BiFunction<? super A, ? super E, Folded<R, A>> step) {
        return notEmpty(list.mapFoldRight(initial, step));
    }

    @Override
    public int size() {
        return list.size();
    }

    @Override
    public Iterator<E> iterator() {
        return list.iterator();
    }

    @Override
    ConsList<E> plain() {
        return list;
    }

    @Override
    OneOrMore<E> narrow(ConsList<E> result) {
        return result == list ? this : new OneOrMore<>(result);
    }

    @Override
    E elementAt(int index) {
        return list.elementAt(index);
    }

    @Override
    ConsList<E> load(Object[] elements) {
        return list.load(elements);
    }

    @Override
    ConsList<E> cons(E element) {
        return list.cons(element);
    }

    @Override
    ConsList<E> suffix(int from) {
        return list.suffix(from);
    }

    @Override
    <R> PersistentList<R> loadResults(Object[] results) {
        return list.loadResults(results);
    }

    @Override
    ListKind kind() {
        return ListKind.ONE_OR_MORE;
    }

    private static <R, A extends @Nullable Object> Folded<OneOrMore<R>, A> notEmpty(
            Folded<? extends PersistentList<R>, A> folded) {
        return new Folded<>(copyOf(folded.result()), folded.accumulator());
    }
}
