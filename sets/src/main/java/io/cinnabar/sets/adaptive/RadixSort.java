package io.cinnabar.sets.adaptive;

import java.util.Arrays;

/** Sorts ints a byte at a time, which from a few hundred on is several times as fast as comparing them. */
final class RadixSort {
    private static final int FEW = 200;
    private static final int RADIX = 1 << Byte.SIZE;

    private RadixSort() {}

    /** Returns a sorted copy. It skips a byte in which all the values agree. */
    static int[] sorted(int[] values) {
        int[] sorted = values.clone();
        if (values.length < FEW) {
            Arrays.sort(sorted);
            return sorted;
        }
        int differing = 0;
        for (int value : values) {
            differing |= value ^ values[0];
        }
        int[] spare = new int[values.length];
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            if (((differing >>> shift) & (RADIX - 1)) != 0) {
                int[] source = sorted;
                distribute(source, shift, spare);
                sorted = spare;
                spare = source;
            }
        }
        return sorted;
    }

    private static void distribute(int[] source, int shift, int[] target) {
        int[] starts = new int[RADIX + 1];
        for (int value : source) {
            starts[digit(value, shift) + 1]++;
        }
        for (int digit = 1; digit < RADIX; digit++) {
            starts[digit] += starts[digit - 1];
        }
        for (int value : source) {
            target[starts[digit(value, shift)]++] = value;
        }
    }

    private static int digit(int value, int shift) {
        return ((value ^ Integer.MIN_VALUE) >>> shift) & (RADIX - 1);
    }
}
