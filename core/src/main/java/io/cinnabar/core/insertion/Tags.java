package io.cinnabar.core.insertion;

import java.util.Arrays;

/**
 * A list of one-byte digests of hashes, eight to a word and lowest first, which is searched a word at a time. A tag has
 * its high bit set, and the bytes beyond the last are 0.
 */
final class Tags {
    static final long[] NONE = {};

    private static final long LOW_BITS = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;

    private Tags() {}

    /** Multiplying by the golden ratio brings every bit of the hash to bear on the highest seven. */
    static long of(int hash) {
        int mixed = hash * 0x9E3779B9;
        return (mixed >>> 25) | 0x80L;
    }

    /** Sets the high bit of each byte of a word that is the tag, and now and then of the tag after one. */
    static long matches(long word, long tag) {
        long differences = word ^ (tag * LOW_BITS);
        return (differences - LOW_BITS) & ~differences & HIGH_BITS;
    }

    static long get(long[] words, int index) {
        return (words[index / Long.BYTES] >>> (index * Byte.SIZE)) & 0xFF;
    }

    /** Writes a tag into an unused byte of an array that no version can see yet. */
    static void put(long[] words, int index, long tag) {
        words[index / Long.BYTES] |= tag << (index * Byte.SIZE);
    }

    /** Returns a copy with just the words that some tags need. */
    static long[] resized(long[] words, int size) {
        return Arrays.copyOf(words, (size + Long.BYTES - 1) / Long.BYTES);
    }

    /** Returns the list of some tags with one more. */
    static long[] appended(long[] words, int size, long tag) {
        // Most lists have one word, and an array of a known length is the quickest to make.
        long[] result = size < Long.BYTES ? new long[] {size == 0 ? 0 : words[0]} : resized(words, size + 1);
        put(result, size, tag);
        return result;
    }

    /** Returns the list of some tags without one. */
    static long[] removed(long[] words, int size, int index) {
        long[] result = new long[(size + Long.BYTES - 2) / Long.BYTES];
        for (int at = 0; at < result.length; at++) {
            long following = at + 1 < words.length ? words[at + 1] : 0;
            long shifted = (words[at] >>> Byte.SIZE) | (following << (Long.SIZE - Byte.SIZE));
            int before = index - at * Long.BYTES;
            long stays = before <= 0 ? 0 : before >= Long.BYTES ? -1 : (1L << (before * Byte.SIZE)) - 1;
            result[at] = (words[at] & stays) | (shifted & ~stays);
        }
        return result;
    }
}
