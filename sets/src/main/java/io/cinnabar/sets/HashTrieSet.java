package io.cinnabar.sets;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.Equivalence;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.hashtrie.HashTrie;
import io.cinnabar.core.hashtrie.TrieFilter;
import io.cinnabar.core.hashtrie.TrieIterator;
import io.cinnabar.core.hashtrie.TrieLoad;
import io.cinnabar.core.hashtrie.TrieMerge;
import io.cinnabar.core.hashtrie.TrieNode;
import io.cinnabar.core.hashtrie.TrieUpdate;
import io.cinnabar.core.iteration.TreeSpliterator;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.core.nodes.Sized;
import java.io.Serial;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/**
 * The default set: a compressed hash trie (CHAMP) with 32 branches a node. Pick it unless you need the elements in
 * order. Its iteration order is unspecified.
 *
 * <p>{@code contains}, {@code with} and {@code without} visit O(log<sub>32</sub> n) nodes, and {@code size} is O(1).
 * Algebra on two sets with one equivalence goes node against node, and costs O(m log n) at worst. Up to 16 elements
 * with one hash are told apart by {@code equals} alone. More cost O(log n) if they are {@link Comparable} and go by
 * {@code equals}, which trusts their order as {@code HashMap} does, and O(n) otherwise.
 *
 * <p>A set can go by an {@link Equivalence} in place of {@code hashCode} and {@code equals}. Like a sorted set whose
 * order disagrees with {@code equals}, it then falls outside the contract of {@link Set#equals}.
 *
 * @param <E> the type of the elements
 */
public final class HashTrieSet<E> extends AbstractPersistentSet<E, HashTrieSet<E>> {
    @Serial
    private static final long serialVersionUID = 1;

    private static final HashTrieSet<?> EMPTY = new HashTrieSet<>(HashTrie.ofKeys(null), TrieNode.EMPTY, 0);

    final transient HashTrie trie;
    final transient TrieNode root;
    private final transient int size;

    private HashTrieSet(HashTrie trie, TrieNode root, int size) {
        this.trie = trie;
        this.root = root;
        this.size = size;
    }

    /** O(1). Returns the empty set. */
    @SuppressWarnings("unchecked")
    public static <E> HashTrieSet<E> empty() {
        return (HashTrieSet<E>) EMPTY;
    }

    /** O(1). Returns the empty set that goes by an equivalence. */
    public static <E> HashTrieSet<E> empty(Equivalence<? super E> equivalence) {
        return new HashTrieSet<>(HashTrie.ofKeys(requireNonNull(equivalence, "equivalence")), TrieNode.EMPTY, 0);
    }

    /** O(n). Returns the set of the elements, with the first of any that are equal. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <E> HashTrieSet<E> of(E... elements) {
        return copyOf(Arrays.asList(elements));
    }

    /** O(n). Returns the set of the elements, with the first of any that are equal. */
    public static <E> HashTrieSet<E> copyOf(Iterable<? extends E> elements) {
        return HashTrieSet.<E>empty().adopt(elements);
    }

    /** O(n). Returns the set of the elements that goes by an equivalence, with the first of any that are equivalent. */
    public static <E> HashTrieSet<E> copyOf(Equivalence<? super E> equivalence, Iterable<? extends E> elements) {
        return HashTrieSet.<E>empty(equivalence).adopt(elements);
    }

    /** O(1). Returns an empty builder. */
    public static <E> CollectionBuilder<E, HashTrieSet<E>> builder() {
        return HashTrieSet.<E>empty().newBuilder();
    }

    /** O(1). Returns an empty builder of a set that goes by an equivalence. */
    public static <E> CollectionBuilder<E, HashTrieSet<E>> builder(Equivalence<? super E> equivalence) {
        return HashTrieSet.<E>empty(equivalence).newBuilder();
    }

    /** O(1). Returns a collector of a stream's elements. */
    public static <E> Collector<E, ?, HashTrieSet<E>> toHashTrieSet() {
        return HashTrieSet.<E>empty().newCollector();
    }

    /** O(1). Returns a collector of a stream's elements into a set that goes by an equivalence. */
    public static <E> Collector<E, ?, HashTrieSet<E>> toHashTrieSet(Equivalence<? super E> equivalence) {
        return HashTrieSet.<E>empty(equivalence).newCollector();
    }

    /** O(1). Returns what tells elements apart, or null if that is {@code equals}. */
    public @Nullable Equivalence<? super E> equivalence() {
        return trie.equivalence();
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
        return new TrieIterator<>(trie, root);
    }

    @Override
    public Spliterator<E> spliterator() {
        // Streams take DISTINCT to mean distinct by equals, which identity, for one, does not give.
        int distinct = trie.equivalence() == null ? Spliterator.DISTINCT : 0;
        return new TreeSpliterator<>(TrieIterator.<E>piece(trie, root), size, distinct | Spliterator.SIZED, null);
    }

    @Override
    public <R> HashTrieSet<R> map(Function<? super E, ? extends R> function) {
        return (HashTrieSet<R>) super.<R>map(function);
    }

    @Override
    boolean has(Object key) {
        return trie.contains(root, key);
    }

    @Override
    HashTrieSet<E> insert(E element) {
        return withRoot(TrieUpdate.put(trie, root, element, null), size + 1L);
    }

    @Override
    HashTrieSet<E> delete(Object key) {
        return withRoot(TrieUpdate.remove(trie, root, key), size - 1);
    }

    @Override
    HashTrieSet<E> select(Predicate<? super E> keep) {
        return withRoot(TrieFilter.filter(trie, root, (key, value) -> keep.test(Elements.<E>cast(key))));
    }

    @Override
    HashTrieSet<E> load(Object[] elements) {
        return withRoot(TrieLoad.load(trie, elements));
    }

    @Override
    HashTrieSet<E> merge(HashTrieSet<E> other, Merge merge) {
        return withRoot(TrieMerge.merge(trie, root, size, other.root, other.size, merge));
    }

    @Override
    boolean yieldsAny(HashTrieSet<E> other, Merge merge) {
        return merge.mustYield(size, other.size) || TrieMerge.yieldsAny(trie, root, other.root, merge);
    }

    @Override
    @Nullable
    Object rule() {
        return trie.equivalence();
    }

    @Override
    Object serialForm() {
        return new SerialSet(SetRepresentation.HASH_TRIE, this);
    }

    private HashTrieSet<E> withRoot(Sized<TrieNode> result) {
        return withRoot(result.root(), result.size());
    }

    private HashTrieSet<E> withRoot(TrieNode newRoot, long newSize) {
        return newRoot == root || (size == 0 && newSize == 0)
                ? this
                : new HashTrieSet<>(trie, newRoot, Errors.checkSize(newSize));
    }
}
