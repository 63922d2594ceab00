package io.cinnabar.sets;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.CollectionBuilder;
import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.elements.SerialElements;
import io.cinnabar.core.errors.Errors;
import io.cinnabar.core.errors.Limits;
import io.cinnabar.core.iteration.ReadOnlyIterator;
import io.cinnabar.core.iteration.ViewSpliterator;
import io.cinnabar.core.keys.Neighbour;
import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Merge;
import io.cinnabar.sets.ints.Members;
import io.cinnabar.sets.ints.RunBuffer;
import io.cinnabar.sets.ints.RunCursor;
import java.io.InvalidObjectException;
import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collector;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sorted set of values that an {@link IntEncoding} maps to ints, kept in an int set of any representation. Pick it
 * for enums, characters, dates or ids: a year of dates is one run. It keeps codes and not objects, so each value that
 * it gives is decoded afresh.
 *
 * <p>The costs are those of the int set. Algebra on two sets with equal encodings is the int sets' own.
 *
 * @param <T> the type of the values
 */
public final class EncodedSet<T> extends AbstractPersistentSortedSet<T, EncodedSet<T>> {
    @Serial
    private static final long serialVersionUID = 1;

    private final transient IntEncoding<T> encoding;
    private final transient AbstractPersistentIntSet<?> codes;

    private EncodedSet(IntEncoding<T> encoding, PersistentIntSet codes) {
        this.encoding = encoding;
        this.codes = (AbstractPersistentIntSet<?>) codes;
    }

    /** O(1). Returns the empty set, on the default int set. */
    public static <T> EncodedSet<T> empty(IntEncoding<T> encoding) {
        return empty(encoding, IntSetRepresentation.ADAPTIVE);
    }

    /** O(1). Returns the empty set, on the given representation. */
    public static <T> EncodedSet<T> empty(IntEncoding<T> encoding, IntSetRepresentation representation) {
        return ofCodes(encoding, representation.empty());
    }

    /** O(n log n). Returns the set of the values. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <T> EncodedSet<T> of(IntEncoding<T> encoding, T... values) {
        return copyOf(encoding, Arrays.asList(values));
    }

    /** O(n log n). Returns the set of the values. */
    public static <T> EncodedSet<T> copyOf(IntEncoding<T> encoding, Iterable<? extends T> values) {
        return empty(encoding).adopt(values);
    }

    /**
     * Returns the set with the given codes, without copying them. Each must be a value's; it decodes the two ends to
     * check.
     */
    public static <T> EncodedSet<T> ofCodes(IntEncoding<T> encoding, PersistentIntSet codes) {
        EncodedSet<T> set = new EncodedSet<>(requireNonNull(encoding, "encoding"), requireNonNull(codes, "codes"));
        var unused = List.of(set.findFirst(), set.findLast());
        return set;
    }

    /** O(1). Returns an empty builder. */
    public static <T> CollectionBuilder<T, EncodedSet<T>> builder(IntEncoding<T> encoding) {
        return empty(encoding).newBuilder();
    }

    /** O(1). Returns a collector of a stream's values. */
    public static <T> Collector<T, ?, EncodedSet<T>> toEncodedSet(IntEncoding<T> encoding) {
        return empty(encoding).newCollector();
    }

    /** O(1). Returns the encoding. */
    public IntEncoding<T> encoding() {
        return encoding;
    }

    /** O(1). Returns the codes of the values. */
    public PersistentIntSet codes() {
        return codes;
    }

    /**
     * Like the int set's. Returns this set with every value from {@code first} to {@code last}, both included. Every
     * code between theirs must be a value's.
     *
     * @throws IllegalArgumentException if {@code first} comes after {@code last}
     */
    public EncodedSet<T> withRangeClosed(T first, T last) {
        checkRange(first, last);
        return withCodes(codes.withRangeClosed(encoding.encode(first), encoding.encode(last)));
    }

    /**
     * Like the int set's. Returns this set without any value from {@code first} to {@code last}, both included.
     *
     * @throws IllegalArgumentException if {@code first} comes after {@code last}
     */
    public EncodedSet<T> withoutRangeClosed(T first, T last) {
        return difference(subSet(first, true, last, true));
    }

    @Override
    public int size() {
        return codes.size();
    }

    @Override
    public boolean isEmpty() {
        return codes.isEmpty();
    }

    @Override
    public Optional<T> findLast() {
        return codes.findLast().map(this::decode);
    }

    @Override
    public T elementAt(int index) {
        return decode(codes.intAt(index));
    }

    @Override
    public Iterator<T> iterator() {
        return decoding(codes.intIterator());
    }

    @Override
    public Iterator<T> descendingIterator() {
        return decoding(codes.descendingIntIterator());
    }

    @Override
    public Spliterator<T> spliterator() {
        long count = codes.cardinality();
        return count <= Integer.MAX_VALUE
                ? ViewSpliterator.withStandIn(super.spliterator(), this::forLookups)
                : ViewSpliterator.of(this, count, CHARACTERISTICS, comparator(), this::forLookups);
    }

    @Override
    public Stream<T> stream() {
        return ViewSpliterator.stream(spliterator());
    }

    @Override
    public Stream<T> parallelStream() {
        return stream().parallel();
    }

    @Override
    public Object[] toArray() {
        return Elements.spellOut(this, Limits.REFERENCE_BYTES);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return super.equals(other);
    }

    /** O(n), except that dates are added up a year at a time. */
    @Override
    public int hashCode() {
        int sum = 0;
        for (RunCursor runs = codes.runs(); runs.next(); ) {
            sum += IntEncodings.sumOfHashes(encoding, runs.first, runs.last);
        }
        return sum;
    }

    @Override
    public <R> PersistentSortedSet<R> map(Function<? super T, ? extends R> function, Comparator<? super R> order) {
        return Limits.attempt(
                codes.cardinality(), () -> BTreeSet.<R>empty(order).load(Elements.map(this, function)));
    }

    @Override
    Iterator<T> iteratorAt(int index) {
        return isEmpty() ? iterator() : decoding(Members.ascending(codes.runs(), codes.intAt(index)));
    }

    @Override
    Order order() {
        return encoding instanceof IntEncodings.Natural ? Order.NATURAL : Order.of(new IntEncodings.ByCode<>(encoding));
    }

    @Override
    boolean hasFormOf(EncodedSet<T> other) {
        return encoding.equals(other.encoding);
    }

    @Override
    boolean has(Object key) {
        long position = position(key);
        return position == (int) position && codes.contains((int) position);
    }

    @Override
    EncodedSet<T> forLookups() {
        return withCodes((PersistentIntSet) codes.forLookups());
    }

    @Override
    long estimateSize() {
        return codes.cardinality();
    }

    @Override
    EncodedSet<T> insert(T element) {
        return withCodes(codes.with(encoding.encode(element)));
    }

    @Override
    EncodedSet<T> delete(Object key) {
        long position = position(key);
        return position == (int) position ? withCodes(codes.without((int) position)) : this;
    }

    @Override
    EncodedSet<T> select(Predicate<? super T> keep) {
        return withCodes(codes.filterInts(code -> keep.test(decode(code))));
    }

    /** An empty set would otherwise take over the other's int set, and with it its representation. */
    @Override
    EncodedSet<T> adopt(Iterable<?> elements) {
        EncodedSet<T> adopted = super.adopt(elements);
        return isEmpty() ? withCodes(codes.union(adopted.codes)) : adopted;
    }

    @Override
    EncodedSet<T> load(Object[] elements) {
        return withCodes(codes.load(RunBuffer.ofMembers(Stream.of(elements)
                .map(Elements::<T>cast)
                .mapToInt(encoding::encode)
                .toArray())));
    }

    @Override
    EncodedSet<T> loadSorted(Object[] elements) {
        return load(elements);
    }

    @Override
    EncodedSet<T> merge(EncodedSet<T> other, Merge merge) {
        return withCodes(codes.combine(other.codes, merge));
    }

    @Override
    boolean yieldsAny(EncodedSet<T> other, Merge merge) {
        return (merge.keepsLeft() && !codes.isSubsetOf(other.codes))
                || (merge.keepsRight() && !codes.containsAll(other.codes))
                || (merge.keepsBoth() && !codes.isDisjointFrom(other.codes));
    }

    @Override
    int countBelow(Object key) {
        OptionalInt lower = codes.neighbour(position(key), Neighbour.LOWER);
        return lower.isEmpty() ? 0 : Errors.checkSize(codes.rankLong(lower.getAsInt()) + 1);
    }

    @Override
    @Nullable
    Object neighbour(Object key, Neighbour wanted) {
        OptionalInt code = codes.neighbour(position(key), wanted);
        return code.isPresent() ? decode(code.getAsInt()) : null;
    }

    @Override
    EncodedSet<T> side(Object key, Neighbour side) {
        return withCodes(codes.side(position(key), side));
    }

    /** An enum's ordinals change when its source does, so its constants are written themselves. */
    @Override
    Object serialForm() {
        return encoding instanceof IntEncodings.Enums
                ? new SerialForm<>(encoding, codes.representation().empty(), HashTrieSet.copyOf(this))
                : new SerialForm<>(encoding, codes, HashTrieSet.empty());
    }

    private void checkRange(T first, T last) {
        if (position(requireNonNull(first, "first")) > position(requireNonNull(last, "last"))) {
            throw Errors.reversedRange(first, last);
        }
    }

    private long position(Object key) {
        T value = Elements.cast(key);
        return encoding instanceof IntEncodings.Natural<T> natural ? natural.position(value) : encoding.encode(value);
    }

    private T decode(int code) {
        return Errors.checkResult(encoding.decode(code), code);
    }

    private Iterator<T> decoding(PrimitiveIterator.OfInt members) {
        return new ReadOnlyIterator<>() {
            @Override
            public boolean hasNext() {
                return members.hasNext();
            }

            @Override
            public T next() {
                return decode(members.nextInt());
            }
        };
    }

    private EncodedSet<T> withCodes(PersistentIntSet newCodes) {
        return newCodes == codes ? this : new EncodedSet<>(encoding, newCodes);
    }

    /** The set is the union of the codes and the values. */
    private record SerialForm<T>(IntEncoding<T> encoding, PersistentIntSet codes, PersistentSet<T> values)
            implements Serializable {
        @Serial
        private Object readResolve() throws InvalidObjectException {
            return SerialElements.construct(() -> ofCodes(encoding, codes).union(values));
        }
    }
}
