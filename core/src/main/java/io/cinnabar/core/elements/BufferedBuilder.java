package io.cinnabar.core.elements;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.PersistentCollection;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.errors.Limits;
import io.cinnabar.core.iteration.Compact;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collector;

/** The builder of every collection: it gathers elements in a buffer, and hands them over in bulk. */
public final class BufferedBuilder<E, C extends Collection<E>> implements CollectionBuilder<E, C> {
    /**
     * The buffer is emptied once it is this long and as long as the collection. So a stream of repeats does not fill
     * the memory, and an element takes part in O(1) bulk operations on average.
     */
    public static final int MIN_BATCH = 1 << 20;

    private final BiFunction<C, Collection<E>, C> append;
    private final List<E> buffer = new ArrayList<>();
    private int batch = MIN_BATCH;
    private C built;

    /** {@code append} must not keep the collection that it is given, unless that is persistent. */
    public BufferedBuilder(C empty, BiFunction<C, Collection<E>, C> append) {
        this.built = empty;
        this.append = append;
    }

    /** Returns the collector that fills such builders. */
    public static <E, C extends Collection<E>> Collector<E, ?, C> collector(
            Supplier<CollectionBuilder<E, C>> builders) {
        return Collector.of(
                builders,
                CollectionBuilder::add,
                (left, right) -> left.addAll(right.build()),
                CollectionBuilder::build);
    }

    @Override
    @CanIgnoreReturnValue
    public CollectionBuilder<E, C> add(E element) {
        buffer.add(Errors.checkElement(element));
        if (buffer.size() >= batch) {
            batch = Math.max(MIN_BATCH, build().size());
        }
        return this;
    }

    @Override
    @CanIgnoreReturnValue
    public CollectionBuilder<E, C> addAll(Iterable<? extends E> elements) {
        if (elements instanceof Collection<? extends E> all && isTooLong(all)) {
            // One by one they would fill the heap. In bulk they are shared, or refused.
            built = append.apply(build(), Elements.<Collection<E>>cast(all));
            return this;
        }
        for (E element : requireNonNull(elements, "elements")) {
            add(element);
        }
        return this;
    }

    @Override
    public C build() {
        if (!buffer.isEmpty()) {
            built = append.apply(built, buffer);
            buffer.clear();
        }
        return built;
    }

    private static boolean isTooLong(Collection<?> elements) {
        int size = elements.size();
        // Only ours have a bulk form. Another, such as nCopies, would be copied whole, and in batches it may fit.
        return size >= Limits.MANY
                && size > Limits.most(Limits.REFERENCE_BYTES)
                && (elements instanceof PersistentCollection || elements.spliterator() instanceof Compact);
    }
}
