package io.cinnabar.sets;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.Equivalence;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.insertion.InsertionEngine;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Update;
import io.cinnabar.core.tables.Table;
import java.io.Serial;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Spliterator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * A hashed set in the order in which its elements came, as in a {@link LinkedHashSet}. Pick it when that order shows in
 * your output, or for a queue without repeats. If order does not matter, a {@link HashTrieSet} is smaller and quicker
 * to update.
 *
 * <p>An element keeps its place while it stays, and a new one goes last. So removals, {@code filter},
 * {@code partition}, {@code intersect} and {@code difference} keep this set's order, and {@code union} and
 * {@code symmetricDifference} append the other's elements in the other's order. {@code map} and its kin give a set of
 * this class, in which a result has the place of the first element that gave it. Factories, builders, collectors and
 * stored forms follow their source. Order is no part of {@code equals}.
 *
 * <p>{@code contains}, {@code with}, {@code without} and the use of either end are O(log n) for every version, and
 * iteration is O(1) a step. Time and memory follow the present size, whatever was removed. Algebra is O(log n) for each
 * element of the smaller set, and for each that it appends. Collisions and equivalences are as in a
 * {@link HashTrieSet}.
 *
 * @param <E> the type of the elements
 */
public final class InsertionOrderSet<E> extends AbstractPersistentSet<E, InsertionOrderSet<E>> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final InsertionOrderSet<?> EMPTY = new InsertionOrderSet<>(InsertionEngine.KEYS);

    private final transient InsertionEngine engine;
    private final transient Object root;
    private final transient int size;

    private InsertionOrderSet(InsertionEngine engine) {
        this(engine, engine.empty(), 0);
    }

    private InsertionOrderSet(InsertionEngine engine, Object root, int size) {
        this.engine = engine;
        this.root = root;
        this.size = size;
    }

    /** O(1). Returns the empty set. */
    @SuppressWarnings("unchecked")
    public static <E> InsertionOrderSet<E> empty() {
        return (InsertionOrderSet<E>) EMPTY;
    }

    /** O(1). Returns the empty set that goes by an equivalence. */
    public static <E> InsertionOrderSet<E> empty(Equivalence<? super E> equivalence) {
        return new InsertionOrderSet<>(InsertionEngine.KEYS.by(equivalence));
    }

    /** O(n). Returns the set of the elements in their order, with the first of any that are equal. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <E> InsertionOrderSet<E> of(E... elements) {
        return copyOf(Arrays.asList(elements));
    }

    /** O(n). Returns the set of the elements in their order, with the first of any that are equal. */
    public static <E> InsertionOrderSet<E> copyOf(Iterable<? extends E> elements) {
        return InsertionOrderSet.<E>empty().adopt(elements);
    }

    /** O(n). Like {@link #copyOf(Iterable)}, for a set that goes by an equivalence. */
    public static <E> InsertionOrderSet<E> copyOf(Equivalence<? super E> equivalence, Iterable<? extends E> elements) {
        return InsertionOrderSet.<E>empty(equivalence).adopt(elements);
    }

    /** O(1). Returns an empty builder. */
    public static <E> CollectionBuilder<E, InsertionOrderSet<E>> builder() {
        return InsertionOrderSet.<E>empty().newBuilder();
    }

    /** O(1). Returns an empty builder of a set that goes by an equivalence. */
    public static <E> CollectionBuilder<E, InsertionOrderSet<E>> builder(Equivalence<? super E> equivalence) {
        return InsertionOrderSet.<E>empty(equivalence).newBuilder();
    }

    /** O(1). Returns a collector of a stream's elements, in their encounter order. */
    public static <E> Collector<E, ?, InsertionOrderSet<E>> toInsertionOrderSet() {
        return InsertionOrderSet.<E>empty().newCollector();
    }

    /** O(1). Returns a collector of a stream's elements into a set that goes by an equivalence. */
    public static <E> Collector<E, ?, InsertionOrderSet<E>> toInsertionOrderSet(Equivalence<? super E> equivalence) {
        return InsertionOrderSet.<E>empty(equivalence).newCollector();
    }

    /** O(1). Returns the equivalence that tells elements apart, or null if they go by {@code equals}. */
    public @Nullable Equivalence<? super E> equivalence() {
        return rule() instanceof Equivalence<?> rule ? Elements.<Equivalence<E>>cast(rule) : null;
    }

    /**
     * O(log n). Returns the oldest element.
     *
     * @throws NoSuchElementException if the set is empty
     */
    public E first() {
        return findFirst().orElseThrow(() -> Errors.empty("set"));
    }

    /**
     * O(log n). Returns the newest element.
     *
     * @throws NoSuchElementException if the set is empty
     */
    public E last() {
        return findLast().orElseThrow(() -> Errors.empty("set"));
    }

    /** O(log n). Returns the oldest element, or nothing if the set is empty. */
    public Optional<E> findFirst() {
        return size == 0
                ? Optional.empty()
                : Optional.of(engine.<E, Object>first(root).getKey());
    }

    /** O(log n). Returns the newest element, or nothing if the set is empty. */
    public Optional<E> findLast() {
        return size == 0
                ? Optional.empty()
                : Optional.of(engine.<E, Object>last(root).getKey());
    }

    /** O(log n). Returns this set with an element at its end. An equal one that is present moves there. */
    public InsertionOrderSet<E> withLast(E element) {
        Update update = new Update(Errors.checkElement(element), present -> present);
        Object newRoot = engine.putLast(root, element, update);
        return withRoot(newRoot, update.sizeAfter(size));
    }

    /**
     * O(log n). Returns this set without its oldest element.
     *
     * @throws NoSuchElementException if it is empty
     */
    public InsertionOrderSet<E> withoutFirst() {
        return delete(first());
    }

    /**
     * O(log n). Returns this set without its newest element.
     *
     * @throws NoSuchElementException if it is empty
     */
    public InsertionOrderSet<E> withoutLast() {
        return delete(last());
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean isEmpty() {
        return size == 0;
    }

    @Override
    public Iterator<E> iterator() {
        return engine.keys(root);
    }

    @Override
    public Spliterator<E> spliterator() {
        return engine.spliterator(root, size);
    }

    @Override
    public <R> InsertionOrderSet<R> map(Function<? super E, ? extends R> function) {
        return (InsertionOrderSet<R>) super.<R>map(function);
    }

    Table table() {
        return new Table(engine, root, size);
    }

    @Override
    boolean has(Object key) {
        return engine.contains(root, key);
    }

    @Override
    InsertionOrderSet<E> insert(E element) {
        return withRoot(engine.put(root, element, null), size + 1L);
    }

    @Override
    InsertionOrderSet<E> delete(Object key) {
        return withRoot(engine.remove(root, key), size - 1);
    }

    @Override
    InsertionOrderSet<E> select(Predicate<? super E> keep) {
        return withTable(table().filter((key, value) -> keep.test(Elements.<E>cast(key))));
    }

    @Override
    InsertionOrderSet<E> load(Object[] elements) {
        return withTable(engine.loadEntries(elements));
    }

    @Override
    <R> PersistentSet<R> loadResults(Object[] results) {
        return InsertionOrderSet.<R>empty().load(results);
    }

    @Override
    InsertionOrderSet<E> merge(InsertionOrderSet<E> other, Merge merge) {
        return withTable(table().merge(other.table(), merge));
    }

    @Override
    boolean yieldsAny(InsertionOrderSet<E> other, Merge merge) {
        return table().yieldsAny(other.table(), merge);
    }

    @Override
    @Nullable
    Object rule() {
        return engine.rule();
    }

    @Override
    Object serialForm() {
        return new SerialSet(SetRepresentation.INSERTION_ORDER, this);
    }

    private InsertionOrderSet<E> withTable(Table result) {
        return withRoot(result.root(), result.size());
    }

    private InsertionOrderSet<E> withRoot(Object newRoot, long newSize) {
        return newRoot == root || (size == 0 && newSize == 0)
                ? this
                : new InsertionOrderSet<>(engine, newRoot, Errors.checkSize(newSize));
    }
}
