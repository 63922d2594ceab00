package io.cinnabar.sets.adaptive;

/** The constants of Roaring's portable format. A <em>container</em> holds one chunk. Every number is little-endian. */
final class RoaringLayout {
    /** The first four bytes if no container is of runs, and otherwise the first two. */
    static final int PLAIN_COOKIE = 12346;

    static final int RUN_COOKIE = 12347;

    static final int MAX_CONTAINERS = 1 << 16;

    /** A container that is not of runs is an array up to this many members, and beyond that a bitmap. */
    static final int MAX_ARRAY = 4096;

    static final int BITMAP_BYTES = 8192;

    private RoaringLayout() {}

    static int flagBytes(int containers) {
        return (containers + Byte.SIZE - 1) / Byte.SIZE;
    }

    static boolean hasOffsets(boolean hasRuns, int containers) {
        return !hasRuns || containers >= 4;
    }
}
