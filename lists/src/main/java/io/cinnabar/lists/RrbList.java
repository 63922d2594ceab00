package io.cinnabar.lists;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.errors.Limits;
import io.cinnabar.core.iteration.ReadOnlyIterator;
import io.cinnabar.core.nodes.Slots;
import io.cinnabar.lists.rrb.Buffers;
import io.cinnabar.lists.rrb.Middle;
import io.cinnabar.lists.rrb.Piece;
import io.cinnabar.lists.rrb.RrbEnds;
import io.cinnabar.lists.rrb.RrbJoin;
import io.cinnabar.lists.rrb.RrbSlice;
import io.cinnabar.lists.rrb.RrbTree;
import io.cinnabar.lists.rrb.Typing;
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
 * The default list: a relaxed radix tree of width 32, with a buffer at each end and another at the place of the last
 * edit. A short list is just one array. Pick it unless all your work is at the front, where a {@link ConsList} is
 * faster, or you only join pieces and read them once, which is a {@link Cord}'s job.
 *
 * <p>{@code get}, {@code withReplaced} and updates at both ends are effectively O(1): a million elements make four
 * levels, and the tree is touched once in 32 updates at an end. {@code concat}, {@code subList}, {@code withInserted}
 * and {@code withoutIndex} are O(log n), but a run of insertions or removals at one place, as in typing, costs about
 * what appending does. Every bound holds however old versions are reused.
 *
 * @param <E> the type of the elements
 */
public final class RrbList<E> extends AbstractPersistentList<E, RrbList<E>, RrbList<E>> implements RandomAccess {
    @Serial
    private static final long serialVersionUID = 1;

    private static final RrbList<?> EMPTY = new RrbList<>(Slots.NONE, RrbTree.EMPTY, Slots.NONE);

    /**
     * The elements before the middle's. Each buffer may be empty, and is no longer than a leaf. A list of up to half a
     * leaf is <em>flat</em>: it is all in the tail. One that grows stays flat until the tail is full.
     */
    final transient Object[] head;

    final transient Middle middle;
    final transient Object[] tail;

    RrbList(Object[] head, Middle middle, Object[] tail) {
        this.head = head;
        this.middle = middle;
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
        return head.length + middle.size() + tail.length;
    }

    @Override
    public E get(int index) {
        // Nearly every flat list passes this test, which reads no other object.
        if (middle == RrbTree.EMPTY && head == Slots.NONE) {
            return Elements.cast(tail[Objects.checkIndex(index, tail.length)]);
        }
        int inMiddle = index - head.length;
        if (inMiddle >= 0 && inMiddle < middle.size()) {
            // The test keeps the usual case inlined in a program that also has lists with the other two layers.
            return Elements.cast(middle instanceof RrbTree tree ? tree.get(inMiddle) : middle.get(inMiddle));
        }
        Objects.checkIndex(index, size());
        return Elements.cast(inMiddle < 0 ? head[index] : tail[inMiddle - middle.size()]);
    }

    @Override
    public Iterator<E> iterator() {
        return new Walk<>(this);
    }

    @Override
    public Object[] toArray() {
        Object[] elements = Limits.newArray(size());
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
        int inTree = elements.length <= middle.width() ? 0 : elements.length & -middle.width();
        return assembled(
                Slots.NONE, RrbTree.load(middle, elements, inTree), Buffers.part(elements, inTree, elements.length));
    }

    @Override
    RrbList<E> cons(E element) {
        int size = Errors.checkSize(size() + 1L);
        if (size <= middle.width() && isFlat()) {
            return assembled(head, middle, Slots.prepended(element, tail));
        }
        return head.length < middle.width()
                ? assembled(Slots.prepended(element, head), middle, tail)
                : assembled(new Object[] {element}, RrbEnds.withLeaf(middle.settled(), head, true), tail);
    }

    @Override
    RrbList<E> snoc(E element) {
        Errors.checkSize(size() + 1L);
        return tail.length < middle.width()
                ? assembled(head, middle, Buffers.inserted(tail, tail.length, element))
                : assembled(head, RrbEnds.withLeaf(middle.settled(), tail, false), new Object[] {element});
    }

    @Override
    RrbList<E> suffix(int from) {
        return from <= head.length ? shrunk(Buffers.part(head, from, head.length), middle, tail) : slice(from, size());
    }

    @Override
    RrbList<E> prefix(int to) {
        int inTail = to - head.length - middle.size();
        return inTail >= 0 ? shrunk(head, middle, Buffers.part(tail, 0, inTail)) : slice(0, to);
    }

    @Override
    RrbList<E> slice(int from, int to) {
        return isFlat() ? assembled(head, middle, Buffers.part(tail, from, to)) : slice(middle.settled(), from, to);
    }

    /** What is left of a leaf that a bound cuts becomes a buffer, so the tree loses whole leaves only. */
    private RrbList<E> slice(RrbTree tree, int from, int to) {
        int start = from - head.length;
        int end = to - head.length;
        Object[] newHead = Buffers.part(head, from, to);
        Object[] newTail = Buffers.part(tail, Math.max(start, 0) - tree.size(), Math.max(end, 0) - tree.size());
        int low = Math.max(0, Math.min(start, tree.size()));
        int high = Math.max(0, Math.min(end, tree.size()));
        if (0 < low && low < high) {
            newHead = tree.leafAt(low).part(low, high);
            low += newHead.length;
        }
        if (low < high && high < tree.size()) {
            newTail = tree.leafAt(high - 1).part(0, high);
            high -= newTail.length;
        }
        return shrunk(newHead, RrbSlice.slice(tree, low, high), newTail);
    }

    @Override
    RrbList<E> replace(int index, E element) {
        int inMiddle = index - head.length;
        if (inMiddle < 0) {
            return assembled(Slots.replaced(head, index, element), middle, tail);
        }
        return inMiddle < middle.size()
                ? assembled(head, middle.withElement(inMiddle, element), tail)
                : assembled(head, middle, Slots.replaced(tail, inMiddle - middle.size(), element));
    }

    /** Takes any range and any number of elements, in O(log n + k). It may keep the array. */
    @Override
    RrbList<E> splice(int from, int to, Object[] inserted) {
        // Once this is inlined, the array of a single element need not be made.
        if (inserted.length == 1 && to - from <= 1) {
            return from == to ? withOne(from, inserted[0]) : replace(from, Elements.cast(inserted[0]));
        }
        return withMany(from, to, inserted);
    }

    private RrbList<E> withOne(int index, Object element) {
        Errors.checkSize(size() + 1L);
        int inMiddle = index - head.length;
        Middle typed = Typing.continued(middle, inMiddle, element);
        if (typed != null) {
            return assembled(head, typed, tail);
        }
        return inMiddle >= middle.size() && tail.length < middle.width()
                ? assembled(head, middle, Buffers.inserted(tail, inMiddle - middle.size(), element))
                : withMany(index, index, new Object[] {element});
    }

    private RrbList<E> withMany(int from, int to, Object[] inserted) {
        int size = Errors.checkSize((long) size() + inserted.length - (to - from));
        int start = from - head.length;
        int end = to - head.length;
        if (inserted.length <= middle.width()) {
            if (start >= middle.size()) {
                return withTail(Buffers.spliced(tail, start - middle.size(), end - middle.size(), inserted));
            }
            if (start < 0 && end <= 0) {
                return withHead(Buffers.spliced(head, from, to, inserted));
            }
            if (start >= 0
                    && end <= middle.size()
                    && middle.size() - (to - from) >= middle.minLeaf()
                    && size > middle.width() / 2) {
                return assembled(head, middle.spliced(start, end, inserted), tail);
            }
        }
        RrbTree tree = middle.settled();
        return join(join(slice(tree, 0, from), loadAll(inserted)), slice(tree, to, size()));
    }

    @Override
    RrbList<E> prependTo(RrbList<E> back) {
        Errors.checkSize((long) size() + back.size());
        if (back.middle.size() == 0) {
            return withTail(Slots.concat(tail, Buffers.concat(back.head, back.tail)));
        }
        if (middle.size() == 0) {
            return back.withHead(Buffers.concat(Buffers.concat(head, tail), back.head));
        }
        RrbTree tree = RrbJoin.join(middle.settled(), Buffers.concat(tail, back.head), back.middle.settled());
        return assembled(head, tree, back.tail);
    }

    @Override
    <R> RrbList<R> loadResults(Object[] results) {
        return RrbList.<R>empty().loadAll(results);
    }

    @Override
    ListKind kind() {
        return ListKind.RRB_LIST;
    }

    /** O(log n). Returns the few pieces that make up this list, in order. None is empty. */
    List<Piece> pieces() {
        return Stream.of(Piece.of(head), Piece.of(middle.settled()), Piece.of(tail))
                .filter(piece -> piece.size() > 0)
                .toList();
    }

    private boolean isFlat() {
        return head.length == 0 && middle.size() == 0;
    }

    /**
     * Returns the list of three parts. A {@code new} at the caller would come before the copying of a part, and its
     * fields would then be written through the collector's barriers, which makes appending a fifth slower.
     */
    private static <E> RrbList<E> assembled(Object[] head, Middle middle, Object[] tail) {
        return new RrbList<>(head, middle, tail);
    }

    /** Returns the list of three parts, which may be so few elements that they have to become one. */
    private static <E> RrbList<E> shrunk(Object[] head, Middle middle, Object[] tail) {
        RrbList<E> list = assembled(head, middle, tail);
        return list.size() > middle.width() / 2 || list.isFlat() ? list : list.load(list.toArray());
    }

    /** Takes a head of any length, and moves full leaves from it into the tree. */
    private RrbList<E> withHead(Object[] elements) {
        int width = middle.width();
        Middle grown = middle;
        int end = elements.length;
        for (; end > width; end -= width) {
            grown = RrbEnds.withLeaf(grown.settled(), Slots.range(elements, end - width, end), true);
        }
        return shrunk(Buffers.part(elements, 0, end), grown, tail);
    }

    /** Takes a tail of any length, and moves full leaves from it into the tree. */
    private RrbList<E> withTail(Object[] elements) {
        int width = middle.width();
        Middle grown = middle;
        int start = 0;
        for (; elements.length - start > width; start += width) {
            grown = RrbEnds.withLeaf(grown.settled(), Slots.range(elements, start, start + width), false);
        }
        return shrunk(head, grown, Buffers.part(elements, start, elements.length));
    }

    /** Returns the buffer or leaf that starts at an index. */
    private Object[] chunkAt(int index) {
        int inMiddle = index - head.length;
        return inMiddle < 0 ? head : inMiddle < middle.size() ? middle.chunkAt(inMiddle) : tail;
    }

    /** Finds each leaf from the root. That costs less, spread over a leaf, than keeping a path would. */
    private static final class Walk<E> extends ReadOnlyIterator<E> {
        private final RrbList<E> list;
        private Object[] chunk;
        private int at;
        private int chunkEnd;

        Walk(RrbList<E> list) {
            this.list = list;
            chunk = list.isFlat() ? list.tail : list.head;
            chunkEnd = chunk.length;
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
