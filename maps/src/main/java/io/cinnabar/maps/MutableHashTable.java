package io.cinnabar.maps;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.cinnabar.core.Equivalence;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.elements.SerialElements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.tables.PairBuffer;
import io.cinnabar.maps.buckets.Link;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Map.Entry;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A mutable hash table with a caller's hash and equality: Mercury's {@code hash_table}. Pick it where a {@link HashMap}
 * would need a wrapper round each key: for arrays, for text without regard to case, for one field of an object. Under
 * plain {@code equals}, take {@code HashMap}.
 *
 * <p>Lookups and updates are O(1), amortised, given a hash that spreads the keys. It holds no null. It is not safe for
 * threads that write; its iterators fail fast.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class MutableHashTable<K, V> extends AbstractMap<K, V> implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    private static final int MIN_BUCKETS = 16;
    private static final int MAX_BUCKETS = 1 << 30;

    private final transient Equivalence<? super K> equivalence;

    /** Their number is a power of two, and at least 4/3 of the size. */
    transient @Nullable Link<K, V>[] buckets;

    private transient int size;

    /** Counts additions and removals, for the iterators. */
    private transient int changes;

    private MutableHashTable(Equivalence<? super K> equivalence, int bucketCount) {
        this.equivalence = requireNonNull(equivalence, "equivalence");
        this.buckets = newBuckets(bucketCount);
    }

    /** O(1). Returns a new table without entries. */
    public static <K, V> MutableHashTable<K, V> empty(Equivalence<? super K> equivalence) {
        return new MutableHashTable<>(equivalence, MIN_BUCKETS);
    }

    /**
     * O(expected). Returns a new table that takes a number of entries before it has to grow.
     *
     * @throws IllegalArgumentException if the number is negative
     */
    public static <K, V> MutableHashTable<K, V> empty(Equivalence<? super K> equivalence, int expected) {
        if (expected < 0) {
            throw new IllegalArgumentException("the expected size is negative: " + expected);
        }
        return new MutableHashTable<>(equivalence, (int)
                Math.max(MIN_BUCKETS, Math.min(MAX_BUCKETS, 2 * Long.highestOneBit(expected * 4L / 3))));
    }

    /** O(n). Returns a new table of a map's entries. Where two of its keys are equivalent, the last value wins. */
    public static <K, V> MutableHashTable<K, V> copyOf(
            Equivalence<? super K> equivalence, Map<? extends K, ? extends V> entries) {
        MutableHashTable<K, V> table = empty(equivalence, entries.size());
        table.putAll(entries);
        return table;
    }

    /** O(1). Returns the hash and equality of the keys. */
    public Equivalence<? super K> equivalence() {
        return equivalence;
    }

    /** O(n). Returns a new table of the same entries. */
    public MutableHashTable<K, V> copy() {
        return copyOf(equivalence, this);
    }

    /** O(1). Returns the value of a key, if it has one. */
    public Optional<V> find(K key) {
        return Optional.ofNullable(get(key));
    }

    /**
     * O(1). Returns the value of a key.
     *
     * @throws NoSuchElementException if the key is absent
     */
    public V lookup(K key) {
        return find(key).orElseThrow(() -> Errors.absentKey(key));
    }

    /**
     * O(1), amortised. Adds a key that is absent.
     *
     * @throws IllegalArgumentException if it is present; the message names both values
     */
    public void putNew(K key, V value) {
        V old = putIfAbsent(key, Errors.checkValue(value, key));
        if (old != null) {
            throw Errors.duplicateKey(key, old, value);
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return linkOf(key) != null;
    }

    @Override
    public @Nullable V get(@Nullable Object key) {
        Link<K, V> link = linkOf(key);
        return link == null ? null : link.value;
    }

    @CanIgnoreReturnValue
    @Override
    public @Nullable V put(K key, V value) {
        int hash = hash(Errors.checkKey(key));
        Link<K, V> link = linkOf(key, hash);
        if (link != null) {
            return link.setValue(value);
        }
        add(key, Errors.checkValue(value, key), hash);
        return null;
    }

    @CanIgnoreReturnValue
    @Override
    public @Nullable V remove(@Nullable Object key) {
        Link<K, V> link = linkOf(key);
        if (link == null) {
            return null;
        }
        unlink(link);
        return link.value;
    }

    @Override
    public void clear() {
        Arrays.fill(buckets, null);
        size = 0;
        changes++;
    }

    @Override
    public Set<K> keySet() {
        return new View<>(Link::getKey) {
            @Override
            @Nullable
            Link<K, V> linkFor(@Nullable Object key) {
                return linkOf(key);
            }
        };
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return new View<>(link -> link) {
            @Override
            @Nullable
            Link<K, V> linkFor(@Nullable Object element) {
                if (!(element instanceof Entry<?, ?> entry)) {
                    return null;
                }
                Link<K, V> link = linkOf(entry.getKey());
                return link != null && link.value.equals(entry.getValue()) ? link : null;
            }
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        // The other is asked about each key, and an old version would walk its log each time.
        return super.equals(
                (other instanceof VersionHashTable<?, ?> table && table.size() == size) ? table.copy() : other);
    }

    @Override
    public int hashCode() {
        return super.hashCode();
    }

    private int hash(K key) {
        int hash = equivalence.hash(key);
        // Neighbouring hashes stay in neighbouring buckets. With an XOR, as in HashMap, all of x << 16 | x would share
        // a few,
        // and these chains do not turn into trees.
        return hash + (int) (((hash >>> 8) * 0x9E3779B97F4A7C15L) >>> Integer.SIZE);
    }

    private @Nullable Link<K, V> linkOf(@Nullable Object key) {
        try {
            return key == null ? null : linkOf(Elements.cast(key), hash(Elements.cast(key)));
        } catch (ClassCastException foreignType) {
            return null;
        }
    }

    private @Nullable Link<K, V> linkOf(K key, int hash) {
        Link<K, V> link = buckets[hash & (buckets.length - 1)];
        while (link != null && (link.hash != hash || (link.key != key && !equivalence.equivalent(key, link.key)))) {
            link = link.next;
        }
        return link;
    }

    private void add(K key, V value, int hash) {
        size = Errors.checkSize(size + 1L);
        changes++;
        push(buckets, new Link<>(hash, key, value));
        if (size > buckets.length / 4 * 3 && buckets.length < MAX_BUCKETS) {
            @Nullable Link<K, V>[] wider = newBuckets(2 * buckets.length);
            for (Link<K, V> first : buckets) {
                for (Link<K, V> link = first, next; link != null; link = next) {
                    next = link.next;
                    push(wider, link);
                }
            }
            buckets = wider;
        }
    }

    private void unlink(Link<K, V> link) {
        int index = link.hash & (buckets.length - 1);
        Link<K, V> before = requireNonNull(buckets[index]);
        if (before == link) {
            buckets[index] = link.next;
        } else {
            while (before.next != link) {
                before = requireNonNull(before.next);
            }
            before.next = link.next;
        }
        size--;
        changes++;
    }

    private static <K, V> void push(@Nullable Link<K, V>[] buckets, Link<K, V> link) {
        int index = link.hash & (buckets.length - 1);
        link.next = buckets[index];
        buckets[index] = link;
    }

    @SuppressWarnings("unchecked")
    private static <K, V> @Nullable Link<K, V>[] newBuckets(int count) {
        return (Link<K, V>[]) new Link<?, ?>[count];
    }

    /** The keys or the entries. Changes go through to the table. */
    private abstract class View<E> extends AbstractSet<E> {
        private final Function<Link<K, V>, E> part;

        View(Function<Link<K, V>, E> part) {
            this.part = part;
        }

        abstract @Nullable Link<K, V> linkFor(@Nullable Object element);

        @Override
        public int size() {
            return size;
        }

        @Override
        public boolean contains(@Nullable Object element) {
            return linkFor(element) != null;
        }

        @Override
        public boolean remove(@Nullable Object element) {
            Link<K, V> link = linkFor(element);
            if (link != null) {
                unlink(link);
            }
            return link != null;
        }

        @Override
        public void clear() {
            MutableHashTable.this.clear();
        }

        @Override
        public Iterator<E> iterator() {
            return new Walk<>(part);
        }
    }

    private final class Walk<E> implements Iterator<E> {
        private final Function<Link<K, V>, E> part;
        private int expectedChanges = changes;
        private int nextBucket;
        private @Nullable Link<K, V> next;
        private @Nullable Link<K, V> last;

        Walk(Function<Link<K, V>, E> part) {
            this.part = part;
            advance(null);
        }

        @Override
        public boolean hasNext() {
            return next != null;
        }

        @Override
        public E next() {
            checkUnchanged();
            Link<K, V> link = next;
            if (link == null) {
                throw new NoSuchElementException();
            }
            last = link;
            advance(link.next);
            return part.apply(link);
        }

        @Override
        public void remove() {
            if (last == null) {
                throw new IllegalStateException("remove must follow next");
            }
            checkUnchanged();
            unlink(last);
            last = null;
            expectedChanges = changes;
        }

        private void advance(@Nullable Link<K, V> following) {
            Link<K, V> link = following;
            while (link == null && nextBucket < buckets.length) {
                link = buckets[nextBucket++];
            }
            next = link;
        }

        private void checkUnchanged() {
            if (changes != expectedChanges) {
                throw new ConcurrentModificationException("the table changed during an iteration");
            }
        }
    }

    @Serial
    private Object writeReplace() {
        return new SerialForm(this);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw Errors.proxyRequired();
    }

    /** The equivalence, the keys, then their values. */
    private static final class SerialForm implements Serializable {
        @Serial
        private static final long serialVersionUID = 1;

        private transient MutableHashTable<?, ?> table;

        SerialForm(MutableHashTable<?, ?> table) {
            this.table = table;
        }

        @Serial
        private void writeObject(ObjectOutputStream out) throws IOException {
            out.defaultWriteObject();
            out.writeObject(table.equivalence);
            SerialMap.writeEntries(out, table);
        }

        @Serial
        private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
            in.defaultReadObject();
            Object rule = in.readObject();
            PairBuffer pairs = SerialMap.readEntries(in);
            table = (MutableHashTable<?, ?>) SerialElements.construct(() -> {
                MutableHashTable<Object, Object> result = empty(Elements.<Equivalence<Object>>cast(rule));
                pairs.forEach(result::putNew);
                return result;
            });
        }

        @Serial
        private Object readResolve() {
            return table;
        }
    }
}
