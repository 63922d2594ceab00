package io.cinnabar.arrays;

import io.cinnabar.core.errors.Errors;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A persistent bitmap of fixed length, as words in a {@link VersionArray}: Mercury's {@code version_bitmap}. Pick it
 * for flags that change one at a time on the newest version. If old versions are used as much, an int set is better.
 *
 * <p>It has the costs of a {@code VersionArray}, and like one it is safe for any threads and keeps its later versions
 * reachable. Operations on two bitmaps are O(n + age), and need equal lengths. It prints as a {@link Bitmap} does.
 */
public final class VersionBitmap implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    /** Bit 0 is the most significant bit of word 0. The bits of the last word that lie past the length are 0. */
    final transient VersionArray<Long> words;

    private final transient int length;

    VersionBitmap(VersionArray<Long> words, int length) {
        this.words = words;
        this.length = length;
    }

    /**
     * O(n). Returns a bitmap whose bits all have one value.
     *
     * @throws IllegalArgumentException if the length is negative
     */
    public static VersionBitmap filled(int length, boolean value) {
        return copyOf(Bitmap.filled(length, value));
    }

    /** O(n). Returns the bits that a mutable bitmap has now. */
    public static VersionBitmap copyOf(Bitmap bits) {
        int count = (int) ((bits.length() + Long.SIZE - 1L) / Long.SIZE);
        ByteBuffer bytes = ByteBuffer.wrap(Arrays.copyOf(bits.bytes, count * Long.BYTES));
        return new VersionBitmap(VersionArray.generate(count, unused -> bytes.getLong()), bits.length());
    }

    /** O(1). Returns the number of bits. */
    public int length() {
        return length;
    }

    /** O(1). Returns whether the length is 0. */
    public boolean isEmpty() {
        return length == 0;
    }

    /** O(n + age). Returns the number of bits that are set. */
    public int cardinality() {
        return words.stream().mapToInt(Long::bitCount).sum();
    }

    /** O(1 + age). Returns whether a bit is set. */
    public boolean get(int index) {
        return (words.get(wordOf(index)) & maskOf(index)) != 0;
    }

    /**
     * O(1) amortised on the newest version, and O(n + age) on an older one. Returns this bitmap with a bit given a
     * value.
     */
    public VersionBitmap withReplaced(int index, boolean value) {
        return get(index) == value ? this : withFlipped(index);
    }

    /**
     * O(1) amortised on the newest version, and O(n + age) on an older one. Returns this bitmap with a bit inverted.
     */
    public VersionBitmap withFlipped(int index) {
        int at = wordOf(index);
        return new VersionBitmap(words.withReplaced(at, words.get(at) ^ maskOf(index)), length);
    }

    /** O(n + age). Returns the bits that are set in either. */
    public VersionBitmap union(VersionBitmap other) {
        return combine(other, Bitmap::or);
    }

    /** O(n + age). Returns the bits that are set in both. */
    public VersionBitmap intersect(VersionBitmap other) {
        return combine(other, Bitmap::and);
    }

    /** O(n + age). Returns the bits that are set here and not in the other. */
    public VersionBitmap difference(VersionBitmap other) {
        return combine(other, Bitmap::andNot);
    }

    /** O(n + age). Returns the bits that are set in just one. */
    public VersionBitmap symmetricDifference(VersionBitmap other) {
        return combine(other, Bitmap::xor);
    }

    /** O(n + age). Returns this bitmap with every bit inverted. */
    public VersionBitmap complement() {
        return change(Bitmap::flipAll);
    }

    /** O(n + age). Returns this bitmap cut short, or padded at its end with a filler. */
    public VersionBitmap resize(int newLength, boolean filler) {
        return newLength == length ? this : copyOf(toBitmap().resize(newLength, filler));
    }

    /**
     * O(n + age). Returns an equal bitmap that is the newest of a log of its own. This makes an old version fast again.
     */
    public VersionBitmap copy() {
        return new VersionBitmap(words.copy(), length);
    }

    /** O(n + age). Returns a mutable copy. */
    public Bitmap toBitmap() {
        ByteBuffer bytes = ByteBuffer.allocate(words.size() * Long.BYTES);
        words.forEach(bytes::putLong);
        return Bitmap.copyOf(bytes.array(), length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof VersionBitmap bitmap && length == bitmap.length && words.equals(bitmap.words);
    }

    @Override
    public int hashCode() {
        return 31 * words.hashCode() + length;
    }

    @Override
    public String toString() {
        return toBitmap().toString();
    }

    private VersionBitmap combine(VersionBitmap other, BiConsumer<Bitmap, Bitmap> operation) {
        return change(bits -> operation.accept(bits, other.toBitmap()));
    }

    private VersionBitmap change(Consumer<Bitmap> operation) {
        Bitmap before = toBitmap();
        Bitmap after = before.copy();
        operation.accept(after);
        return after.equals(before) ? this : copyOf(after);
    }

    private int wordOf(int index) {
        return Objects.checkIndex(index, length) / Long.SIZE;
    }

    private static long maskOf(int index) {
        return Long.MIN_VALUE >>> index;
    }

    @Serial
    private Object writeReplace() {
        return new SerialBitmap(toBitmap(), true);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw Errors.proxyRequired();
    }
}
