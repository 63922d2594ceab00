package io.cinnabar.arrays.bits;

/** Runs of bits in an array of bytes, where bit 0 is the most significant bit of byte 0. Every range is in bounds. */
public final class BitFields {
    private BitFields() {}

    public static int bytesFor(int bits) {
        return (int) ((bits + 7L) / Byte.SIZE);
    }

    /** Returns up to 64 bits, the last of them in the lowest place. */
    public static long get(byte[] bytes, int from, int count) {
        long field = 0;
        for (int at = from, end = from + count; at < end; ) {
            int taken = Math.min(Byte.SIZE - at % Byte.SIZE, end - at);
            int after = Byte.SIZE - at % Byte.SIZE - taken;
            field = (field << taken) | ((bytes[at / Byte.SIZE] >> after) & ((1 << taken) - 1));
            at += taken;
        }
        return field;
    }

    /** Writes the lowest {@code count} bits of a field. */
    public static void set(byte[] bytes, int from, int count, long field) {
        for (int at = from, end = from + count; at < end; ) {
            int taken = Math.min(Byte.SIZE - at % Byte.SIZE, end - at);
            int after = Byte.SIZE - at % Byte.SIZE - taken;
            int mask = ((1 << taken) - 1) << after;
            int bits = (int) (field >>> (end - at - taken)) << after;
            bytes[at / Byte.SIZE] = (byte) ((bytes[at / Byte.SIZE] & ~mask) | (bits & mask));
            at += taken;
        }
    }

    /** Copies as if through a buffer, so the ranges may overlap. */
    public static void copy(byte[] source, int from, byte[] target, int to, int count) {
        if (from % Byte.SIZE == 0 && to % Byte.SIZE == 0) {
            int odd = count % Byte.SIZE;
            long tail = get(source, from + count - odd, odd);
            System.arraycopy(source, from / Byte.SIZE, target, to / Byte.SIZE, count / Byte.SIZE);
            set(target, to + count - odd, odd, tail);
            return;
        }
        for (int left = count; left > 0; left -= Long.SIZE) {
            int taken = Math.min(Long.SIZE, left);
            int offset = to <= from ? count - left : left - taken;
            set(target, to + offset, taken, get(source, from + offset, taken));
        }
    }
}
