package io.cinnabar.lists;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.iteration.ReadOnlyIterator;
import io.cinnabar.core.nodes.Slots;
import java.io.Serial;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * A skew-binary random-access list: Mercury's {@code ra_list}. It is a short list of perfect binary trees. Pick it for
 * a stack that is also read by index, such as an interpreter's environment. An {@link RrbList} indexes faster, and is
 * good at both ends.
 *
 * <p>{@code withFirst}, {@code first}, {@code withoutFirst} and {@code size} are O(1) for every version. {@code get},
 * {@code withReplaced} and {@code drop} are O(log n). Other operations at index i are O(i), as in a {@link ConsList}.
 *
 * @param <E> the type of the elements
 */
public final class RaList<E> extends AbstractPersistentList<E, RaList<E>, RaList<E>> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final RaList<?> EMPTY = new RaList<>(Slots.NONE, 0, null);

    /** The first tree: a {@link Fork} or, if its size is 1, the element itself. The list is its own first cell. */
    final transient Object tree;

    /** One less than a power of two. The sizes of the trees rise strictly, except that the first two may be equal. */
    final transient int treeSize;

    /** Null in the one empty list, and only there. */
    final transient @Nullable RaList<E> rest;

    private final transient int size;

    /** The element comes first, then the left subtree, then the right. */
    record Fork(Object element, Object left, Object right) {}

    RaList(Object tree, int treeSize, @Nullable RaList<E> rest) {
        this.tree = tree;
        this.treeSize = treeSize;
        this.rest = rest;
        this.size = rest == null ? 0 : Errors.checkSize((long) treeSize + rest.size);
    }

    /** O(1). Returns the empty list. */
    @SuppressWarnings("unchecked")
    public static <E> RaList<E> empty() {
        return (RaList<E>) EMPTY;
    }

    /** O(n). Returns the list of the elements. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <E> RaList<E> of(E... elements) {
        return copyOf(Arrays.asList(elements));
    }

    /** O(n). Returns the list of the elements. */
    public static <E> RaList<E> copyOf(Iterable<? extends E> elements) {
        return RaList.<E>empty().adopt(elements);
    }

    /** O(1). Returns an empty builder. */
    public static <E> CollectionBuilder<E, RaList<E>> builder() {
        return RaList.<E>empty().newBuilder();
    }

    /** O(1). Returns a collector of a stream's elements. */
    public static <E> Collector<E, ?, RaList<E>> toRaList() {
        return BufferedBuilder.collector(RaList::<E>builder);
    }

    @Override
    public <R> RaList<R> map(Function<? super E, ? extends R> function) {
        return loadResults(Elements.map(this, function));
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Iterator<E> iterator() {
        return new Walk<>(this);
    }

    @Override
    E elementAt(int index) {
        RaList<E> cell = this;
        int at = index;
        for (; at >= cell.treeSize; cell = cell.rest()) {
            at -= cell.treeSize;
        }
        Object node = cell.tree;
        int nodeSize = cell.treeSize;
        while (at > 0) {
            nodeSize /= 2;
            boolean left = at <= nodeSize;
            node = left ? ((Fork) node).left : ((Fork) node).right;
            at -= left ? 1 : 1 + nodeSize;
        }
        return Elements.cast(nodeSize == 1 ? node : ((Fork) node).element);
    }

    @Override
    RaList<E> load(Object[] elements) {
        RaList<E> list = empty();
        for (int end = elements.length; end > 0; end -= list.treeSize) {
            int largest = (int) Long.highestOneBit(end + 1L) - 1;
            list = new RaList<>(treeOf(elements, end - largest, largest), largest, list);
        }
        return list;
    }

    @Override
    RaList<E> cons(E element) {
        return rest != null && rest.treeSize == treeSize
                ? new RaList<>(new Fork(element, tree, rest.tree), 2 * treeSize + 1, rest.rest)
                : new RaList<>(element, 1, this);
    }

    @Override
    RaList<E> suffix(int from) {
        RaList<E> list = this;
        for (int left = from; left > 0; ) {
            if (left >= list.treeSize) {
                left -= list.treeSize;
                list = list.rest();
            } else {
                Fork fork = (Fork) list.tree;
                int half = list.treeSize / 2;
                list = new RaList<>(fork.left, half, new RaList<>(fork.right, half, list.rest));
                left--;
            }
        }
        return list;
    }

    @Override
    RaList<E> replace(int index, E element) {
        return index < treeSize
                ? new RaList<>(replaced(tree, treeSize, index, element), treeSize, rest)
                : new RaList<>(tree, treeSize, rest().replace(index - treeSize, element));
    }

    @Override
    <R> RaList<R> loadResults(Object[] results) {
        return RaList.<R>empty().loadAll(results);
    }

    @Override
    ListKind kind() {
        return ListKind.RA_LIST;
    }

    private RaList<E> rest() {
        return requireNonNull(rest);
    }

    private static Object treeOf(Object[] elements, int from, int size) {
        int half = size / 2;
        return size == 1
                ? elements[from]
                : new Fork(elements[from], treeOf(elements, from + 1, half), treeOf(elements, from + 1 + half, half));
    }

    private static Object replaced(Object node, int size, int index, Object element) {
        if (size == 1) {
            return element;
        }
        Fork fork = (Fork) node;
        int half = size / 2;
        if (index == 0) {
            return new Fork(element, fork.left, fork.right);
        }
        return index <= half
                ? new Fork(fork.element, replaced(fork.left, half, index - 1, element), fork.right)
                : new Fork(fork.element, fork.left, replaced(fork.right, half, index - 1 - half, element));
    }

    private static final class Walk<E> extends ReadOnlyIterator<E> {
        /** The subtrees of the current tree that are still to come, the next one last. */
        private final Object[] pending;

        private final int[] sizes;
        private int depth;
        private RaList<E> rest;

        Walk(RaList<E> list) {
            rest = list;
            pending = new Object[Integer.SIZE - Integer.numberOfLeadingZeros(list.size)];
            sizes = new int[pending.length];
        }

        @Override
        public boolean hasNext() {
            return depth > 0 || rest.size > 0;
        }

        @Override
        public E next() {
            if (depth == 0) {
                if (rest.size == 0) {
                    throw new NoSuchElementException();
                }
                push(rest.tree, rest.treeSize);
                rest = rest.rest();
            }
            Object node = pending[--depth];
            int half = sizes[depth] / 2;
            if (half == 0) {
                return Elements.cast(node);
            }
            Fork fork = (Fork) node;
            push(fork.right, half);
            push(fork.left, half);
            return Elements.cast(fork.element);
        }

        private void push(Object node, int size) {
            pending[depth] = node;
            sizes[depth++] = size;
        }
    }
}
