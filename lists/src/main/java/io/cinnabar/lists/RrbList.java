package io.cinnabar.lists;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.iteration.ReadOnlyIterator;
import io.cinnabar.core.nodes.Slots;
import io.cinnabar.lists.rrb.Piece;
import io.cinnabar.lists.rrb.RrbEdit;
import io.cinnabar.lists.rrb.RrbEnds;
import io.cinnabar.lists.rrb.RrbJoin;
import io.cinnabar.lists.rrb.RrbSlice;
import io.cinnabar.lists.rrb.RrbSplice;
import io.cinnabar.lists.rrb.RrbTree;
import java.io.Serial;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.stream.Collector;
import java.util.stream.Stream;

/**
 * The default list: a relaxed radix tree of width 32, with a buffer at each end. Pick it unless all your work is at the
 * front, where a {@link ConsList} is faster, or you only join pieces and read them once, which is a {@link Cord}'s job.
 *
 * <p>{@code get}, {@code withReplaced} and updates at both ends are effectively O(1): a million elements make four
 * levels, and the tree is touched once in 32 updates at an end. {@code concat}, {@code subList}, {@code withInserted}
 * and {@code withoutIndex} are O(log n). Every bound holds however old versions are reused.
 *
 * @param <E> the type of the elements
 */
public final class RrbList<E> extends AbstractPersistentList<E, RrbList<E>, RrbList<E>> implements RandomAccess {
    @Serial
    private static final long serialVersionUID = 1;

    private static final RrbList<?> EMPTY = new RrbList<>(Slots.NONE, RrbTree.empty(RrbTree.BITS), Slots.NONE);

    /** The elements before the tree's and after them. Each buffer may be empty, and is no longer than a leaf. */
    final transient Object[] head;

    final transient RrbTree tree;
    final transient Object[] tail;

    RrbList(Object[] head, RrbTree tree, Object[] tail) {
        this.head = head;
        this.tree = tree;
        this.tail = tail;
    }

    /** O(1). Returns the empty list. */
    @SuppressWarnings("unchecked")
    public static <E> RrbList<E> empty() {
        return (RrbList<E>) EMPTY;
    }

    /** O(n). Returns the list of the elements. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <E> RrbList<E> of(E... elements) {
        return copyOf(Arrays.asList(elements));
    }

    /** O(n). Returns the list of the elements. */
    public static <E> RrbList<E> copyOf(Iterable<? extends E> elements) {
        return RrbList.<E>empty().adopt(elements);
    }

    /** O(1). Returns an empty builder. */
    public static <E> CollectionBuilder<E, RrbList<E>> builder() {
        return RrbList.<E>empty().newBuilder();
    }

    /** O(1). Returns a collector of a stream's elements. */
    public static <E> Collector<E, ?, RrbList<E>> toRrbList() {
        return BufferedBuilder.collector(RrbList::<E>builder);
    }

    @Override
    public <R> RrbList<R> map(Function<? super E, ? extends R> function) {
        return loadResults(Elements.map(this, function));
    }

    @Override
    public int size() {
        return head.length + tree.size() + tail.length;
    }

    @Override
    public E get(int index) {
        int inTree = index - head.length;
        if (inTree >= 0 && inTree < tree.size()) {
            return Elements.cast(tree.get(inTree));
        }
        Objects.checkIndex(index, size());
        return Elements.cast(inTree < 0 ? head[index] : tail[inTree - tree.size()]);
    }

    @Override
    public Iterator<E> iterator() {
        return new Walk<>(this);
    }

    @Override
    public Object[] toArray() {
        Object[] elements = new Object[size()];
        for (int at = 0; at < elements.length; ) {
            Object[] chunk = chunkAt(at);
            System.arraycopy(chunk, 0, elements, at, chunk.length);
            at += chunk.length;
        }
        return elements;
    }

    @Override
    E elementAt(int index) {
        return get(index);
    }

    @Override
    RrbList<E> load(Object[] elements) {
        int inTree = elements.length & -tree.width();
        return new RrbList<>(Slots.NONE, tree.load(elements, inTree), Slots.range(elements, inTree, elements.length));
    }

    @Override
    RrbList<E> cons(E element) {
        Errors.checkSize(size() + 1L);
        return head.length < tree.width()
                ? new RrbList<>(Slots.prepended(element, head), tree, tail)
                : new RrbList<>(new Object[] {element}, RrbEnds.withLeaf(tree, head, true), tail);
    }

    @Override
    RrbList<E> snoc(E element) {
        Errors.checkSize(size() + 1L);
        return tail.length < tree.width()
                ? new RrbList<>(head, tree, Slots.appended(tail, element))
                : new RrbList<>(head, RrbEnds.withLeaf(tree, tail, false), new Object[] {element});
    }

    @Override
    RrbList<E> suffix(int from) {
        return from <= head.length ? new RrbList<>(part(head, from, head.length), tree, tail) : slice(from, size());
    }

    @Override
    RrbList<E> prefix(int to) {
        int inTail = to - head.length - tree.size();
        return inTail >= 0 ? new RrbList<>(head, tree, part(tail, 0, inTail)) : slice(0, to);
    }

    /** What is left of a leaf that a bound cuts becomes a buffer, so the tree loses whole leaves only. */
    @Override
    RrbList<E> slice(int from, int to) {
        int start = from - head.length;
        int end = to - head.length;
        Object[] newHead = part(head, from, to);
        Object[] newTail = part(tail, Math.max(start, 0) - tree.size(), Math.max(end, 0) - tree.size());
        int low = Math.max(0, Math.min(start, tree.size()));
        int high = Math.max(0, Math.min(end, tree.size()));
        if (0 < low && low < high) {
            RrbTree.Leaf leaf = tree.leafAt(low);
            newHead = part(leaf.elements(), low - leaf.start(), high - leaf.start());
            low += newHead.length;
        }
        if (low < high && high < tree.size()) {
            RrbTree.Leaf leaf = tree.leafAt(high - 1);
            newTail = part(leaf.elements(), 0, high - leaf.start());
            high = leaf.start();
        }
        return new RrbList<>(newHead, RrbSlice.slice(tree, low, high), newTail);
    }

    @Override
    RrbList<E> replace(int index, E element) {
        int inTree = index - head.length;
        if (inTree < 0) {
            return new RrbList<>(Slots.replaced(head, index, element), tree, tail);
        }
        return inTree < tree.size()
                ? new RrbList<>(head, RrbEdit.withElement(tree, inTree, element), tail)
                : new RrbList<>(head, tree, Slots.replaced(tail, inTree - tree.size(), element));
    }

    @Override
    RrbList<E> splice(int from, int to, Object[] inserted) {
        Errors.checkSize((long) size() + inserted.length - (to - from));
        int inTree = from - head.length;
        if (inTree < 0) {
            return withHead(Slots.spliced(head, from, to - from, inserted));
        }
        if (inTree >= tree.size()) {
            return withTail(Slots.spliced(tail, inTree - tree.size(), to - from, inserted));
        }
        RrbTree.Leaf leaf = tree.leafAt(inTree);
        Object[] edited = Slots.spliced(leaf.elements(), inTree - leaf.start(), to - from, inserted);
        return edited.length >= tree.minLeaf()
                ? new RrbList<>(head, RrbSplice.withLeaf(tree, inTree, edited), tail)
                : join(prefix(from), suffix(to));
    }

    @Override
    RrbList<E> prependTo(RrbList<E> back) {
        Errors.checkSize((long) size() + back.size());
        if (back.tree.size() == 0) {
            return withTail(Slots.concat(tail, back.head.length == 0 ? back.tail : back.toArray()));
        }
        if (tree.size() == 0) {
            return back.withHead(Slots.concat(toArray(), back.head));
        }
        return new RrbList<>(head, RrbJoin.join(tree, Slots.concat(tail, back.head), back.tree), back.tail);
    }

    @Override
    <R> RrbList<R> loadResults(Object[] results) {
        return RrbList.<R>empty().load(results);
    }

    @Override
    ListKind kind() {
        return ListKind.RRB_LIST;
    }

    /** O(1). Returns the few pieces that make up this list, in order. None is empty. */
    List<Piece> pieces() {
        return Stream.of(Piece.of(head), Piece.of(tree), Piece.of(tail))
                .filter(piece -> piece.size() > 0)
                .toList();
    }

    /** Takes a head of any length, and moves full leaves from it into the tree. */
    private RrbList<E> withHead(Object[] elements) {
        RrbTree grown = tree;
        int end = elements.length;
        for (; end > tree.width(); end -= tree.width()) {
            grown = RrbEnds.withLeaf(grown, Slots.range(elements, end - tree.width(), end), true);
        }
        return new RrbList<>(part(elements, 0, end), grown, tail);
    }

    /** Takes a tail of any length, and moves full leaves from it into the tree. */
    private RrbList<E> withTail(Object[] elements) {
        RrbTree grown = tree;
        int start = 0;
        for (; elements.length - start > tree.width(); start += tree.width()) {
            grown = RrbEnds.withLeaf(grown, Slots.range(elements, start, start + tree.width()), false);
        }
        return new RrbList<>(head, grown, part(elements, start, elements.length));
    }

    /** Returns the buffer or leaf that starts at an index. */
    private Object[] chunkAt(int index) {
        int inTree = index - head.length;
        return inTree < 0 ? head : inTree < tree.size() ? tree.leafAt(inTree).elements() : tail;
    }

    /** Returns the elements between bounds that may lie beyond the array's ends. */
    private static Object[] part(Object[] elements, int from, int to) {
        int low = Math.max(from, 0);
        int high = Math.min(to, elements.length);
        return low >= high ? Slots.NONE : high - low == elements.length ? elements : Slots.range(elements, low, high);
    }

    /** Finds each leaf from the root. That costs less, spread over a leaf, than keeping a path would. */
    private static final class Walk<E> extends ReadOnlyIterator<E> {
        private final RrbList<E> list;
        private Object[] chunk = Slots.NONE;
        private int at;
        private int chunkEnd;

        Walk(RrbList<E> list) {
            this.list = list;
        }

        @Override
        public boolean hasNext() {
            if (at < chunk.length) {
                return true;
            }
            if (chunkEnd == list.size()) {
                return false;
            }
            chunk = list.chunkAt(chunkEnd);
            chunkEnd += chunk.length;
            at = 0;
            return true;
        }

        @Override
        public E next() {
            // A test of its own, which never fails after hasNext, keeps the JIT from inlining the refill twice.
            if (at >= chunk.length && !hasNext()) {
                throw new NoSuchElementException();
            }
            return Elements.cast(chunk[at++]);
        }
    }
}
