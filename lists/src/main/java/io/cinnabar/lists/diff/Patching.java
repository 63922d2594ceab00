package io.cinnabar.lists.diff;

import io.cinnabar.core.errors.Limits;
import io.cinnabar.lists.ListChange;
import java.util.ArrayList;
import java.util.List;

/** Applies changes to a list whose {@code get} is quick. */
public final class Patching {
    private Patching() {}

    /** Checks that a list has the elements that a change takes out. */
    public static void checkFit(ListChange<?> change, List<?> list) {
        checkFit(change, list, 0, list.size());
    }

    /**
     * Returns a stretch of a list with changes made to it.
     *
     * @param changes ascending, and within the stretch as far as they are within the list
     * @param from the index in the list at which the stretch starts
     * @param size the size of the list
     */
    public static List<Object> patched(List<? extends ListChange<?>> changes, List<?> stretch, int from, int size) {
        List<Object> result = new ArrayList<>(stretch.size());
        int done = 0;
        for (ListChange<?> change : changes) {
            checkFit(change, stretch, from, size);
            result.addAll(stretch.subList(done, change.from() - from));
            result.addAll(change.after());
            done = change.to() - from;
        }
        result.addAll(stretch.subList(done, stretch.size()));
        return result;
    }

    private static void checkFit(ListChange<?> change, List<?> stretch, int from, int size) {
        if (change.from() > size) {
            throw misfit(change, "the list has only " + size + " elements");
        }
        List<?> before = change.before();
        int index = change.from();
        // A long change is compared in halves, quarters and so on, since equals skips what two lists share.
        for (int step = Integer.highestOneBit(before.size()); step >= Limits.MANY; step >>= 1) {
            if (step <= Math.min(before.size(), size - index)
                    && before.subList(0, step).equals(stretch.subList(index - from, index - from + step))) {
                before = before.subList(step, before.size());
                index += step;
            }
        }
        for (Object expected : before) {
            Object found = index < size ? stretch.get(index - from) : null;
            if (found != expected && !expected.equals(found)) {
                throw misfit(
                        change,
                        "it expects " + expected + " at index " + index + ", where the list "
                                + (index < size ? "has " + found : "ends"));
            }
            index++;
        }
    }

    private static IllegalArgumentException misfit(ListChange<?> change, String reason) {
        return new IllegalArgumentException("the change at index " + change.from() + " does not fit: " + reason);
    }
}
