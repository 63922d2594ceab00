package io.cinnabar.lists.repeats;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.cinnabar.core.errors.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;

/** What a list can answer by reading each of its stretches once, however often it repeats them. */
public final class Stretches {
    /** A shorter stretch is read again wherever it stands. */
    public static final int WORTH_REMEMBERING = 1 << 8;

    /** A cord may be as deep as it is long. What lies deeper than this is read as a whole, which needs no stack. */
    static final int MAX_DEPTH = 200;

    /** Sees a list from left to right, or from right to left. */
    public interface Visitor {
        /** Takes a stretch that has no parts, and returns whether to go on. */
        boolean read(Stretch stretch);

        /** Takes a stretch that was met before, as the {@code number}th to be {@link #completed}. */
        default void repeated(Stretch stretch, int number) {}

        /** Follows the {@code parts} of a stretch. It is numbered, counting from 0, if it may be repeated. */
        default void completed(int parts, boolean numbered) {}
    }

    private final Visitor visitor;
    private final boolean backwards;
    private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();

    private Stretches(Visitor visitor, boolean backwards) {
        this.visitor = visitor;
        this.backwards = backwards;
    }

    /** Shows a list to a visitor, from left to right. */
    public static void visit(Stretch list, Visitor visitor) {
        new Stretches(visitor, false).visit(list, 0);
    }

    /** Implements {@link List#hashCode}. */
    public static int hash(Stretch list) {
        // A stretch takes the hash h of what comes before it to h * factor + sum.
        record Step(int factor, int sum) {}
        Deque<Step> open = new ArrayDeque<>();
        List<Step> numbered = new ArrayList<>();
        visit(list, new Visitor() {
            @Override
            public boolean read(Stretch stretch) {
                int factor = 1;
                int sum = 0;
                for (Iterator<Object> elements = stretch.iterator(); elements.hasNext(); factor *= 31) {
                    sum = 31 * sum + elements.next().hashCode();
                }
                open.push(new Step(factor, sum));
                return true;
            }

            @Override
            public void repeated(Stretch stretch, int number) {
                open.push(numbered.get(number));
            }

            @Override
            public void completed(int parts, boolean isNumbered) {
                Step back = open.pop();
                for (int i = 1; i < parts; i++) {
                    Step front = open.pop();
                    back = new Step(front.factor * back.factor, front.sum * back.factor + back.sum);
                }
                open.push(back);
                if (isNumbered) {
                    numbered.add(back);
                }
            }
        });
        Step whole = open.pop();
        return whole.factor + whole.sum;
    }

    /** Returns the first or the last index of an element, or -1. */
    public static int indexOf(Stretch list, Object element, boolean last) {
        var search = new Visitor() {
            int passed;
            int found = -1;

            @Override
            public boolean read(Stretch stretch) {
                int index = last ? list.size() - passed - stretch.size() : passed;
                for (Iterator<Object> all = stretch.iterator(); all.hasNext() && (last || found < 0); index++) {
                    found = element.equals(all.next()) ? index : found;
                }
                passed += stretch.size();
                return found < 0;
            }

            @Override
            public void repeated(Stretch stretch, int number) {
                passed += stretch.size();
            }
        };
        new Stretches(search, last).visit(list, 0);
        return search.found;
    }

    /** Returns whether most of a list is repeats of its other stretches. */
    public static boolean isMostlyRepeats(Stretch list) {
        long[] read = {0};
        visit(list, stretch -> (read[0] += stretch.size()) <= list.size() / 2);
        return read[0] <= list.size() / 2;
    }

    /** Returns the elements of a list, less the stretches that it repeats. */
    public static List<Object> withoutRepeats(Stretch list) {
        return Limits.attempt(list.size(), () -> {
            List<Object> elements = new ArrayList<>();
            visit(list, stretch -> {
                stretch.iterator().forEachRemaining(elements::add);
                return true;
            });
            return elements;
        });
    }

    @CanIgnoreReturnValue
    private boolean visit(Stretch stretch, int depth) {
        boolean numbered = stretch.size() >= WORTH_REMEMBERING;
        Integer number = numbered ? numbers.get(stretch.identity()) : null;
        if (number != null) {
            visitor.repeated(stretch, number);
            return true;
        }
        List<Stretch> parts = depth < MAX_DEPTH ? stretch.parts() : List.of();
        if (parts.isEmpty() && !visitor.read(stretch)) {
            return false;
        }
        for (int i = 0; i < parts.size(); i++) {
            if (!visit(parts.get(backwards ? parts.size() - 1 - i : i), depth + 1)) {
                return false;
            }
        }
        if (numbered) {
            numbers.put(stretch.identity(), numbers.size());
        }
        visitor.completed(Math.max(1, parts.size()), numbered);
        return true;
    }
}
