package io.cinnabar.core.keys;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.errors.Errors;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * The order of a sorted container.
 *
 * @param comparator null for the natural order
 */
public record Order(@Nullable Comparator<Object> comparator) {
    /** The order of {@link Comparable}. */
    public static final Order NATURAL = new Order(null);

    /** Returns the order of a comparator that a user supplied, which must not be null. */
    public static Order of(Comparator<?> comparator) {
        return ofNullable(requireNonNull(comparator, "order"));
    }

    /** Returns the order of a comparator as {@link java.util.SortedSet#comparator} reports it. */
    @SuppressWarnings("unchecked")
    public static Order ofNullable(@Nullable Comparator<?> comparator) {
        return comparator == null || comparator.equals(Comparator.naturalOrder())
                ? NATURAL
                : new Order((Comparator<Object>) comparator);
    }

    /**
     * Compares two keys. The commonest classes are named so that their comparison is inlined even in a program that
     * sends many key types through this one call site.
     */
    @SuppressWarnings("unchecked")
    public int compare(Object left, Object right) {
        if (comparator != null) {
            return comparator.compare(left, right);
        }
        if (left instanceof Integer number) {
            return Integer.compare(number, (Integer) right);
        }
        if (left instanceof String text) {
            return text.compareTo((String) right);
        }
        return ((Comparable<Object>) left).compareTo(right);
    }

    /** Returns whether this is the order of {@link Comparable}. */
    public boolean isNatural() {
        return comparator == null;
    }

    /** Throws what comparing this key would throw. For a container's first key, which meets no other. */
    public void checkComparable(Object key) {
        var unused = compare(key, key);
    }

    /**
     * Searches a node's ascending entries of {@code stride} slots, from the entry {@code from} on. Returns the key's
     * entry number or, if it is absent, the complement ({@code ~}) of the number that it would have.
     */
    public int search(Object[] slots, int from, int stride, Object key) {
        return search(slots, from, stride, key, ordinal(key));
    }

    /** Returns what lets {@link #search(Object[], int, int, Object, long)} skip keys without comparing them. */
    public long ordinal(Object key) {
        return comparator == null ? Ordinals.of(key) : Ordinals.NONE;
    }

    /** Like {@link #search(Object[], int, int, Object)}, for a descent that asks for the key's ordinal once. */
    public int search(Object[] slots, int from, int stride, Object key, long ordinal) {
        int at = slots.length - stride;
        int start = from << (stride - 1);
        if (ordinal == Ordinals.NONE || at < start) {
            return bisect(slots, from, at >> (stride - 1), stride, key);
        }
        // A scan mispredicts one branch, where bisecting mispredicts every other one. It starts from the greatest key
        // because ids and times mostly arrive in ascending order.
        long other = Ordinals.of(slots[at]);
        while (other > ordinal && at > start) {
            at -= stride;
            other = Ordinals.of(slots[at]);
        }
        int entry = at >> (stride - 1);
        if (other != ordinal && slots[at].getClass() == key.getClass()) {
            return other > ordinal ? ~entry : ~(entry + 1);
        }
        int side = compare(key, slots[at]);
        return side == 0 ? entry : side > 0 ? ~(entry + 1) : bisect(slots, from, entry - 1, stride, key);
    }

    private int bisect(Object[] slots, int from, int last, int stride, Object key) {
        int low = from;
        int high = last;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int side = compare(key, slots[middle << (stride - 1)]);
            if (side > 0) {
                low = middle + 1;
            } else if (side < 0) {
                high = middle - 1;
            } else {
                return middle;
            }
        }
        return ~low;
    }

    /**
     * O(n log n), or O(n) if they ascend or descend already. Returns the keys in ascending order, with the first of any
     * that are equal. The argument is used up.
     */
    public Object[] sortDistinct(Object[] keys) {
        return isNatural() && TicketSort.suits(keys, 1) ? TicketSort.sortDistinct(keys, 1) : mergeDistinct(keys);
    }

    /** Like {@link #sortDistinct}, in O(n log k) for keys that come as k ascending runs. */
    public Object[] mergeDistinct(Object[] keys) {
        if (keys.length == 0) {
            return keys;
        }
        checkComparable(keys[0]);
        Arrays.sort(keys, comparator);
        int count = 1;
        for (int i = 1; i < keys.length; i++) {
            if (compare(keys[count - 1], keys[i]) != 0) {
                keys[count++] = keys[i];
            }
        }
        return count == keys.length ? keys : Arrays.copyOf(keys, count);
    }

    /** O(n log n). Sorts pairs of slots by their keys. Of equal keys it keeps the first, with the last one's value. */
    public Object[] sortPairs(Object[] pairs) {
        if (isNatural() && TicketSort.suits(pairs, 2)) {
            return TicketSort.sortDistinct(pairs, 2);
        }
        record Item(Object key, Object value) {}
        Item[] items = new Item[pairs.length / 2];
        Arrays.setAll(items, i -> new Item(pairs[2 * i], pairs[2 * i + 1]));
        if (items.length > 0) {
            checkComparable(pairs[0]);
        }
        Arrays.sort(items, (left, right) -> compare(left.key(), right.key()));
        Object[] sorted = new Object[pairs.length];
        int used = 0;
        for (Item item : items) {
            if (used == 0 || compare(sorted[used - 2], item.key()) != 0) {
                sorted[used] = item.key();
                used += 2;
            }
            sorted[used - 1] = item.value();
        }
        return used == sorted.length ? sorted : Arrays.copyOf(sorted, used);
    }

    /** Throws if an end of a range is null, or the range is reversed. */
    public void checkRange(Object from, Object to) {
        if (compare(requireNonNull(from, "from"), requireNonNull(to, "to")) > 0) {
            throw Errors.reversedRange(from, to);
        }
    }

    /** O(n). Throws unless the keys ascend strictly. */
    public void checkAscending(Object[] keys) {
        if (keys.length > 0) {
            checkComparable(keys[0]);
        }
        for (int i = 1; i < keys.length; i++) {
            if (compare(keys[i - 1], keys[i]) >= 0) {
                throw new IllegalArgumentException("the input is not strictly ascending: " + keys[i - 1]
                        + " comes before " + keys[i] + ", at index " + i);
            }
        }
    }
}
