package io.cinnabar.sets.adaptive;

/** The arithmetic of regions, and the limits on their leaves. */
final class Region {
    static final int BITS = 4;
    static final int WIDTH = 1 << BITS;

    /** The mask of every child. */
    static final int ALL = (1 << WIDTH) - 1;

    /** The shifts of the root, of the widest region whose keys fit a {@code char}, and of a bitmap. */
    static final int TOP = 32;

    static final int CHUNK = 16;
    static final int PAGE = 12;

    /** The most keys or edges of a page. More would be larger than its bitmap. */
    static final int PAGE_KEYS = 256;

    /**
     * The most keys of a chunk's leaf, and the most edges. Dividing sooner would add over a quarter to its memory, in
     * the headers of 16 short leaves.
     */
    static final int CHUNK_KEYS = 768;

    static final int CHUNK_EDGES = 2048;

    /**
     * The most members or edges of a wide leaf: so many within one chunk, so many more for each further chunk that it
     * spans, and so many at most. Past that, keys of half the size make up for the headers of their leaves.
     */
    static final int WIDE_KEYS = 64;

    private static final int WIDE_KEYS_A_CHUNK = 16;
    private static final int WIDEST_KEYS = 256;

    /**
     * The weights at which a branch turns back into a leaf. No leaf that has just divided is so light, so going to and
     * fro at a limit does not convert it each time.
     */
    static final int LIGHT_CHUNK = 360;

    static final int LIGHT_WIDE = 32;

    private Region() {}

    static int base(int value, int shift) {
        return value - ((value - Integer.MIN_VALUE) & (-1 >>> (TOP - shift)));
    }

    static int last(int base, int shift) {
        return base + (-1 >>> (TOP - shift));
    }

    /** Returns which child of a region holds a value, or at least {@link #WIDTH} if the value is outside it. */
    static int child(int value, int base, int shift) {
        return (value - base) >>> (shift - BITS);
    }

    static int childBase(int base, int shift, int child) {
        return base + (child << (shift - BITS));
    }

    /** Returns the shift of the smallest region that holds two values and is no page. */
    static int shiftOver(int first, int last) {
        return Math.max(CHUNK, TOP - (Integer.numberOfLeadingZeros(first ^ last) & -BITS));
    }

    /** Returns what is added to the keys of a value's chunk to get members. */
    static int origin(int value) {
        return value & -(1 << CHUNK);
    }

    static int maxKeys(int shift) {
        return shift == PAGE ? PAGE_KEYS : CHUNK_KEYS;
    }

    static int maxEdges(int shift) {
        return shift == PAGE ? PAGE_KEYS : CHUNK_EDGES;
    }

    static int maxWide(int first, int last) {
        return Math.min(WIDEST_KEYS, WIDE_KEYS + WIDE_KEYS_A_CHUNK * ((last >> CHUNK) - (first >> CHUNK)));
    }

    /** Returns whether runs are smaller than keys. Their wrapper counts as much as a dozen keys. */
    static boolean prefersRuns(int members, int edges) {
        return edges + 12 < members;
    }

    /** The same for a wide leaf, whose members are twice the size. */
    static boolean prefersWideRuns(long members, int edges) {
        return edges + 6 < members;
    }
}
