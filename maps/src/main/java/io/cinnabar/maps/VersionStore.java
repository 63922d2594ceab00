package io.cinnabar.maps;

import static java.util.Objects.requireNonNull;

import io.cinnabar.arrays.VersionArray;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.elements.SerialElements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.views.ViewOfMap;
import io.cinnabar.lists.AssocList;
import io.cinnabar.lists.AssociationList;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.apache.commons.lang3.tuple.Pair;
import org.jspecify.annotations.Nullable;

/**
 * A heap of typed references whose old versions stay usable: Mercury's {@code version_store}. Pick it for linked or
 * cyclic structures, of values of many types, that must be taken back now and then.
 *
 * <p>It is a {@link VersionArray}, with its costs and its safety for threads: O(1) on the newest version, and O(age) to
 * read or O(n + age) to update an older one. A reference is never freed. It is valid in the version that made it and in
 * all that derive from that one; anywhere else it is an {@link IllegalArgumentException}. Two stores are equal if they
 * have the same references with equal values.
 */
public final class VersionStore implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    private static final VersionStore EMPTY = new VersionStore(VersionArray.empty(), 0);
    private static final Object FREE = "free";

    /** The first {@code size} are the pairs of a reference with that index and its value. */
    private final transient VersionArray<Object> cells;

    private final transient int size;

    /**
     * The name of one value in a store. It can be serialized with its store or apart from it.
     *
     * @param <T> the type of the value
     */
    @SuppressWarnings("UnusedTypeParameter") // It types the store's methods.
    public static final class Ref<T> implements Serializable {
        @Serial
        private static final long serialVersionUID = 1;

        private static final UUID THIS_JVM = UUID.randomUUID();
        private static final AtomicLong MADE = new AtomicLong();

        /** Its place in a store. Two branches of one store use the same places. */
        private final int index;

        /** The JVM that made it. */
        private final UUID origin = THIS_JVM;

        /** Tells it from every other reference of its JVM. */
        private final long number = MADE.incrementAndGet();

        private Ref(int index) {
            this.index = index;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other == this
                    || (other instanceof Ref<?> ref
                            && index == ref.index
                            && number == ref.number
                            && Objects.equals(origin, ref.origin));
        }

        @Override
        public int hashCode() {
            return Long.hashCode(number);
        }

        @Override
        public String toString() {
            return "ref#" + index;
        }
    }

    /**
     * A new reference, and the first version that has it.
     *
     * @param store the version to go on with
     * @param ref the reference
     * @param <T> the type of the value
     */
    public record Allocated<T>(VersionStore store, Ref<T> ref) {}

    private VersionStore(VersionArray<Object> cells, int size) {
        this.cells = cells;
        this.size = size;
    }

    /** O(1). Returns the store without references. */
    public static VersionStore empty() {
        return EMPTY;
    }

    /** O(1). Returns the number of references. */
    public int size() {
        return size;
    }

    /** O(1 + age). Returns whether a reference is valid in this version. */
    public boolean contains(Ref<?> ref) {
        return cellOf(ref) != null;
    }

    /** O(1). Returns a read-only view of the references, the oldest first. Reading one costs as {@link #get} does. */
    public List<Ref<?>> refs() {
        return new AbstractList<>() {
            @Override
            public Ref<?> get(int index) {
                return (Ref<?>) ((Map.Entry<?, ?>) cells.get(Objects.checkIndex(index, size))).getKey();
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    /** O(1), amortised. Returns a new reference to a value. */
    public <T> Allocated<T> withRef(T value) {
        return withCyclicRef(ref -> Errors.checkValue(value, ref));
    }

    /** O(1), amortised. Returns a new reference to a value that is made from the reference itself. */
    public <T> Allocated<T> withCyclicRef(Function<? super Ref<T>, ? extends T> value) {
        Ref<T> ref = new Ref<>(size);
        return new Allocated<>(append(ref, Errors.checkResult(value.apply(ref), ref)), ref);
    }

    /**
     * O(1 + age). Returns the value of a reference.
     *
     * @throws IllegalArgumentException if the reference is not valid in this version
     */
    public <T> T get(Ref<T> ref) {
        Map.Entry<?, ?> cell = cellOf(requireNonNull(ref, "ref"));
        if (cell == null) {
            throw new IllegalArgumentException(
                    ref + " is not in this store: it comes from another store, another branch or a later version");
        }
        return Elements.cast(cell.getValue());
    }

    /**
     * O(1), amortised. Returns this store with another value for a reference.
     *
     * @throws IllegalArgumentException if the reference is not valid in this version
     */
    public <T> VersionStore with(Ref<T> ref, T value) {
        return get(ref) == Errors.checkValue(value, ref)
                ? this
                : new VersionStore(cells.withReplaced(ref.index, Map.entry(ref, value)), size);
    }

    /**
     * O(n + age). Returns an equal store that is the newest of a log of its own. This makes an old version fast again.
     */
    public VersionStore copy() {
        return new VersionStore(cells.copy(), size);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof VersionStore store && used().equals(store.used());
    }

    @Override
    public int hashCode() {
        return used().hashCode();
    }

    @Override
    public String toString() {
        return ViewOfMap.toString(used());
    }

    private Map.@Nullable Entry<?, ?> cellOf(@Nullable Ref<?> ref) {
        return (ref != null
                        && ref.index >= 0
                        && ref.index < size
                        && cells.get(ref.index) instanceof Map.Entry<?, ?> cell
                        && ref.equals(cell.getKey()))
                ? cell
                : null;
    }

    private VersionStore append(Ref<?> ref, Object value) {
        VersionArray<Object> room =
                size < cells.size() ? cells : cells.resize(Errors.checkSize(size + (size >> 1) + 8L), FREE);
        return new VersionStore(room.withReplaced(size, Map.entry(ref, value)), size + 1);
    }

    private List<Map.Entry<Ref<?>, Object>> used() {
        return Elements.cast(cells.subList(0, size));
    }

    @Serial
    private Object writeReplace() {
        return new SerialForm(AssocList.copyOf(used().stream().map(Pair::of).toList()));
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw Errors.proxyRequired();
    }

    private record SerialForm(AssociationList<Ref<?>, Object> cells) implements Serializable {
        @Serial
        private Object readResolve() throws InvalidObjectException {
            return SerialElements.construct(() -> cells.fold(EMPTY, (store, cell) -> {
                if (cell.getKey().index != store.size) {
                    throw new IllegalArgumentException(cell.getKey() + " is at the index " + store.size);
                }
                return store.append(cell.getKey(), cell.getValue());
            }));
        }
    }
}
