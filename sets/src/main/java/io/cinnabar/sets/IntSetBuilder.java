package io.cinnabar.sets;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.errors.Errors;
import java.util.Arrays;
import java.util.Collection;
import java.util.stream.IntStream;

/**
 * Collects ints without boxing them, and loads them in bulk. A builder is for one thread.
 *
 * @param <S> the type of the set that it builds
 */
public final class IntSetBuilder<S extends PersistentIntSet> implements CollectionBuilder<Integer, S> {
    /** The buffer grows to this length before it is emptied, and beyond it only as the set does. */
    private static final int MIN_BATCH = 1 << 20;

    private int[] buffer = new int[16];
    private int used;
    private S built;

    IntSetBuilder(S empty) {
        built = empty;
    }

    /** Adds a value, and returns this builder. */
    @CanIgnoreReturnValue
    public IntSetBuilder<S> add(int value) {
        if (used == buffer.length && (used < MIN_BATCH || used < Math.min(build().cardinality(), 1 << 26))) {
            buffer = Arrays.copyOf(buffer, 2 * buffer.length);
        }
        buffer[used++] = value;
        return this;
    }

    @Override
    @CanIgnoreReturnValue
    public IntSetBuilder<S> add(Integer value) {
        return add(Errors.checkElement(value).intValue());
    }

    /** Adds the values of a stream, and returns this builder. */
    @CanIgnoreReturnValue
    public IntSetBuilder<S> addAll(IntStream values) {
        values.forEachOrdered(this::add);
        return this;
    }

    @Override
    @CanIgnoreReturnValue
    @SuppressWarnings("unchecked")
    public IntSetBuilder<S> addAll(Iterable<? extends Integer> values) {
        Iterable<?> given =
                requireNonNull(values, "values") instanceof Collection<?> all ? Probing.standIn(all) : values;
        if (given instanceof PersistentIntSet ints) {
            built = (S) built.union(ints);
        } else {
            given.forEach(value -> add((Integer) value));
        }
        return this;
    }

    @Override
    @SuppressWarnings("unchecked")
    public S build() {
        built = (S) built.union(((AbstractPersistentIntSet<?>) built).loadMembers(Arrays.copyOf(buffer, used)));
        used = 0;
        return built;
    }
}
