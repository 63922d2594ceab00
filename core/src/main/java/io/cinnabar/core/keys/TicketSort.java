package io.cinnabar.core.keys;

import io.cinnabar.core.nodes.Slots;
import java.util.Arrays;

/**
 * Sorts entries whose keys are strings, or have {@link Ordinals}, by way of {@code long} tickets, which follows no
 * pointer and calls no comparator. A ticket is a key's leading bits, less those that all the keys share, above its
 * entry's number, so equal keys stay in order. Building a map of 100,000 integers is about four times as fast for it.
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
        if (slots.length == 0 || !(slots[0] instanceof String || Ordinals.of(slots[0]) != Ordinals.NONE)) {
            return false;
        }
        for (int at = stride; at < slots.length; at += stride) {
            if (slots[at].getClass() != slots[0].getClass()) {
                return false;
            }
        }
        return !(slots[0] instanceof String && isInOrder(slots, stride));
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
        int prefix = slots[0] instanceof String ? commonPrefix() : 0;
        long differences = 0;
        for (int i = 0; i < tickets.length; i++) {
            Object key = slots[i * stride];
            tickets[i] = key instanceof String text ? Ordinals.ofText(text, prefix) : Ordinals.of(key);
            long offset = tickets[i] - tickets[0];
            boolean overflows = ((tickets[i] ^ tickets[0]) & (offset ^ tickets[i])) < 0;
            differences |= overflows ? -1 : offset ^ (offset >> (Long.SIZE - 1));
        }
        int spare = Long.numberOfLeadingZeros(differences) - 1;
        long origin = spare < 0 ? 0 : tickets[0];
        for (int i = 0; i < tickets.length; i++) {
            tickets[i] = ((tickets[i] - origin) << Math.max(0, spare) >> numberBits << numberBits) | i;
        }
        Arrays.sort(tickets);
        for (int from = 0, to = 1; from < tickets.length; from = to++) {
            while (to < tickets.length && tickets[to] >> numberBits == tickets[from] >> numberBits) {
                to++;
            }
            if (to - from > 1) {
                addTied(from, to);
            } else {
                add(slotOf(from), slotOf(from));
            }
        }
        return used == sorted.length ? sorted : Arrays.copyOf(sorted, used);
    }

    /** Returns the number of characters that all the strings start with. */
    private int commonPrefix() {
        String first = (String) slots[0];
        int length = first.length();
        for (int at = stride; at < slots.length && length > 0; at += stride) {
            length = Ordinals.commonLength(first, (String) slots[at], length);
        }
        return length;
    }

    /** Adds the entries of tickets whose keys have the same leading bits. */
    private void addTied(int from, int to) {
        record Tied(Object key, int slot) {}
        Tied[] tied = new Tied[to - from];
        Arrays.setAll(tied, i -> new Tied(slots[slotOf(from + i)], slotOf(from + i)));
        Arrays.sort(tied, (left, right) -> Order.NATURAL.compare(left.key(), right.key()));
        for (int first = 0, end = 1; first < tied.length; first = end++) {
            while (end < tied.length && tied[end].key().equals(tied[first].key())) {
                end++;
            }
            add(tied[first].slot(), tied[end - 1].slot());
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
