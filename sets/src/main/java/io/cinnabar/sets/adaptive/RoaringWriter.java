package io.cinnabar.sets.adaptive;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes one set in Roaring's portable format, each container in its shortest kind. Members alone decide the bytes. */
public final class RoaringWriter {
    /** In unsigned order. */
    private final List<Container> containers = new ArrayList<>();

    private final boolean hasRuns;

    /** The node is keys, runs or a branch of pages. */
    private record Container(int origin, Object node, int count, int runs) {
        int plainBytes() {
            return Math.min(count * Character.BYTES, RoaringLayout.BITMAP_BYTES);
        }

        int runBytes() {
            return Character.BYTES + runs * Integer.BYTES;
        }

        boolean isRuns() {
            return runBytes() < plainBytes();
        }

        int bytes() {
            return Math.min(runBytes(), plainBytes());
        }
    }

    /** Finds the containers of a set, and their kinds. */
    public RoaringWriter(@Nullable Object root) {
        int negative = 0;
        NodeCursor cursor = new NodeCursor(root);
        for (long from = Integer.MIN_VALUE; cursor.seek(from); from = Region.origin(cursor.first) + (long) Runs.END) {
            int origin = Region.origin(cursor.first);
            containers.add(container(requireNonNull(Forms.part(requireNonNull(root), origin, Region.CHUNK)), origin));
            negative += origin < 0 ? 1 : 0;
        }
        Collections.rotate(containers, -negative);
        hasRuns = containers.stream().anyMatch(Container::isRuns);
    }

    /** Returns the number of bytes that it writes. */
    public int size() {
        return headerSize() + containers.stream().mapToInt(Container::bytes).sum();
    }

    /** The buffer has room, and is this method's to put in little-endian order. */
    public void writeTo(ByteBuffer out) {
        putHeader(out.order(ByteOrder.LITTLE_ENDIAN));
        containers.forEach(container -> put(container, out));
    }

    /** Writes in blocks, and holds no more than the header and two containers at a time. */
    public void writeTo(OutputStream out) throws IOException {
        ByteBuffer block = ByteBuffer.allocate(Math.min(size(), headerSize() + 2 * RoaringLayout.BITMAP_BYTES));
        putHeader(block.order(ByteOrder.LITTLE_ENDIAN));
        for (Container container : containers) {
            if (block.remaining() < container.bytes()) {
                out.write(block.array(), 0, block.position());
                block.clear();
            }
            put(container, block);
        }
        out.write(block.array(), 0, block.position());
    }

    private static Container container(Object node, int origin) {
        int count = (int) Nodes.count(node, Region.CHUNK);
        if (node instanceof char[] keys) {
            return new Container(origin, node, count, Runs.countIn(keys, 0, count));
        } else if (node instanceof Branch) {
            return new Container(origin, node, count, Bitmaps.countRuns(bitmapOf(node), RoaringLayout.MAX_ARRAY / 2));
        }
        Runs runs = node instanceof Runs own ? own : Runs.covering(origin, Region.CHUNK);
        return new Container(origin, runs, count, (runs.edges().length + 1) / 2);
    }

    private int headerSize() {
        int size = containers.size();
        int start = Integer.BYTES + (hasRuns ? RoaringLayout.flagBytes(size) : Integer.BYTES);
        return start + size * Integer.BYTES * (RoaringLayout.hasOffsets(hasRuns, size) ? 2 : 1);
    }

    private void putHeader(ByteBuffer out) {
        int size = containers.size();
        if (hasRuns) {
            byte[] flags = new byte[RoaringLayout.flagBytes(size)];
            for (int i = 0; i < size; i++) {
                flags[i / Byte.SIZE] |= (byte) (containers.get(i).isRuns() ? 1 << (i % Byte.SIZE) : 0);
            }
            out.putChar((char) RoaringLayout.RUN_COOKIE)
                    .putChar((char) (size - 1))
                    .put(flags);
        } else {
            out.putInt(RoaringLayout.PLAIN_COOKIE).putInt(size);
        }
        for (Container container : containers) {
            out.putChar((char) (container.origin() >> Region.CHUNK)).putChar((char) (container.count() - 1));
        }
        if (RoaringLayout.hasOffsets(hasRuns, size)) {
            int offset = headerSize();
            for (Container container : containers) {
                out.putInt(offset);
                offset += container.bytes();
            }
        }
    }

    private static void put(Container container, ByteBuffer out) {
        int end = out.position() + container.bytes();
        if (container.isRuns()) {
            char[] edges = edgesOf(container);
            out.putChar((char) container.runs());
            for (int at = 0; at < edges.length; at += 2) {
                out.putChar(edges[at]).putChar((char) (Runs.end(edges, edges.length, at) - edges[at] - 1));
            }
        } else if (container.count() <= RoaringLayout.MAX_ARRAY) {
            out.asCharBuffer().put(keysOf(container), 0, container.count());
        } else {
            out.asLongBuffer().put(bitmapOf(container.node()), 0, Bitmaps.CHUNK_WORDS);
        }
        out.position(end);
    }

    private static char[] edgesOf(Container container) {
        if (container.node() instanceof char[] keys) {
            char[] edges = new char[2 * container.runs() + 1];
            return Arrays.copyOf(edges, Runs.edgesOf(keys, 0, keys.length, edges));
        }
        return container.node() instanceof Runs runs
                ? runs.edges()
                : Bitmaps.toEdges(bitmapOf(container.node()), 0, container.runs());
    }

    private static char[] keysOf(Container container) {
        if (container.node() instanceof char[] keys) {
            return keys;
        }
        return container.node() instanceof Runs runs ? runs.toKeys() : Bitmaps.toKeys(bitmapOf(container.node()), 0);
    }

    /** Takes a branch of pages: no leaf of a chunk has enough runs to be written as a bitmap. */
    private static long[] bitmapOf(Object node) {
        Branch branch = (Branch) node;
        long[] chunk = Bitmaps.forChunk();
        for (int at = 0; at < Region.WIDTH; at++) {
            Object leaf = branch.children()[at];
            if (leaf instanceof long[] page) {
                System.arraycopy(page, 0, chunk, at * Bitmaps.WORDS, Bitmaps.WORDS);
            } else if (leaf != null) {
                Bitmaps.add(chunk, leaf == Nodes.FULL ? Runs.covering(branch.childBase(at), Region.PAGE) : leaf);
            }
        }
        chunk[Bitmaps.CHUNK_WORDS] = branch.count();
        return chunk;
    }
}
