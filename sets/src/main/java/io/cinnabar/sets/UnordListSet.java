package io.cinnabar.sets;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.keys.EqualsIndex;
import io.cinnabar.core.nodes.Cell;
import io.cinnabar.core.nodes.Merge;
import java.io.Serial;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * A linked list in no order, which may hold an element many times: Mercury's {@code set_unordlist}. Pick it for a
 * handful of elements that have {@code equals} but no usable hash or order, or that are added often and read once.
 * Anything larger belongs in a {@link HashTrieSet}.
 *
 * <p>{@code with} is O(1) because it does not look: it always returns a new version, one cell longer. With n cells,
 * {@code contains} and {@code without} are O(n). Whatever must drop the repeats, as {@code size} and iteration do, is
 * O(n<sup>2</sup>), and algebra is O((m + n)<sup>2</sup>); for strings, boxed primitives and enums, whose hashes are
 * known to be sound, those are linear. Iteration gives each element once, in the order in which they were first added.
 *
 * @param <E> the type of the elements
 */
public final class UnordListSet<E> extends AbstractPersistentSet<E, UnordListSet<E>> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final UnordListSet<?> EMPTY = new UnordListSet<>(null);

    /** Newest first. Of equal elements the oldest is the one that counts. */
    final transient @Nullable Cell<E> cells;

    private UnordListSet(@Nullable Cell<E> cells) {
        this.cells = cells;
    }

    /** O(1). Returns the empty set. */
    @SuppressWarnings("unchecked")
    public static <E> UnordListSet<E> empty() {
        return (UnordListSet<E>) EMPTY;
    }

    /** O(n). Returns the set of the elements, with the first of any that are equal. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <E> UnordListSet<E> of(E... elements) {
        return copyOf(Arrays.asList(elements));
    }

    /** O(n). Returns the set of the elements, with the first of any that are equal. */
    public static <E> UnordListSet<E> copyOf(Iterable<? extends E> elements) {
        return UnordListSet.<E>empty().adopt(elements);
    }

    /** O(1). Returns an empty builder. */
    public static <E> CollectionBuilder<E, UnordListSet<E>> builder() {
        return UnordListSet.<E>empty().newBuilder();
    }

    /** O(1). Returns a collector of a stream's elements. */
    public static <E> Collector<E, ?, UnordListSet<E>> toUnordListSet() {
        return UnordListSet.<E>empty().newCollector();
    }

    @Override
    public int size() {
        return toArray().length;
    }

    @Override
    public boolean isEmpty() {
        return cells == null;
    }

    @Override
    public Object[] toArray() {
        EqualsIndex seen = new EqualsIndex();
        Object[] elements = Elements.reverse(Cell.toArray(cells, Cell.size(cells)));
        int count = 0;
        for (Object element : elements) {
            if (seen.add(element)) {
                elements[count++] = element;
            }
        }
        return count == elements.length ? elements : Arrays.copyOf(elements, count);
    }

    @Override
    public Iterator<E> iterator() {
        return Elements.iterator(toArray());
    }

    @Override
    public Spliterator<E> spliterator() {
        return Spliterators.spliterator(
                toArray(), Spliterator.DISTINCT | Spliterator.ORDERED | Spliterator.IMMUTABLE | Spliterator.NONNULL);
    }

    @Override
    public <R> UnordListSet<R> map(Function<? super E, ? extends R> function) {
        return (UnordListSet<R>) super.<R>map(function);
    }

    @Override
    boolean has(Object key) {
        for (Cell<E> cell = cells; cell != null; cell = cell.tail) {
            if (key.equals(cell.head)) {
                return true;
            }
        }
        return false;
    }

    @Override
    UnordListSet<E> insert(E element) {
        return new UnordListSet<>(new Cell<>(element, cells));
    }

    @Override
    UnordListSet<E> delete(Object key) {
        return has(key) ? withCells(Cell.filter(cells, element -> !key.equals(element))) : this;
    }

    @Override
    UnordListSet<E> select(Predicate<? super E> keep) {
        Object[] all = toArray();
        Object[] kept = Elements.filter(all, keep);
        return kept.length == all.length ? this : load(kept);
    }

    @Override
    UnordListSet<E> load(Object[] elements) {
        return withCells(Cell.prepend(Elements.reverse(elements), elements.length, null));
    }

    @Override
    UnordListSet<E> merge(UnordListSet<E> other, Merge merge) {
        Cell<E> result = cells;
        if (!merge.keepsLeft() || !merge.keepsBoth()) {
            EqualsIndex right = other.index();
            result = Cell.filter(cells, element -> right.contains(element) ? merge.keepsBoth() : merge.keepsLeft());
        }
        if (merge.keepsRight()) {
            EqualsIndex left = index();
            for (E element : other) {
                result = left.contains(element) ? result : new Cell<>(element, result);
            }
        }
        return withCells(result);
    }

    @Override
    @Nullable
    Object rule() {
        return null;
    }

    @Override
    Object serialForm() {
        return new SerialSet(SetRepresentation.UNORD_LIST, this);
    }

    @Override
    boolean isLinear() {
        return true;
    }

    @Override
    boolean mayContain(@Nullable Object key) {
        return key != null;
    }

    @Override
    long estimateSize() {
        return Cell.size(cells);
    }

    @Override
    <R> PersistentSet<R> loadResults(Object[] results) {
        return UnordListSet.<R>empty().load(results);
    }

    private EqualsIndex index() {
        return EqualsIndex.of(Arrays.asList(Cell.toArray(cells, Cell.size(cells))));
    }

    private UnordListSet<E> withCells(@Nullable Cell<E> newCells) {
        return newCells == cells ? this : new UnordListSet<>(newCells);
    }
}
