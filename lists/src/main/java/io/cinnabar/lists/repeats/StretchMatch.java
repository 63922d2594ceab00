package io.cinnabar.lists.repeats;

import io.cinnabar.core.elements.Sequences;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Compares two lists, and each pair of their stretches only once, however often the two meet in the same way. */
public final class StretchMatch {
    /** Lists whose stretches never line up would otherwise fill the memory with pairs that do not come again. */
    private static final int MAX_REMEMBERED = 1 << 16;

    /**
     * Shorter stretches are compared again wherever they meet. Each has parts from {@link Stretches#WORTH_REMEMBERING}
     * on.
     */
    private static final int MIN_REMEMBERED = 1 << 11;

    /** Two nodes, of which the second starts at an offset from the first. */
    private record Meeting(Object left, Object right, long offset) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Meeting that && left == that.left && right == that.right && offset == that.offset;
        }

        @Override
        public int hashCode() {
            return (System.identityHashCode(left) * 31 + System.identityHashCode(right)) * 31 + (int) offset;
        }
    }

    private final Set<Meeting> matched = new HashSet<>();
    private boolean tooDeep;

    private StretchMatch() {}

    /** Returns whether a list starts with another, which is no longer. */
    public static boolean startsWith(Stretch list, Stretch prefix, BooleanSupplier byWalking) {
        StretchMatch match = new StretchMatch();
        return match.agree(list, prefix, 0, 0) || (match.tooDeep && byWalking.getAsBoolean());
    }

    /** Returns whether two stretches are equal where they overlap. The right one starts at an offset from the left. */
    private boolean agree(Stretch left, Stretch right, long offset, int depth) {
        if (offset >= left.size() || -offset >= right.size() || (offset == 0 && left.identity() == right.identity())) {
            return true;
        }
        if (Math.max(left.size(), right.size()) < MIN_REMEMBERED) {
            return walk(left, right, offset);
        }
        Meeting meeting = new Meeting(left.identity(), right.identity(), offset);
        if (matched.contains(meeting)) {
            return true;
        }
        if (depth == 2 * Stretches.MAX_DEPTH) {
            tooDeep = true;
            return false;
        }
        boolean splitsLeft = left.size() >= right.size();
        long start = 0;
        for (Stretch part : (splitsLeft ? left : right).parts()) {
            if (!(splitsLeft
                    ? agree(part, right, offset - start, depth + 1)
                    : agree(left, part, offset + start, depth + 1))) {
                return false;
            }
            start += part.size();
        }
        if (matched.size() == MAX_REMEMBERED) {
            matched.clear();
        }
        matched.add(meeting);
        return true;
    }

    private static boolean walk(Stretch left, Stretch right, long offset) {
        Iterator<Object> own = left.iterator();
        Iterator<Object> other = right.iterator();
        for (long i = Math.abs(offset); i > 0; i--) {
            (offset > 0 ? own : other).next();
        }
        return Sequences.match(own, other, (int) (Math.min(left.size(), offset + right.size()) - Math.max(0, offset)));
    }
}
