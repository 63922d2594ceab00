package io.cinnabar.sets.ints;

import java.util.Arrays;

/** A growing sequence of words that are not zero, by ascending index. */
public final class WordBuffer {
    private int[] indexes = new int[8];
    private long[] words = new long[8];
    private int size;

    /** Makes an empty buffer. */
    public WordBuffer() {}

    /** Returns the rest of a cursor. */
    public static WordBuffer of(WordCursor cursor) {
        WordBuffer buffer = new WordBuffer();
        while (cursor.next()) {
            buffer.add(cursor.index, cursor.word);
        }
        return buffer;
    }

    /** Returns the members that two cursors have in common. */
    public static WordBuffer common(WordCursor a, WordCursor b) {
        WordBuffer buffer = new WordBuffer();
        while (a.nextWith(b)) {
            buffer.add(a.index, a.word & b.word);
        }
        return buffer;
    }

    /** Returns how many members two cursors have in common. */
    public static long countCommon(WordCursor a, WordCursor b) {
        long count = 0;
        while (a.nextWith(b)) {
            count += Long.bitCount(a.word & b.word);
        }
        return count;
    }

    /** Adds a word with a greater index than the last, unless it is zero. */
    public void add(int index, long word) {
        if (size == indexes.length) {
            indexes = Arrays.copyOf(indexes, 2 * size);
            words = Arrays.copyOf(words, 2 * size);
        }
        indexes[size] = index;
        words[size] = word;
        size += word == 0 ? 0 : 1;
    }

    /** Returns the number of words. */
    public int size() {
        return size;
    }

    /** Returns the index of the word at a position. */
    public int index(int at) {
        return indexes[at];
    }

    /** Returns the word at a position. */
    public long word(int at) {
        return words[at];
    }

    /** Reads the buffer, which must not grow meanwhile. */
    public WordCursor cursor() {
        return new WordCursor() {
            private int at;

            @Override
            protected boolean find(int from) {
                while (at < size && indexes[at] < from) {
                    at++;
                }
                if (at == size) {
                    return false;
                }
                index = indexes[at];
                word = words[at];
                return true;
            }
        };
    }
}
