package io.cinnabar.core.keys;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.UUID;

/**
 * Numbers that follow the natural order of the JDK's commonest keys. Of two keys of one class, the one with the smaller
 * ordinal is the smaller; equal ordinals say nothing. Numbers are so cheap to compare that scanning them beats
 * bisecting, and they can be sorted as primitives. The manual lists these classes.
 */
final class Ordinals {
    /** The ordinal of every other key. No ordinal is smaller, so such a key is never taken to be greater than one. */
    static final long NONE = Long.MIN_VALUE;

    /** An instant's nanoseconds, in 30 bits, leave room for 272 years on either side of 1970. */
    private static final long MAX_SECONDS = (1L << 33) - 1;

    private Ordinals() {}

    /** Returns a key's ordinal. */
    static long of(Object key) {
        if (key instanceof Long number) {
            return number;
        }
        if (key instanceof Integer number) {
            return number;
        }
        return key instanceof UUID id ? id.getMostSignificantBits() : ofRarer(key);
    }

    /**
     * Returns a string's ordinal among those that agree with it up to an index: a byte for each of its next characters.
     * One that needs more ends them, as the greatest byte.
     */
    static long ofText(String text, int from) {
        long bits = 0;
        int character = 0;
        for (int i = 0; i < Math.min(text.length() - from, Long.BYTES) && character < 0xFF; i++) {
            character = Math.min(text.charAt(from + i), 0xFF);
            bits |= (long) character << (Long.SIZE - Byte.SIZE * (i + 1));
        }
        return bits ^ Long.MIN_VALUE;
    }

    /** Returns the number of characters, up to a limit, that two strings start with alike. */
    static int commonLength(String left, String right, int limit) {
        int end = Math.min(limit, Math.min(left.length(), right.length()));
        int length = 0;
        while (length < end && left.charAt(length) == right.charAt(length)) {
            length++;
        }
        return length;
    }

    private static long ofRarer(Object key) {
        if (key instanceof Double number) {
            long bits = Double.doubleToLongBits(number);
            return bits ^ ((bits >> (Long.SIZE - 1)) >>> 1);
        }
        if (key instanceof Instant time) {
            long seconds = time.getEpochSecond();
            return seconds > MAX_SECONDS
                    ? Long.MAX_VALUE
                    : seconds < -MAX_SECONDS ? NONE : seconds << 30 | time.getNano();
        }
        if (key instanceof LocalDate date) {
            return ofDate(date);
        }
        return key instanceof LocalDateTime time
                ? ofDate(time.toLocalDate()) << 17 | time.toLocalTime().toSecondOfDay()
                : NONE;
    }

    private static long ofDate(LocalDate date) {
        return (long) date.getYear() << 9 | date.getMonthValue() << 5 | date.getDayOfMonth();
    }
}
