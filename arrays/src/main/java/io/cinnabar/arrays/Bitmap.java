package io.cinnabar.arrays;

import static java.util.Objects.requireNonNull;

import io.cinnabar.arrays.bits.BitFields;
import io.cinnabar.arrays.bits.BitmapText;
import io.cinnabar.core.errors.Errors;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.OutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A fixed number of bits, updated in place: Mercury's {@code bitmap}. Pick it for binary formats, whose fields cross
 * bytes. For a set of ints, an int set or a {@link BitSet} is better. It is not safe for threads that write.
 *
 * <p>Bit 0 is the <em>most</em> significant bit of byte 0, as on the wire, and fields are big-endian. A method that
 * returns nothing changes this bitmap; one that returns a bitmap makes a new one. An index or range out of bounds is an
 * {@link IndexOutOfBoundsException}, and changes nothing. Bitmaps are ordered by length, and then by their first
 * difference.
 */
public final class Bitmap implements Comparable<Bitmap>, Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    /** The bits of the last byte that lie past the length are 0. */
    final transient byte[] bytes;

    private final transient int length;

    Bitmap(byte[] bytes, int length) {
        this.bytes = bytes;
        this.length = length;
    }

    /**
     * O(n). Returns a bitmap whose bits all have one value.
     *
     * @throws IllegalArgumentException if the length is negative
     */
    public static Bitmap filled(int length, boolean value) {
        if (length < 0) {
            throw new IllegalArgumentException("the length is negative: " + length);
        }
        Bitmap bitmap = new Bitmap(new byte[BitFields.bytesFor(length)], length);
        bitmap.fill(value);
        return bitmap;
    }

    /** O(n). Returns the bitmap of all the bits of some bytes. */
    public static Bitmap copyOf(byte[] bytes) {
        return copyOf(bytes, checkLength((long) bytes.length * Byte.SIZE));
    }

    /** O(n). Returns the bitmap of the first bits of some bytes. */
    public static Bitmap copyOf(byte[] bytes, int length) {
        Objects.checkFromIndexSize(0, length, (long) bytes.length * Byte.SIZE);
        Bitmap bitmap = new Bitmap(Arrays.copyOf(bytes, BitFields.bytesFor(length)), length);
        bitmap.clearPadding();
        return bitmap;
    }

    /**
     * O(n). Returns a bitmap in which the same indexes are set as in a {@code BitSet}.
     *
     * @throws IllegalArgumentException if one of them lies past the length
     */
    public static Bitmap copyOf(BitSet bits, int length) {
        Bitmap bitmap = filled(length, false);
        if (bits.nextSetBit(length) >= 0) {
            throw new IllegalArgumentException("bit " + bits.nextSetBit(length) + " is set, past the length " + length);
        }
        bits.stream().forEach(bitmap::set);
        return bitmap;
    }

    /**
     * O(n). Reads the form that {@link #toString} writes. The digits may be in either case.
     *
     * @throws IllegalArgumentException if the text is malformed; the message gives the position, counted from 0
     */
    public static Bitmap parse(CharSequence text) {
        return BitmapText.parse(requireNonNull(text, "text"));
    }

    /** O(n). Returns the bits of some bitmaps, one after another. */
    public static Bitmap concatAll(Iterable<Bitmap> parts) {
        List<Bitmap> all = MutableArray.copyOf(parts);
        Bitmap result =
                filled(checkLength(all.stream().mapToLong(Bitmap::length).sum()), false);
        int at = 0;
        for (Bitmap part : all) {
            result.copyFrom(part, 0, at, part.length);
            at += part.length;
        }
        return result;
    }

    /** O(n). Reads up to {@code maxBytes} bytes. The bitmap is shorter if the stream ends first. */
    public static Bitmap readFrom(InputStream in, int maxBytes) throws IOException {
        if (maxBytes < 0) {
            throw new IllegalArgumentException("the number of bytes is negative: " + maxBytes);
        }
        // The wrapper only reads. A FileInputStream's own readNBytes seeks, which fails on a pipe.
        return copyOf(new DataInputStream(requireNonNull(in, "in")).readNBytes(maxBytes));
    }

    /** O(1). Returns the number of bits. */
    public int length() {
        return length;
    }

    /** O(1). Returns whether the length is 0. */
    public boolean isEmpty() {
        return length == 0;
    }

    /** O(n). Returns the number of bits that are set. */
    public int cardinality() {
        int count = 0;
        for (byte bits : bytes) {
            count += Integer.bitCount(Byte.toUnsignedInt(bits));
        }
        return count;
    }

    /** O(1). Returns whether a bit is set. */
    public boolean get(int index) {
        return (bytes[byteOf(index)] & maskOf(index)) != 0;
    }

    /** O(1). Sets a bit. */
    public void set(int index) {
        bytes[byteOf(index)] |= maskOf(index);
    }

    /** O(1). Gives a bit a value. */
    public void set(int index, boolean value) {
        if (value) {
            set(index);
        } else {
            clear(index);
        }
    }

    /** O(1). Clears a bit. */
    public void clear(int index) {
        bytes[byteOf(index)] &= (byte) ~maskOf(index);
    }

    /** O(1). Inverts a bit. */
    public void flip(int index) {
        bytes[byteOf(index)] ^= maskOf(index);
    }

    /** O(1). Returns a field of 0 to 64 bits, with its last bit in the lowest place. */
    public long getBits(int from, int count) {
        checkField(from, count);
        return BitFields.get(bytes, from, count);
    }

    /** O(1). Writes the lowest {@code count} bits of a value, from 0 to 64, and ignores its others. */
    public void setBits(int from, int count, long value) {
        checkField(from, count);
        BitFields.set(bytes, from, count, value);
    }

    /** O(1). Returns a whole byte, from 0 to 255. A last byte that is partial is out of bounds. */
    public int getByte(int byteIndex) {
        return Byte.toUnsignedInt(bytes[Objects.checkIndex(byteIndex, length / Byte.SIZE)]);
    }

    /** O(1). Writes the lowest 8 bits of a value to a whole byte. */
    public void setByte(int byteIndex, int value) {
        bytes[Objects.checkIndex(byteIndex, length / Byte.SIZE)] = (byte) value;
    }

    /** O(n). Gives every bit one value. */
    public void fill(boolean value) {
        Arrays.fill(bytes, (byte) (value ? -1 : 0));
        clearPadding();
    }

    /** O(n). Inverts every bit. */
    public void flipAll() {
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) ~bytes[i];
        }
        clearPadding();
    }

    /** O(n). Sets the bits that are set in another bitmap of the same length. */
    public void or(Bitmap other) {
        checkSameLength(length, other.length);
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] |= other.bytes[i];
        }
    }

    /** O(n). Clears the bits that are clear in another bitmap of the same length. */
    public void and(Bitmap other) {
        checkSameLength(length, other.length);
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] &= other.bytes[i];
        }
    }

    /** O(n). Clears the bits that are set in another bitmap of the same length. */
    public void andNot(Bitmap other) {
        checkSameLength(length, other.length);
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] &= (byte) ~other.bytes[i];
        }
    }

    /** O(n). Inverts the bits that are set in another bitmap of the same length. */
    public void xor(Bitmap other) {
        checkSameLength(length, other.length);
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] ^= other.bytes[i];
        }
    }

    /**
     * O(count). Copies bits from a source, which may be this bitmap; the two ranges may overlap. It is fastest if both
     * start at a byte.
     */
    public void copyFrom(Bitmap source, int sourceIndex, int targetIndex, int count) {
        Objects.checkFromIndexSize(sourceIndex, count, source.length);
        Objects.checkFromIndexSize(targetIndex, count, length);
        BitFields.copy(source.bytes, sourceIndex, bytes, targetIndex, count);
    }

    /** O(n). Returns a new bitmap of the same bits. */
    public Bitmap copy() {
        return new Bitmap(bytes.clone(), length);
    }

    /** O(to - from). Returns a new bitmap of the bits from one index up to another. */
    public Bitmap slice(int from, int to) {
        Objects.checkFromToIndex(from, to, length);
        Bitmap result = filled(to - from, false);
        result.copyFrom(this, from, 0, to - from);
        return result;
    }

    /** O(n). Returns a new bitmap: this one cut short, or padded at its end with a filler. */
    public Bitmap resize(int newLength, boolean filler) {
        Bitmap result = filled(newLength, filler);
        result.copyFrom(this, 0, 0, Math.min(length, newLength));
        return result;
    }

    /** O(n). Returns a copy of the bytes. A last byte that is partial is padded with zeros. */
    public byte[] toByteArray() {
        return bytes.clone();
    }

    /** O(n). Returns a {@code BitSet} in which the same indexes are set. */
    public BitSet toBitSet() {
        byte[] mirrored = new byte[bytes.length];
        for (int i = 0; i < bytes.length; i++) {
            mirrored[i] = (byte) (Integer.reverse(bytes[i]) >>> (Integer.SIZE - Byte.SIZE));
        }
        return BitSet.valueOf(mirrored);
    }

    /** O(n). Writes the bytes that {@link #toByteArray} gives. */
    public void writeTo(OutputStream out) throws IOException {
        out.write(toByteArray());
    }

    /** O(n). Returns the bits as ones and zeros, with a full stop between bytes. */
    public String toBinaryString() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < length; i++) {
            text.append(i > 0 && i % Byte.SIZE == 0 ? "." : "").append(get(i) ? '1' : '0');
        }
        return text.toString();
    }

    /** O(n). Returns the length and then the bytes in hexadecimal, as in {@code <12:ABC0>}. */
    @Override
    public String toString() {
        return "<" + length + ":" + HexFormat.of().withUpperCase().formatHex(bytes) + ">";
    }

    @Override
    public int compareTo(Bitmap other) {
        return length != other.length
                ? Integer.compare(length, other.length)
                : Arrays.compareUnsigned(bytes, other.bytes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bitmap bitmap && compareTo(bitmap) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(bytes) + length;
    }

    static void checkSameLength(int length, int otherLength) {
        if (length != otherLength) {
            throw new IllegalArgumentException("the lengths differ: " + length + " and " + otherLength);
        }
    }

    private static int checkLength(long length) {
        if (length > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(
                    "a length of " + length + " would pass the limit of " + Integer.MAX_VALUE + " bits");
        }
        return (int) length;
    }

    private void checkField(int from, int count) {
        if (count < 0 || count > Long.SIZE) {
            throw new IllegalArgumentException("a field has from 0 to 64 bits, not " + count);
        }
        Objects.checkFromIndexSize(from, count, length);
    }

    private int byteOf(int index) {
        return Objects.checkIndex(index, length) >>> 3;
    }

    private static byte maskOf(int index) {
        return (byte) (0x80 >>> (index & 7));
    }

    private void clearPadding() {
        if (length % Byte.SIZE != 0) {
            bytes[bytes.length - 1] &= (byte) (0xFF00 >>> (length % Byte.SIZE));
        }
    }

    @Serial
    private Object writeReplace() {
        return new SerialBitmap(this, false);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw Errors.proxyRequired();
    }
}
