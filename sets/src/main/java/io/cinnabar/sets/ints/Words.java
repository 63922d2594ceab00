package io.cinnabar.sets.ints;

import io.cinnabar.core.nodes.Merge;

/** Arithmetic on words of 64 members. A member stands for its bit: shifts use only its low six bits. */
public final class Words {
    private Words() {}

    /** Returns the bits from one member to another of the same word, both included. */
    public static long range(int first, int last) {
        return -1L << first & -1L >>> ~last;
    }

    /** Returns the number of bits that are set below a member's. */
    public static int countBelow(long word, int member) {
        return Long.bitCount(word & ~(-1L << member));
    }

    /** Returns the position of the bit that has {@code rank} set bits below it. */
    public static int select(long word, int rank) {
        long rest = word;
        for (int i = 0; i < rank; i++) {
            rest &= rest - 1;
        }
        return Long.numberOfTrailingZeros(rest);
    }

    /** Returns the length of the lowest run of a word that is not zero. */
    public static int runLength(long word) {
        return Long.numberOfTrailingZeros(~(word >>> Long.numberOfTrailingZeros(word)));
    }

    /** Returns the bits that a merge keeps. */
    public static long merge(Merge merge, long left, long right) {
        return (merge.keepsLeft() ? left & ~right : 0)
                | (merge.keepsBoth() ? left & right : 0)
                | (merge.keepsRight() ? right & ~left : 0);
    }
}
