package io.cinnabar.core.keys;

import io.cinnabar.core.nodes.Slots;
import java.util.Arrays;

/**
 * Sorts entries whose keys are {@code Integer}s or {@code String}s by way of {@code long} tickets, which follows no
 * pointer and calls no comparator. A ticket is a key's leading bits above its entry's number, so equal keys stay in
 * order. Building a map of 100,000 is about four times as fast for it.
 */
final class TicketSort {
    private final Object[] slots;
    private final int stride;
    private final long[] tickets;

    /** The low bits of a ticket, which number its entry. */
    private final int numberBits;

    private final Object[] sorted;
    private int used;

    private TicketSort(Object[] slots, int stride) {
        this.slots = slots;
        this.stride = stride;
        this.tickets = new long[slots.length / stride];
        this.numberBits = Integer.SIZE - Integer.numberOfLeadingZeros(tickets.length);
        this.sorted = new Object[slots.length];
    }

    static boolean suits(Object[] slots, int stride) {
        boolean texts = slots.length > 0 && slots[0] instanceof String;
        for (int at = 0; at < slots.length; at += stride) {
            if (texts ? !(slots[at] instanceof String) : !(slots[at] instanceof Integer)) {
                return false;
            }
        }
        return slots.length > 0 && !(texts && isInOrder(slots, stride));
    }

    /**
     * Returns whether strings ascend or descend. The JDK then sorts them in O(n), which their tickets might not allow.
     */
    private static boolean isInOrder(Object[] slots, int stride) {
        boolean ascends = true;
        boolean descends = true;
        for (int at = stride; at < slots.length && (ascends || descends); at += stride) {
            int side = ((String) slots[at - stride]).compareTo((String) slots[at]);
            ascends &= side <= 0;
            descends &= side > 0;
        }
        return ascends || descends;
    }

    /** Of equal keys it keeps the first, with the last one's value. */
    static Object[] sortDistinct(Object[] slots, int stride) {
        return new TicketSort(slots, stride).run();
    }

    private Object[] run() {
        for (int i = 0; i < tickets.length; i++) {
            Object key = slots[i * stride];
            long bits = key instanceof String text ? leadingBits(text) : (long) (Integer) key << Integer.SIZE;
            tickets[i] = (bits >> numberBits << numberBits) | i;
        }
        Arrays.sort(tickets);
        for (int from = 0, to = 1; from < tickets.length; from = to++) {
            while (to < tickets.length && tickets[to] >> numberBits == tickets[from] >> numberBits) {
                to++;
            }
            if (to - from > 1 && slots[0] instanceof String) {
                addTexts(from, to);
            } else {
                add(slotOf(from), slotOf(to - 1));
            }
        }
        return used == sorted.length ? sorted : Arrays.copyOf(sorted, used);
    }

    /** Returns a byte for each of the first characters. One that needs more ends them, as the greatest byte. */
    private static long leadingBits(String text) {
        long bits = 0;
        int character = 0;
        for (int i = 0; i < Math.min(text.length(), Long.BYTES) && character < 0xFF; i++) {
            character = Math.min(text.charAt(i), 0xFF);
            bits |= (long) character << (Long.SIZE - Byte.SIZE * (i + 1));
        }
        return bits ^ Long.MIN_VALUE;
    }

    /** Adds the entries of tickets whose strings start alike. */
    private void addTexts(int from, int to) {
        record Text(String key, int slot) {}
        Text[] texts = new Text[to - from];
        Arrays.setAll(texts, i -> new Text((String) slots[slotOf(from + i)], slotOf(from + i)));
        Arrays.sort(texts, (left, right) -> left.key().compareTo(right.key()));
        for (int first = 0, end = 1; first < texts.length; first = end++) {
            while (end < texts.length && texts[end].key().equals(texts[first].key())) {
                end++;
            }
            add(texts[first].slot(), texts[end - 1].slot());
        }
    }

    private int slotOf(int ticket) {
        return (int) (tickets[ticket] & ((1L << numberBits) - 1)) * stride;
    }

    private void add(int firstSlot, int lastSlot) {
        Slots.setEntry(sorted, used, stride, slots[firstSlot], slots[lastSlot + stride - 1]);
        used += stride;
    }
}
