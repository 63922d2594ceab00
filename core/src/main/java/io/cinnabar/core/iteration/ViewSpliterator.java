package io.cinnabar.core.iteration;

import java.util.Collection;
import java.util.Comparator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The spliterator of a view, or of a collection that may have more elements than {@code size} can tell. */
public final class ViewSpliterator<E> implements Spliterator<E>, Compact {
    private static final int EXACT = SIZED | SUBSIZED;

    private final Spliterator<E> source;
    private final @Nullable Comparator<? super E> comparator;
    private final Supplier<Collection<?>> standIn;

    /** The characteristics of the source that are not reported. */
    private final int withheld;

    private ViewSpliterator(
            Spliterator<E> source,
            @Nullable Comparator<? super E> comparator,
            Supplier<Collection<?>> standIn,
            int withheld) {
        this.source = source;
        this.comparator = comparator;
        this.standIn = standIn;
        this.withheld = withheld;
    }

    /** Covers a collection by its iterator. It is {@code SIZED} only if the count agrees with {@code size}. */
    public static <E> Spliterator<E> of(
            Collection<E> elements,
            long count,
            int characteristics,
            @Nullable Comparator<? super E> comparator,
            Supplier<Collection<?>> standIn) {
        int all = characteristics | IMMUTABLE | NONNULL;
        return count <= Integer.MAX_VALUE
                ? new ViewSpliterator<>(Spliterators.spliterator(elements, all), comparator, standIn, 0)
                : new ViewSpliterator<>(
                        Spliterators.spliterator(elements.iterator(), count, all), comparator, standIn, EXACT);
    }

    /** Returns the same spliterator, with a stand-in. */
    public static <E> Spliterator<E> withStandIn(Spliterator<E> source, Supplier<Collection<?>> standIn) {
        return new ViewSpliterator<>(
                source, source.hasCharacteristics(SORTED) ? source.getComparator() : null, standIn, 0);
    }

    /** Returns a stream that knows its count however great that is, so that {@code count} need not walk. */
    public static <E> Stream<E> stream(Spliterator<E> elements) {
        return StreamSupport.stream(
                elements instanceof ViewSpliterator<E> view
                        ? new ViewSpliterator<>(view.source, view.comparator, view.standIn, 0)
                        : elements,
                false);
    }

    @Override
    public Collection<?> standIn() {
        return standIn.get();
    }

    @Override
    public boolean tryAdvance(Consumer<? super E> action) {
        return source.tryAdvance(action);
    }

    @Override
    public void forEachRemaining(Consumer<? super E> action) {
        source.forEachRemaining(action);
    }

    @Override
    public @Nullable Spliterator<E> trySplit() {
        Spliterator<E> prefix = source.trySplit();
        return prefix == null ? null : new ViewSpliterator<>(prefix, comparator, standIn, withheld);
    }

    @Override
    public long estimateSize() {
        return source.estimateSize();
    }

    @Override
    public int characteristics() {
        return source.characteristics() & ~withheld;
    }

    @Override
    public @Nullable Comparator<? super E> getComparator() {
        if (!hasCharacteristics(SORTED)) {
            throw new IllegalStateException("the elements are not sorted");
        }
        return comparator;
    }
}
