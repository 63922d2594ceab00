package io.cinnabar.sets.adaptive;

/** The arithmetic of regions, and the limits on their leaves. */
final class Region {
    static final int BITS = 4;
    static final int WIDTH = 1 << BITS;

    /** The shifts of the root, of the widest region whose keys fit a {@code char}, and of a bitmap. */
    static final int TOP = 32;

    static final int NARROW = 16;
    static final int BOTTOM = 12;

    private Region() {}

    /** Returns which child of a region holds a value. */
    static int child(int value, int shift) {
        return (value ^ Integer.MIN_VALUE) >>> (shift - BITS) & (WIDTH - 1);
    }

    static int childBase(int base, int shift, int child) {
        return base + (child << (shift - BITS));
    }

    static int last(int base, int shift) {
        return (int) (base + (1L << shift) - 1);
    }

    /** Returns what a leaf adds to its keys to get members. In a wide region the keys are the members. */
    static int origin(int value, int shift) {
        return shift <= NARROW ? value & -(1 << NARROW) : 0;
    }

    /**
     * Returns the most keys of a leaf, where a run takes two. At the bottom, more would be larger than a bitmap. In the
     * widest narrow region, dividing sooner would spend over a quarter of the memory on the headers of 16 short arrays.
     */
    static int maxKeys(int shift) {
        return shift == BOTTOM ? 256 : shift == NARROW ? 768 : 128;
    }

    /** Returns whether runs are smaller than an array. Their wrapper counts as much as a dozen keys. */
    static boolean prefersRuns(long members, int runs) {
        return 2L * runs + 12 < members;
    }
}
