package io.cinnabar.maps;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.ReadOnlyCollection;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.elements.SerialElements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.errors.Instead;
import io.cinnabar.core.errors.Limits;
import io.cinnabar.core.iteration.Compact;
import io.cinnabar.core.keys.Scratch;
import io.cinnabar.lists.AssocList;
import io.cinnabar.lists.AssociationList;
import io.cinnabar.maps.spatial.RNode;
import io.cinnabar.maps.spatial.RPack;
import io.cinnabar.maps.spatial.RSearch;
import io.cinnabar.maps.spatial.RUpdate;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.commons.lang3.tuple.Pair;
import org.jspecify.annotations.Nullable;

/**
 * Values filed by region, for finding those near a place: Mercury's {@code rtree}. Regions and values may repeat. If
 * all the keys are points on one axis, a sorted map is better.
 *
 * <p>A search is O(log n + k) for k results while the regions overlap little, and O(n) at worst; {@code without} costs
 * a search. {@code copyOf} packs a tree more tightly than {@code with} does. Costs hold for every version. Entries come
 * in no stated order. Two trees are equal if they have the same entries, each as often.
 *
 * @param <R> the type of the regions
 * @param <V> the type of the values
 */
@Instead(of = "addAll", call = "with")
public final class RTree<R extends Region<R>, V> implements ReadOnlyCollection<Map.Entry<R, V>>, Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    final transient @Nullable RNode<R> root;
    private final transient int size;

    private RTree(@Nullable RNode<R> root, int size) {
        this.root = root;
        this.size = size;
    }

    /** O(1). Returns the empty tree. */
    public static <R extends Region<R>, V> RTree<R, V> empty() {
        return new RTree<>(null, 0);
    }

    /** O(1). Returns the tree of one entry. */
    public static <R extends Region<R>, V> RTree<R, V> of(R region, V value) {
        return RTree.<R, V>empty().with(region, value);
    }

    /** O(n log n). Returns the tree of some entries, loaded in bulk. */
    public static <R extends Region<R>, V> RTree<R, V> copyOf(
            Iterable<? extends Map.Entry<? extends R, ? extends V>> entries) {
        return Limits.makeFrom(requireNonNull(entries, "entries"), Limits.BOXED_BYTES, () -> {
            List<RNode<R>> nodes = new ArrayList<>();
            for (Map.Entry<? extends R, ? extends V> entry : entries) {
                nodes.add(leaf(entry.getKey(), entry.getValue()));
            }
            return new RTree<R, V>(RPack.load(nodes), nodes.size());
        });
    }

    /** O(1). Returns a collector that loads a tree in bulk. */
    public static <T, R extends Region<R>, V> Collector<T, ?, RTree<R, V>> toRTree(
            Function<? super T, ? extends R> region, Function<? super T, ? extends V> value) {
        requireNonNull(region, "region");
        requireNonNull(value, "value");
        return Collectors.collectingAndThen(
                Collectors.mapping(
                        (T item) -> Pair.<R, V>of(region.apply(item), value.apply(item)), Collectors.toList()),
                RTree::<R, V>copyOf);
    }

    /** O(1). Returns a region that encloses all the entries, if there are any. */
    public Optional<R> findBounds() {
        return Optional.ofNullable(root).map(RNode::region);
    }

    /** O(log n). Returns this tree with one more entry. */
    public RTree<R, V> with(R region, V value) {
        return new RTree<>(RUpdate.add(root, leaf(region, value)), Errors.checkSize(size + 1L));
    }

    /** One search. Returns this tree without one entry that has an equal region and value, if there is any. */
    public RTree<R, V> without(R region, V value) {
        RNode<R> rest = root == null || region == null ? root : RUpdate.remove(root, region, value);
        return rest == root ? this : new RTree<>(rest, size - 1);
    }

    /** One search. Returns the entries that have a point in common with a region. */
    public List<Map.Entry<R, V>> intersecting(R region) {
        Predicate<R> meets = requireNonNull(region, "region")::intersects;
        return search(meets, meets);
    }

    /** One search. Returns the entries in which a region lies wholly. */
    public List<Map.Entry<R, V>> enclosing(R region) {
        requireNonNull(region, "region");
        Predicate<R> encloses = own -> own.encloses(region);
        return search(encloses, encloses);
    }

    /** One search. Returns the entries that lie wholly in a region. */
    public List<Map.Entry<R, V>> within(R region) {
        return search(requireNonNull(region, "region")::intersects, region::encloses);
    }

    /**
     * One search. Returns the entries whose regions pass {@code matches}. It looks only into branches whose bounds pass
     * {@code mayHold}, which must accept any region that encloses a match.
     */
    public List<Map.Entry<R, V>> search(Predicate<? super R> mayHold, Predicate<? super R> matches) {
        requireNonNull(mayHold, "mayHold");
        requireNonNull(matches, "matches");
        List<Map.Entry<R, V>> found = new ArrayList<>();
        if (root != null) {
            RSearch.collect(root, mayHold, matches, found);
        }
        return Collections.unmodifiableList(found);
    }

    /**
     * O(log n) for each entry that is taken, typically. Returns the entries lazily, by ascending score: with {@code box
     * -> box.distanceTo(x, y)}, nearest first. A region must not score more than any that it encloses.
     *
     * @throws IllegalArgumentException if a score is NaN
     */
    public Stream<Map.Entry<R, V>> bestFirst(ToDoubleFunction<? super R> score) {
        return StreamSupport.stream(
                Spliterators.spliteratorUnknownSize(
                        RSearch.<R, V>bestFirst(root, requireNonNull(score, "score")),
                        Spliterator.ORDERED | Spliterator.NONNULL),
                false);
    }

    /** O(n log n). Returns the entries that pass. */
    public RTree<R, V> filter(BiPredicate<? super R, ? super V> keep) {
        requireNonNull(keep, "keep");
        List<Map.Entry<R, V>> kept = stream()
                .filter(entry -> keep.test(entry.getKey(), entry.getValue()))
                .toList();
        return kept.size() == size ? this : copyOf(kept);
    }

    /** O(n). Returns the same regions with a function's results for their values. */
    public <W> RTree<R, W> mapValues(Function<? super V, ? extends W> function) {
        requireNonNull(function, "function");
        return new RTree<>(
                root == null
                        ? null
                        : root.mapValues(
                                (region, value) -> Errors.checkResult(function.apply(Elements.<V>cast(value)), value)),
                size);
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
    public boolean contains(@Nullable Object element) {
        try {
            return element instanceof Map.Entry<?, ?> entry
                    && entry.getKey() instanceof Region<?> region
                    && enclosing(Elements.cast(region)).stream().anyMatch(own -> own.equals(entry));
        } catch (ClassCastException foreignType) {
            return false;
        }
    }

    @Override
    public boolean containsAll(Collection<?> other) {
        return Compact.standInFor(other).stream().allMatch(this::contains);
    }

    @Override
    public Iterator<Map.Entry<R, V>> iterator() {
        return RSearch.all(root);
    }

    @Override
    public Spliterator<Map.Entry<R, V>> spliterator() {
        return Spliterators.spliterator(this, Spliterator.IMMUTABLE | Spliterator.NONNULL);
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
        return other instanceof RTree<?, ?> tree
                && size == tree.size
                && (root == tree.root || Scratch.haveSameCounts(this::tally, tree::tally));
    }

    @Override
    public int hashCode() {
        return stream().mapToInt(Object::hashCode).sum();
    }

    @Override
    public String toString() {
        return Elements.toString(this);
    }

    private void tally(ObjIntConsumer<Object> counts) {
        forEach(entry -> counts.accept(entry, 1));
    }

    private static <R extends Region<R>> RNode<R> leaf(R region, @Nullable Object value) {
        return RNode.entry(requireNonNull(region, "a region must not be null"), Errors.checkValue(value, region));
    }

    @Serial
    private Object writeReplace() {
        return new SerialForm<>(AssocList.copyOf(stream().map(Pair::of).toList()));
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw Errors.proxyRequired();
    }

    private record SerialForm<R extends Region<R>, V>(AssociationList<R, V> entries) implements Serializable {
        @Serial
        private Object readResolve() throws InvalidObjectException {
            return SerialElements.construct(() -> RTree.<R, V>copyOf(entries));
        }
    }
}
