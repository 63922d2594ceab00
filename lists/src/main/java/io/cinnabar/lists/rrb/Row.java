package io.cinnabar.lists.rrb;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.cinnabar.core.internal.Slots;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Neighbouring nodes on their way into new branches. Every branch but a bulk-loaded one is made here, so this class
 * alone decides between strict and relaxed. It takes sizes from the old parents, and never reads a child.
 */
final class Row {
    /** The shift of the branches that will hold the nodes. */
    private final int shift;

    private Object[] nodes;

    /** As in {@link Relaxed}. It is null for as long as every node but the last is full. */
    private int @Nullable [] ends;

    private int count;
    private int size;

    /** The row grows if it must. If the capacity is exact, a branch can take over its arrays. */
    Row(int shift, int capacity) {
        this.shift = shift;
        this.nodes = new Object[capacity];
    }

    int count() {
        return count;
    }

    int size() {
        return size;
    }

    Object node(int index) {
        return nodes[index];
    }

    @CanIgnoreReturnValue
    Row add(Object node, int nodeSize) {
        int[] table = makeRoom(1, true);
        size += nodeSize;
        if (table != null) {
            table[count] = size;
        }
        nodes[count++] = node;
        return this;
    }

    /** Adds the children from {@code from} up to {@code to} of a branch with this row's shift. */
    @CanIgnoreReturnValue
    Row addChildren(Object branch, int branchSize, int from, int to) {
        if (from >= to) {
            return this;
        }
        int[] table = makeRoom(to - from, !(branch instanceof Relaxed));
        int offset = size - Branches.start(branch, shift, from);
        size = offset + Branches.end(branch, branchSize, shift, to - 1);
        if (table != null) {
            int at = count - from;
            if (branch instanceof Relaxed relaxed) {
                int[] source = relaxed.ends();
                for (int i = from; i < to; i++) {
                    table[at + i] = offset + source[i];
                }
            } else {
                for (int i = from; i < to; i++) {
                    table[at + i] = offset + ((i + 1) << shift);
                }
                table[at + to - 1] = size;
            }
        }
        System.arraycopy(Branches.children(branch), from, nodes, count, to - from);
        count += to - from;
        return this;
    }

    /** Adds the nodes of another row with this shift. */
    @CanIgnoreReturnValue
    Row addAll(Row other) {
        for (int i = 0; i < other.count; i++) {
            add(other.nodes[i], other.start(i + 1) - other.start(i));
        }
        return this;
    }

    /** Adds elements as the fewest leaves that hold them, filled evenly. One leaf takes over the array. */
    void addLeaves(Object[] elements, int bits) {
        int leaves = (elements.length + (1 << bits) - 1) >> bits;
        for (int i = 0; i < leaves; i++) {
            int from = elements.length * i / leaves;
            int to = elements.length * (i + 1) / leaves;
            add(leaves == 1 ? elements : Slots.range(elements, from, to), to - from);
        }
    }

    /** Adds to the row above the fewest branches that hold these nodes, filled evenly. This row is used up. */
    void packInto(Row above, int bits) {
        int branches = (count + (1 << bits) - 1) >> bits;
        for (int i = 0, from = 0; i < branches; i++) {
            int to = i == branches - 1 ? count : from + (count - from) / (branches - i);
            above.add(branch(from, to), start(to) - start(from));
            from = to;
        }
    }

    /** Returns one branch of all the nodes. This row is used up. */
    Object toBranch() {
        return branch(0, count);
    }

    private Object branch(int from, int to) {
        boolean whole = to - from == nodes.length;
        Object[] children = whole ? nodes : Slots.range(nodes, from, to);
        int base = start(from);
        if (areFull(to - 1 - from, start(to - 1) - base) && !(nodes[to - 1] instanceof Relaxed)) {
            return children;
        }
        int[] table = table();
        if (!whole) {
            table = Arrays.copyOfRange(table, from, to);
            for (int i = 0; i < table.length && base != 0; i++) {
                table[i] -= base;
            }
        }
        return new Relaxed(children, table);
    }

    private int start(int index) {
        if (index == 0 || index == count) {
            return index == 0 ? 0 : size;
        }
        return ends == null ? index << shift : ends[index - 1];
    }

    /** Returns the table, if the row will need one once it has {@code more} nodes. */
    private int @Nullable [] makeRoom(int more, boolean allButLastAreFull) {
        if (count + more > nodes.length) {
            nodes = Arrays.copyOf(nodes, count + more);
            ends = ends == null ? null : Arrays.copyOf(ends, nodes.length);
        }
        return ends == null && allButLastAreFull && areFull(count, size) ? null : table();
    }

    private int[] table() {
        if (ends == null) {
            int[] table = new int[nodes.length];
            for (int i = 0; i < count; i++) {
                table[i] = start(i + 1);
            }
            ends = table;
        }
        return ends;
    }

    private boolean areFull(int nodeCount, int elements) {
        return shift <= Relaxed.MAX_STRICT_SHIFT && elements == (long) nodeCount << shift;
    }
}
