package io.cinnabar.maps;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.ReadOnlyCollection;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.elements.Sequences;
import io.cinnabar.core.elements.SerialElements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.errors.Instead;
import io.cinnabar.core.errors.Limits;
import io.cinnabar.core.iteration.Compact;
import io.cinnabar.core.keys.Order;
import io.cinnabar.lists.AssocList;
import io.cinnabar.lists.AssociationList;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.apache.commons.lang3.tuple.Pair;
import org.jspecify.annotations.Nullable;

/**
 * A sorted sequence of entries in which keys may repeat: Mercury's {@code rbtree} with {@code insert_duplicate}. Among
 * equal keys the newest entry comes first, and it is the one that {@code find}, {@code adjust} and {@code without}
 * touch. So a binding can shadow another, and uncover it again. If a key's values are mostly read together, a
 * {@link MultiMap} is smaller.
 *
 * <p>It is a red-black tree, and its costs hold for every version. Two are equal if they have equal entries in the same
 * order.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
@Instead(of = "addAll", call = "with")
public final class DuplicateKeyTree<K, V> implements ReadOnlyCollection<Map.Entry<K, V>>, Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    private final transient Order order;
    final transient RbTreeMap<Stamped<K>, V> tree;

    /** Smaller than every stamp in the tree. */
    private final transient long nextStamp;

    /** A key, made unique by the moment at which it came. Later stamps are smaller. */
    record Stamped<K>(K key, long stamp) {}

    private DuplicateKeyTree(Order order, RbTreeMap<Stamped<K>, V> tree, long nextStamp) {
        this.order = order;
        this.tree = tree;
        this.nextStamp = nextStamp;
    }

    /** O(1). Returns the empty tree, in natural order. */
    public static <K extends Comparable<? super K>, V> DuplicateKeyTree<K, V> empty() {
        return emptyIn(Order.NATURAL);
    }

    /** O(1). Returns the empty tree in an order. */
    public static <K, V> DuplicateKeyTree<K, V> empty(Comparator<? super K> order) {
        return emptyIn(Order.of(order));
    }

    /** O(n log n). Returns the tree of some entries, in natural order. Those with equal keys keep their order. */
    public static <K extends Comparable<? super K>, V> DuplicateKeyTree<K, V> copyOf(
            Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
        return Limits.makeFrom(
                entries,
                Limits.REFERENCE_BYTES,
                () -> DuplicateKeyTree.<K, V>empty().load(entries));
    }

    /** O(n log n). Returns the tree of some entries, in an order. Those with equal keys keep their order. */
    public static <K, V> DuplicateKeyTree<K, V> copyOf(
            Comparator<? super K> order, Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
        return Limits.makeFrom(
                entries,
                Limits.REFERENCE_BYTES,
                () -> DuplicateKeyTree.<K, V>empty(order).load(entries));
    }

    /** O(1). Returns the order of the keys, or null if it is the natural one. */
    public @Nullable Comparator<? super K> comparator() {
        return order.comparator();
    }

    /** O(log n). Returns the number of a key's entries. */
    public int count(K key) {
        return key == null ? 0 : tree.rank(after(key)) - tree.rank(before(key));
    }

    /** O(log n). Returns the newest value of a key, if it has any. */
    public Optional<V> find(K key) {
        return newest(key).map(tree::lookup);
    }

    /**
     * O(log n). Returns the newest value of a key.
     *
     * @throws NoSuchElementException if the key is absent
     */
    public V lookup(K key) {
        return find(key).orElseThrow(() -> Errors.absentKey(key));
    }

    /** O(log² n + k). Returns the k values of a key, newest first. */
    public List<V> valuesOf(K key) {
        return key == null
                ? List.of()
                : List.copyOf(tree.subMap(before(key), after(key)).values());
    }

    /** O(log n). Returns the last entry whose key is not greater than one. */
    public Optional<Map.Entry<K, V>> findFloor(K key) {
        return plain(tree.floorEntry(after(key)));
    }

    /** O(log n). Returns the first entry whose key is not smaller than one. */
    public Optional<Map.Entry<K, V>> findCeiling(K key) {
        return plain(tree.ceilingEntry(before(key)));
    }

    /**
     * O(log n). Returns the first entry.
     *
     * @throws NoSuchElementException if the tree is empty
     */
    public Map.Entry<K, V> first() {
        return plain(tree.firstEntry()).orElseThrow(() -> Errors.empty("tree"));
    }

    /**
     * O(log n). Returns the last entry.
     *
     * @throws NoSuchElementException if the tree is empty
     */
    public Map.Entry<K, V> last() {
        return plain(tree.lastEntry()).orElseThrow(() -> Errors.empty("tree"));
    }

    /** O(log n). Returns this tree with one more entry, in front of any with an equal key. */
    public DuplicateKeyTree<K, V> with(K key, V value) {
        return new DuplicateKeyTree<>(
                order,
                tree.with(new Stamped<>(Errors.checkKey(key), nextStamp), Errors.checkValue(value, key)),
                nextStamp - 1);
    }

    /**
     * O(log n). Returns this tree with a function's result in place of a key's newest value.
     *
     * @throws NoSuchElementException if the key is absent
     */
    public DuplicateKeyTree<K, V> adjust(K key, Function<? super V, ? extends V> change) {
        return withTree(tree.adjust(
                newest(key).orElseThrow(() -> Errors.absentKey(key)),
                old -> Errors.checkResult(change.apply(old), key)));
    }

    /** O(log n). Returns this tree without the newest entry of a key, if it has any. */
    public DuplicateKeyTree<K, V> without(K key) {
        return withTree(newest(key).map(tree::without).orElse(tree));
    }

    /** O(log² n). Returns this tree without any entry of a key. */
    public DuplicateKeyTree<K, V> withoutEvery(K key) {
        return count(key) == 0 ? this : withTree(tree.headMap(before(key)).withAll(tree.tailMap(after(key))));
    }

    /**
     * O(log n). Returns this tree without its first entry.
     *
     * @throws NoSuchElementException if it is empty
     */
    public DuplicateKeyTree<K, V> withoutFirst() {
        return withTree(tree.withoutFirst());
    }

    /**
     * O(log n). Returns this tree without its last entry.
     *
     * @throws NoSuchElementException if it is empty
     */
    public DuplicateKeyTree<K, V> withoutLast() {
        return withTree(tree.withoutLast());
    }

    /** O(n). Returns the entries that pass. */
    public DuplicateKeyTree<K, V> filter(BiPredicate<? super K, ? super V> keep) {
        requireNonNull(keep, "keep");
        return withTree(tree.filter((stamped, value) -> keep.test(stamped.key(), value)));
    }

    /** O(n). Returns the same keys with a function's results for their values. */
    public <R> DuplicateKeyTree<K, R> mapValues(Function<? super V, ? extends R> function) {
        return new DuplicateKeyTree<>(order, tree.<R>mapValues(function), nextStamp);
    }

    /** O(n). Folds from the last entry to the first. */
    public <A extends @Nullable Object> A foldRight(
            A initial, BiFunction<? super A, ? super Map.Entry<K, V>, ? extends A> step) {
        return tree.foldRight(
                initial,
                (result, entry) -> step.apply(result, Map.entry(entry.getKey().key(), entry.getValue())));
    }

    @Override
    public int size() {
        return tree.size();
    }

    @Override
    public boolean isEmpty() {
        return tree.isEmpty();
    }

    @Override
    public boolean contains(@Nullable Object element) {
        try {
            return element instanceof Map.Entry<?, ?> entry
                    && entry.getKey() != null
                    && entry.getValue() != null
                    && valuesOf(Elements.cast(entry.getKey())).contains(entry.getValue());
        } catch (ClassCastException foreignType) {
            return false;
        }
    }

    @Override
    public boolean containsAll(Collection<?> other) {
        return Compact.standInFor(other).stream().allMatch(this::contains);
    }

    @Override
    public Iterator<Map.Entry<K, V>> iterator() {
        return tree.table()
                .<Stamped<K>, V, Map.Entry<K, V>>iterator((stamped, value) -> Map.entry(stamped.key(), value));
    }

    @Override
    public Spliterator<Map.Entry<K, V>> spliterator() {
        return Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.IMMUTABLE | Spliterator.NONNULL);
    }

    @Override
    public Object[] toArray() {
        return Elements.toArray(this);
    }

    @Override
    public <T extends @Nullable Object> T[] toArray(T[] target) {
        return Elements.toArray(this, target);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DuplicateKeyTree<?, ?> entries && Sequences.equal(this, entries);
    }

    @Override
    public int hashCode() {
        return Sequences.hash(this);
    }

    @Override
    public String toString() {
        return Elements.toString(this);
    }

    private static <K, V> DuplicateKeyTree<K, V> emptyIn(Order order) {
        Comparator<Stamped<K>> byKey = (left, right) -> order.compare(left.key(), right.key());
        return new DuplicateKeyTree<>(order, RbTreeMap.empty(byKey.thenComparingLong(Stamped::stamp)), -1);
    }

    private DuplicateKeyTree<K, V> load(Iterable<? extends Map.Entry<? extends K, ? extends V>> entries) {
        MapBuilder<Stamped<K>, V, RbTreeMap<Stamped<K>, V>> builder = new BufferedMapBuilder<>(tree);
        long stamp = 0;
        for (Map.Entry<? extends K, ? extends V> entry : requireNonNull(entries, "entries")) {
            builder.put(
                    new Stamped<>(Errors.checkKey(entry.getKey()), stamp++),
                    Errors.checkValue(entry.getValue(), entry.getKey()));
        }
        return withTree(builder.build());
    }

    private Optional<Stamped<K>> newest(K key) {
        return key == null
                ? Optional.empty()
                : Optional.ofNullable(tree.ceilingKey(before(key)))
                        .filter(found -> order.compare(key, found.key()) == 0);
    }

    private Stamped<K> before(K key) {
        return new Stamped<>(Errors.checkKey(key), Long.MIN_VALUE);
    }

    private Stamped<K> after(K key) {
        return new Stamped<>(Errors.checkKey(key), Long.MAX_VALUE);
    }

    private Optional<Map.Entry<K, V>> plain(Map.@Nullable Entry<Stamped<K>, V> entry) {
        return entry == null
                ? Optional.empty()
                : Optional.of(Map.entry(entry.getKey().key(), entry.getValue()));
    }

    private DuplicateKeyTree<K, V> withTree(RbTreeMap<Stamped<K>, V> updated) {
        return updated == tree ? this : new DuplicateKeyTree<>(order, updated, nextStamp);
    }

    @Serial
    private Object writeReplace() {
        return new SerialForm<>(
                order.comparator(), AssocList.copyOf(stream().map(Pair::of).toList()));
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw Errors.proxyRequired();
    }

    private record SerialForm<K, V>(@Nullable Comparator<?> order, AssociationList<K, V> entries)
            implements Serializable {
        @Serial
        private Object readResolve() throws InvalidObjectException {
            return SerialElements.construct(() ->
                    DuplicateKeyTree.<K, V>emptyIn(Order.ofNullable(order)).load(entries));
        }
    }
}
