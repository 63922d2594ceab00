package io.cinnabar.sets;

import static java.util.Objects.requireNonNull;

import io.cinnabar.sets.adaptive.RoaringReader;
import io.cinnabar.sets.adaptive.RoaringWriter;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;

/**
 * Reads and writes int sets in Roaring's portable 32-bit format, in which its Java, C and Go libraries exchange them.
 *
 * <p>A member keeps its 32 bits. Roaring takes those as unsigned, so its 4294967295 is -1 here, which comes first.
 *
 * <p>Reading takes both cookies and all three kinds of container, and checks every field. Bytes that are truncated or
 * inconsistent give an exception that says what is wrong, and at which byte from the start of the set. A size that the
 * bytes claim allocates nothing in advance. Writing gives each container its shortest kind, so equal sets have equal
 * bytes. Each method is linear in the number of bytes.
 */
public final class RoaringFormat {
    private RoaringFormat() {}

    /**
     * Returns the set that an array holds. To read a set that other bytes follow, wrap them in a buffer.
     *
     * @throws IllegalArgumentException if the bytes are truncated or inconsistent, or go on after the set
     */
    public static AdaptiveIntSet read(byte[] bytes) {
        ByteBuffer buffer = ByteBuffer.wrap(requireNonNull(bytes, "bytes"));
        AdaptiveIntSet set = read(buffer);
        if (buffer.hasRemaining()) {
            throw new IllegalArgumentException("Roaring data ends at byte " + buffer.position() + ", but the array has "
                    + bytes.length + " bytes: read a ByteBuffer if more may follow a set");
        }
        return set;
    }

    /**
     * Returns the set at a buffer's position, and moves that past it. The buffer's byte order does not matter, and the
     * set does not refer to it.
     *
     * @throws IllegalArgumentException if the bytes are truncated or inconsistent. The position then stays as it was.
     */
    public static AdaptiveIntSet read(ByteBuffer buffer) {
        ByteBuffer rest = requireNonNull(buffer, "buffer").duplicate();
        try {
            AdaptiveIntSet set = AdaptiveIntSet.ofRoot(RoaringReader.read(length -> {
                ByteBuffer piece = rest.slice(rest.position(), Math.min(length, rest.remaining()));
                rest.position(rest.position() + piece.remaining());
                return piece;
            }));
            buffer.position(rest.position());
            return set;
        } catch (IOException malformed) {
            throw new IllegalArgumentException(malformed.getMessage(), malformed);
        }
    }

    /**
     * Returns the next set of a stream. It reads no byte after the set, and leaves the stream open. It reads each
     * container by itself, so buffer a stream on which a read is costly.
     *
     * @throws EOFException if the stream ends within the set, or before it
     * @throws IOException if the bytes are inconsistent, or the stream fails
     */
    public static AdaptiveIntSet read(InputStream in) throws IOException {
        // The wrapper only reads. A FileInputStream's own readNBytes seeks, which fails on a pipe.
        InputStream plain = new DataInputStream(requireNonNull(in, "in"));
        return AdaptiveIntSet.ofRoot(RoaringReader.read(length -> ByteBuffer.wrap(plain.readNBytes(length))));
    }

    /** Returns the bytes of a set of any representation. */
    public static byte[] write(PersistentIntSet set) {
        RoaringWriter writer = writerOf(set);
        byte[] bytes = new byte[writer.size()];
        writer.writeTo(ByteBuffer.wrap(bytes));
        return bytes;
    }

    /**
     * Writes a set at a buffer's position, and moves that past it. The buffer's byte order does not matter.
     *
     * @throws IllegalArgumentException if fewer bytes remain than {@link #sizeInBytes}. Nothing is then written.
     * @throws ReadOnlyBufferException if the buffer is read-only
     */
    public static void write(PersistentIntSet set, ByteBuffer buffer) {
        RoaringWriter writer = writerOf(set);
        int size = writer.size();
        if (requireNonNull(buffer, "buffer").remaining() < size) {
            throw new IllegalArgumentException(
                    "the set takes " + size + " bytes, but the buffer has room for " + buffer.remaining());
        }
        writer.writeTo(buffer.duplicate());
        buffer.position(buffer.position() + size);
    }

    /**
     * Writes a set to a stream, which it neither flushes nor closes.
     *
     * @throws IOException if the stream fails
     */
    public static void write(PersistentIntSet set, OutputStream out) throws IOException {
        writerOf(set).writeTo(requireNonNull(out, "out"));
    }

    /** Returns the number of bytes that {@code write} gives for a set. */
    public static int sizeInBytes(PersistentIntSet set) {
        return writerOf(set).size();
    }

    private static RoaringWriter writerOf(PersistentIntSet set) {
        return new RoaringWriter(AdaptiveIntSet.copyOf(requireNonNull(set, "set")).root);
    }
}
