package io.cinnabar.lists;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.lists.cord.CordIterator;
import io.cinnabar.lists.cord.CordStretch;
import io.cinnabar.lists.cord.CordTree;
import io.cinnabar.lists.repeats.Stretch;
import java.io.Serial;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.Function;
import java.util.stream.Collector;

/**
 * A tree whose shape is the concatenations that made it: Mercury's {@code cord}. Pick it to put a long sequence
 * together from many pieces, and then read it through. Do not pick it for access by index.
 *
 * <p>{@code concat} of two cords, {@code withFirst}, {@code withLast} and {@code size} are O(1) for every version.
 * {@code get}, {@code first}, {@code last}, slices and edits cost the depth of the tree, which may be n. Cutting halves
 * the path that it walks, so draining a cord from one end is O(n) in all, and any mixture of cuts is O(log n) each,
 * amortised. Those two bounds do not survive cutting one old version again and again.
 *
 * @param <E> the type of the elements
 */
public final class Cord<E> extends AbstractPersistentList<E, Cord<E>, Cord<E>> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final Cord<?> EMPTY = new Cord<>(CordTree.EMPTY);

    final transient Object root;

    Cord(Object root) {
        this.root = root;
    }

    /** O(1). Returns the empty list. */
    @SuppressWarnings("unchecked")
    public static <E> Cord<E> empty() {
        return (Cord<E>) EMPTY;
    }

    /** O(n). Returns the list of the elements. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <E> Cord<E> of(E... elements) {
        return copyOf(Arrays.asList(elements));
    }

    /** O(n). Returns the list of the elements. */
    public static <E> Cord<E> copyOf(Iterable<? extends E> elements) {
        return Cord.<E>empty().adopt(elements);
    }

    /** O(1). Returns an empty builder. */
    public static <E> CollectionBuilder<E, Cord<E>> builder() {
        return Cord.<E>empty().newBuilder();
    }

    /** O(1). Returns a collector of a stream's elements. */
    public static <E> Collector<E, ?, Cord<E>> toCord() {
        return BufferedBuilder.collector(Cord::<E>builder);
    }

    @Override
    public <R> Cord<R> map(Function<? super E, ? extends R> function) {
        return loadResults(Elements.map(this, function));
    }

    @Override
    public int size() {
        return CordTree.size(root);
    }

    @Override
    public Iterator<E> iterator() {
        return new CordIterator<>(root);
    }

    @Override
    E elementAt(int index) {
        return Elements.cast(CordTree.get(root, index));
    }

    @Override
    Cord<E> load(Object[] elements) {
        return new Cord<>(CordTree.load(elements, 0, elements.length));
    }

    @Override
    Cord<E> cons(E element) {
        return new Cord<>(CordTree.join(element, root));
    }

    @Override
    Cord<E> snoc(E element) {
        return new Cord<>(CordTree.join(root, element));
    }

    @Override
    Cord<E> suffix(int from) {
        return new Cord<>(CordTree.cut(root, from, true));
    }

    @Override
    Cord<E> prefix(int to) {
        return new Cord<>(CordTree.cut(root, size() - to, false));
    }

    @Override
    Cord<E> splice(int from, int to, Object[] inserted) {
        return join(join(prefix(from), loadAll(inserted)), suffix(to));
    }

    @Override
    Cord<E> prependTo(Cord<E> back) {
        return new Cord<>(CordTree.join(root, back.root));
    }

    @Override
    <R> Cord<R> loadResults(Object[] results) {
        return Cord.<R>empty().loadAll(results);
    }

    @Override
    Stretch stretch() {
        return new CordStretch(root);
    }

    @Override
    ListKind kind() {
        return ListKind.CORD;
    }
}
