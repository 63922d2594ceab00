package io.cinnabar.queues;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.elements.BufferedBuilder;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.iteration.Compact;
import io.cinnabar.core.jointree.TournamentTree;
import io.cinnabar.core.jointree.WeightTree;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Slots;
import io.cinnabar.core.nodes.Update;
import io.cinnabar.lists.PersistentList;
import java.io.Serial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collector;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A priority queue that is also a sorted map from items to priorities: Mercury's {@code psqueue}. Each item is there
 * once. The least priority is served first, and of equal priorities the least item. Pick it where priorities change, as
 * in Dijkstra's algorithm or a table of timers. A {@link PersistentPriorityQueue} is faster, and melds.
 *
 * <p>It is a weight-balanced tournament tree. {@code first} and {@code size} are O(1), and operations on one item are
 * O(log n), for every version. Iteration is in the order of service. The factories refuse a repeated item with an
 * {@link IllegalArgumentException}.
 *
 * @param <E> the type of the items
 * @param <P> the type of the priorities
 */
public final class PrioritySearchQueue<E, P> extends AbstractPriorityQueue<E, P, PrioritySearchQueue<E, P>> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final TournamentTree NATURAL = new TournamentTree(Order.NATURAL, Order.NATURAL);

    final transient TournamentTree trees;
    final transient WeightTree.@Nullable Node root;

    private PrioritySearchQueue(TournamentTree trees, WeightTree.@Nullable Node root) {
        this.trees = trees;
        this.root = root;
    }

    /** O(1). Returns the empty queue, with items and priorities in natural order. */
    public static <E extends Comparable<? super E>, P extends Comparable<? super P>> PrioritySearchQueue<E, P> empty() {
        return new PrioritySearchQueue<>(NATURAL, null);
    }

    /** O(1). Returns the empty queue, with items and priorities in the given orders. */
    public static <E, P> PrioritySearchQueue<E, P> empty(
            Comparator<? super E> itemOrder, Comparator<? super P> priorityOrder) {
        return new PrioritySearchQueue<>(new TournamentTree(Order.of(itemOrder), Order.of(priorityOrder)), null);
    }

    /** O(n log n). Returns the queue of the entries, in natural orders. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <E extends Comparable<? super E>, P extends Comparable<? super P>> PrioritySearchQueue<E, P> of(
            Prioritized<? extends E, ? extends P>... entries) {
        return PrioritySearchQueue.<E, P>copyOf(Arrays.asList(entries));
    }

    /** O(n log n), or O(n) if the items ascend. Returns the queue of the entries, in natural orders. */
    public static <E extends Comparable<? super E>, P extends Comparable<? super P>> PrioritySearchQueue<E, P> copyOf(
            Iterable<? extends Prioritized<? extends E, ? extends P>> entries) {
        return PrioritySearchQueue.<E, P>empty().withAllNew(entries);
    }

    /** O(n log n), or O(n) if the items ascend. Returns the queue of the entries, in the given orders. */
    public static <E, P> PrioritySearchQueue<E, P> copyOf(
            Comparator<? super E> itemOrder,
            Comparator<? super P> priorityOrder,
            Iterable<? extends Prioritized<? extends E, ? extends P>> entries) {
        return PrioritySearchQueue.<E, P>empty(itemOrder, priorityOrder).withAllNew(entries);
    }

    /** O(1). Returns an empty builder, with natural orders. */
    public static <E extends Comparable<? super E>, P extends Comparable<? super P>>
            CollectionBuilder<Prioritized<E, P>, PrioritySearchQueue<E, P>> builder() {
        return builder(Comparator.<E>naturalOrder(), Comparator.<P>naturalOrder());
    }

    /** O(1). Returns an empty builder, with the given orders. */
    public static <E, P> CollectionBuilder<Prioritized<E, P>, PrioritySearchQueue<E, P>> builder(
            Comparator<? super E> itemOrder, Comparator<? super P> priorityOrder) {
        return new BufferedBuilder<Prioritized<E, P>, PrioritySearchQueue<E, P>>(
                empty(itemOrder, priorityOrder), PrioritySearchQueue::withAllNew);
    }

    /** O(1). Returns a collector of a stream's entries, with natural orders. */
    public static <E extends Comparable<? super E>, P extends Comparable<? super P>>
            Collector<Prioritized<E, P>, ?, PrioritySearchQueue<E, P>> toPrioritySearchQueue() {
        return toPrioritySearchQueue(Comparator.<E>naturalOrder(), Comparator.<P>naturalOrder());
    }

    /** O(1). Returns a collector of a stream's entries, with the given orders. */
    public static <E, P> Collector<Prioritized<E, P>, ?, PrioritySearchQueue<E, P>> toPrioritySearchQueue(
            Comparator<? super E> itemOrder, Comparator<? super P> priorityOrder) {
        PrioritySearchQueue<E, P> empty = empty(itemOrder, priorityOrder);
        return BufferedBuilder.collector(() -> new BufferedBuilder<Prioritized<E, P>, PrioritySearchQueue<E, P>>(
                empty, PrioritySearchQueue::withAllNew));
    }

    /** O(1). Returns the order of the items, or null if it is the natural one. */
    public @Nullable Comparator<? super E> itemComparator() {
        return trees.order.comparator();
    }

    /** O(1). Returns the order of the priorities, or null if it is the natural one. */
    public @Nullable Comparator<? super P> priorityComparator() {
        return trees.valueOrder.comparator();
    }

    /** O(log n). Returns whether an item is present. */
    public boolean containsItem(E item) {
        return findPriority(item).isPresent();
    }

    /** O(log n). Returns the priority of an item, or nothing if it is absent. */
    public Optional<P> findPriority(E item) {
        return Optional.ofNullable(item == null ? null : trees.find(root, item)).map(Elements::<P>cast);
    }

    /**
     * O(log n). Returns the priority of an item.
     *
     * @throws NoSuchElementException if it is absent
     */
    public P lookupPriority(E item) {
        return findPriority(item).orElseThrow(() -> absent(item));
    }

    /**
     * O(k log(n / k + 1)) for k results. Returns the entries with at most the given priority, in the order of their
     * items.
     */
    public List<Prioritized<E, P>> atMost(P priority) {
        List<Prioritized<E, P>> entries = new ArrayList<>();
        trees.forEachAtMost(root, requireNonNull(priority, "priority"), pair -> entries.add(entry(pair)));
        return PersistentList.copyOf(entries);
    }

    /** O(log n). Returns this queue with an item added, or with this priority for it if it is present. */
    public PrioritySearchQueue<E, P> with(E item, P priority) {
        Prioritized.check(item, priority);
        return put(item, priority, old -> priority);
    }

    /**
     * O(log n). Returns this queue with an item that must be absent.
     *
     * @throws IllegalArgumentException if it is present
     */
    public PrioritySearchQueue<E, P> withNew(E item, P priority) {
        Prioritized.check(item, priority);
        return put(item, priority, old -> {
            throw repeated(item, old, priority);
        });
    }

    /** O(m log n). Calls {@link #with} for each entry in turn. */
    public PrioritySearchQueue<E, P> withAll(Iterable<? extends Prioritized<? extends E, ? extends P>> entries) {
        PrioritySearchQueue<E, P> queue = this;
        // A queue that was melded with itself repeats its entries, and in its order the repeats change nothing.
        Iterable<? extends Prioritized<? extends E, ? extends P>> given =
                entries instanceof PersistentPriorityQueue<?, ?> heap
                        ? Elements.cast(Compact.standInFor(heap))
                        : requireNonNull(entries, "entries");
        for (Prioritized<? extends E, ? extends P> entry : given) {
            queue = queue.with(Errors.checkElement(entry).item(), entry.priority());
        }
        return queue;
    }

    /**
     * O(log n). Returns this queue with an item's priority raised or lowered by a function.
     *
     * @throws NoSuchElementException if the item is absent
     */
    public PrioritySearchQueue<E, P> adjust(E item, UnaryOperator<P> function) {
        requireNonNull(function, "function");
        Update update =
                new Update(null, old -> checked(Errors.checkResult(function.apply(Elements.<P>cast(old)), item)));
        WeightTree.Node result = item == null ? root : trees.put(root, item, update);
        if (!update.found()) {
            throw absent(item);
        }
        return withRoot(result);
    }

    /** O(log n). Returns this queue without an item, which may be absent. */
    public PrioritySearchQueue<E, P> without(E item) {
        return item == null ? this : withRoot(trees.remove(root, item));
    }

    /** O(n). Returns the entries that pass a test, which sees them in the order of their items. */
    public PrioritySearchQueue<E, P> filter(Predicate<? super Prioritized<E, P>> keep) {
        requireNonNull(keep, "keep");
        return withRoot(trees.filter(root, pair -> keep.test(entry((Map.Entry<?, ?>) pair))));
    }

    @Override
    public Prioritized<E, P> first() {
        if (root == null) {
            throw Errors.empty("queue");
        }
        return entry(TournamentTree.winner(root));
    }

    @Override
    public PrioritySearchQueue<E, P> withoutFirst() {
        return without(first().item());
    }

    @Override
    public int size() {
        return trees.count(root);
    }

    @Override
    public boolean isEmpty() {
        return root == null;
    }

    /** O(log n). */
    @Override
    public boolean contains(@Nullable Object element) {
        try {
            return element instanceof Prioritized<?, ?> entry
                    && entry.priority().equals(trees.find(root, entry.item()));
        } catch (ClassCastException foreignType) {
            return false;
        }
    }

    @Override
    public boolean containsAll(Collection<?> other) {
        return Compact.standInFor(other).stream().allMatch(this::contains);
    }

    @Override
    List<Prioritized<E, P>> inAnyOrder() {
        List<Prioritized<E, P>> entries = new ArrayList<>(size());
        trees.<Map.Entry<?, ?>>iterator(root, 0, false).forEachRemaining(pair -> entries.add(entry(pair)));
        return entries;
    }

    @Override
    SerialQueue serialForm() {
        return new SerialQueue(SerialQueue.Kind.PRIORITY_SEARCH, trees.order, trees.valueOrder, inAnyOrder());
    }

    /** Loads the entries afresh with this queue's own. The builder calls it seldom enough for that. */
    private PrioritySearchQueue<E, P> withAllNew(Iterable<? extends Prioritized<? extends E, ? extends P>> entries) {
        Object[] all = Slots.concat(inAnyOrder().toArray(), Elements.checkedCopy(entries));
        Map.Entry<?, ?>[] pairs = Stream.of(all)
                .map(Elements::<Prioritized<?, ?>>cast)
                .map(entry -> Map.entry(entry.item(), entry.priority()))
                .toArray(Map.Entry<?, ?>[]::new);
        Arrays.sort(pairs, (a, b) -> trees.order.compare(a.getKey(), b.getKey()));
        if (pairs.length == 1) {
            return with(Elements.cast(pairs[0].getKey()), Elements.cast(pairs[0].getValue()));
        }
        for (int i = 1; i < pairs.length; i++) {
            if (trees.order.compare(pairs[i - 1].getKey(), pairs[i].getKey()) == 0) {
                throw repeated(pairs[i].getKey(), pairs[i - 1].getValue(), pairs[i].getValue());
            }
        }
        return withRoot(trees.load(pairs, 0, pairs.length));
    }

    private PrioritySearchQueue<E, P> put(E item, P priority, UnaryOperator<Object> ifPresent) {
        return withRoot(trees.put(root, item, new Update(checked(priority), ifPresent)));
    }

    /** The priority of a lone item meets no other, so it is tried against itself. */
    private Object checked(Object priority) {
        if (size() <= 1) {
            trees.valueOrder.checkComparable(priority);
        }
        return priority;
    }

    private Prioritized<E, P> entry(Map.Entry<?, ?> pair) {
        return new Prioritized<>(Elements.<E>cast(pair.getKey()), Elements.<P>cast(pair.getValue()));
    }

    private PrioritySearchQueue<E, P> withRoot(WeightTree.@Nullable Node newRoot) {
        return newRoot == root ? this : new PrioritySearchQueue<>(trees, newRoot);
    }

    private static NoSuchElementException absent(Object item) {
        return new NoSuchElementException("the queue does not have " + item);
    }

    private static IllegalArgumentException repeated(Object item, Object first, Object second) {
        return new IllegalArgumentException("the item " + item + " has two priorities: " + first + " and " + second);
    }
}
