package io.cinnabar.sets.adaptive;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** Reads Roaring's portable format. It checks every field, and sizes nothing by a number before its bytes have come. */
public final class RoaringReader {
    /** Where the bytes come from. */
    public interface Source {
        /** Returns the next bytes from index 0 on: so many, or fewer if there are no more. */
        ByteBuffer take(int length) throws IOException;
    }

    private final Source source;

    /** How many bytes have been taken, and where the last piece started. */
    private long position;

    private long pieceStart;

    /** The container that is being read, or -1 in the header. */
    private int container = -1;

    private RoaringReader(Source source) {
        this.source = source;
    }

    /**
     * Returns the root of a set, and takes no byte after it.
     *
     * @throws EOFException if the bytes end too soon
     * @throws IOException if they are inconsistent, or the source fails
     */
    public static @Nullable Object read(Source source) throws IOException {
        return new RoaringReader(source).readSet();
    }

    private @Nullable Object readSet() throws IOException {
        int cookie = take(Integer.BYTES, "the cookie").getInt();
        boolean hasRuns = (char) cookie == RoaringLayout.RUN_COOKIE;
        if (!hasRuns && cookie != RoaringLayout.PLAIN_COOKIE) {
            throw fault(0, "the cookie is " + Integer.toUnsignedString(cookie) + ", not 12346 or 12347");
        }
        int size = hasRuns ? (cookie >>> Character.SIZE) + 1 : readSize();
        ByteBuffer flags = take(hasRuns ? RoaringLayout.flagBytes(size) : 0, "the run flags");
        ByteBuffer headers = take(size * Integer.BYTES, "the containers' keys and cardinalities");
        int[] origins = readOrigins(headers, size);
        boolean hasOffsets = RoaringLayout.hasOffsets(hasRuns, size);
        ByteBuffer offsets = take(hasOffsets ? size * Integer.BYTES : 0, "the containers' offsets");
        long offsetsStart = pieceStart;
        @Nullable Object[] chunks = new Object[size];
        for (container = 0; container < size; container++) {
            int entry = container * Integer.BYTES;
            long offset = hasOffsets ? Integer.toUnsignedLong(offsets.getInt(entry)) : position;
            if (offset != position) {
                throw faultAt(offsetsStart + entry, "its offset is " + offset + ", but it starts at " + position);
            }
            int count = headers.getChar(entry + Character.BYTES) + 1;
            boolean isRuns = hasRuns && ((flags.get(container / Byte.SIZE) >> (container % Byte.SIZE)) & 1) != 0;
            chunks[container] = isRuns
                    ? readRuns(count, origins[container])
                    : count <= RoaringLayout.MAX_ARRAY
                            ? readArray(count, origins[container])
                            : readBitmap(count, origins[container]);
        }
        // The negative members come last in the format, and first in the set.
        int negative = (int) Arrays.stream(origins).filter(origin -> origin < 0).count();
        Collections.rotate(Arrays.asList(chunks), negative);
        Arrays.sort(origins);
        return size == 0 ? null : Forms.ofChunks(origins, chunks, 0, size, Region.TOP);
    }

    private int readSize() throws IOException {
        long size = Integer.toUnsignedLong(
                take(Integer.BYTES, "the number of containers").getInt());
        if (size > RoaringLayout.MAX_CONTAINERS) {
            throw fault(0, "there are said to be " + size + " containers, but there can be at most 65536");
        }
        return (int) size;
    }

    private int[] readOrigins(ByteBuffer headers, int size) throws IOException {
        int[] origins = new int[size];
        int previous = -1;
        for (int i = 0; i < size; i++) {
            int key = headers.getChar(i * Integer.BYTES);
            if (key <= previous) {
                throw fault(i * Integer.BYTES, "the containers' keys do not ascend: " + key + " follows " + previous);
            }
            origins[i] = key << Region.CHUNK;
            previous = key;
        }
        return origins;
    }

    private @Nullable Object readArray(int count, int origin) throws IOException {
        ByteBuffer bytes = take(count * Character.BYTES, "an array");
        char[] keys = new char[count];
        bytes.asCharBuffer().get(keys);
        for (int at = 1; at < count; at++) {
            if (keys[at] <= keys[at - 1]) {
                throw fault(
                        at * Character.BYTES,
                        "an array does not ascend: " + (int) keys[at] + " follows " + (int) keys[at - 1]);
            }
        }
        return ChunkForms.ofKeys(keys, 0, count, Runs.countIn(keys, 0, count), origin, Region.CHUNK);
    }

    private @Nullable Object readBitmap(int count, int origin) throws IOException {
        ByteBuffer bytes = take(RoaringLayout.BITMAP_BYTES, "a bitmap");
        long[] chunk = Bitmaps.forChunk();
        bytes.asLongBuffer().get(chunk, 0, Bitmaps.CHUNK_WORDS);
        Bitmaps.recount(chunk);
        checkCount(Bitmaps.count(chunk), count);
        return ChunkForms.ofChunk(chunk, origin, Region.CHUNK_EDGES / 2);
    }

    /** Runs that touch are joined: the format does not forbid them. */
    private @Nullable Object readRuns(int count, int origin) throws IOException {
        int runs = take(Character.BYTES, "the number of runs").getChar();
        ByteBuffer bytes = take(runs * Integer.BYTES, "the runs");
        char[] edges = new char[2 * runs];
        int used = 0;
        int end = -1;
        for (int run = 0; run < runs; run++) {
            int first = bytes.getChar();
            int last = first + bytes.getChar();
            if (first < end || last >= Runs.END) {
                String wrong = first < end
                        ? "starts before " + end + ", the first value after the last run"
                        : "ends past 65535";
                throw fault(run * Integer.BYTES, "the run " + first + ".." + last + " " + wrong);
            }
            if (first > end) {
                edges[used] = (char) first;
                used += 2;
            }
            end = last + 1;
            edges[used - 1] = (char) end;
        }
        int length = end == Runs.END ? used - 1 : used;
        checkCount(Runs.count(edges, length), count);
        return ChunkForms.ofEdges(edges, length, count, origin, Region.CHUNK);
    }

    private void checkCount(int found, int claimed) throws IOException {
        if (found != claimed) {
            throw fault(0, "it has " + found + " members, but the header says " + claimed);
        }
    }

    private ByteBuffer take(int length, String what) throws IOException {
        ByteBuffer piece = source.take(length).order(ByteOrder.LITTLE_ENDIAN);
        pieceStart = position;
        position += piece.remaining();
        if (piece.remaining() < length) {
            throw new EOFException("Roaring data ends at " + place(position) + ": " + length
                    + " bytes were expected from " + pieceStart + " on, for " + what);
        }
        return piece;
    }

    /** Takes an offset into the last piece. */
    private IOException fault(int offset, String what) {
        return faultAt(pieceStart + offset, what);
    }

    private IOException faultAt(long offset, String what) {
        return new IOException("Roaring data is inconsistent at " + place(offset) + ": " + what);
    }

    private String place(long offset) {
        return "byte " + offset + (container < 0 ? "" : ", in container " + container);
    }
}
