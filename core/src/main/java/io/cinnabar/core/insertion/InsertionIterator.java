package io.cinnabar.core.insertion;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.iteration.KeyIterator;
import io.cinnabar.core.nodes.Slots;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Walks either form from the first key to the last. One class for both lets the JIT keep it in registers. */
final class InsertionIterator<K> extends KeyIterator<K> {
    /** Null in a flat form. */
    private final @Nullable Walk walk;

    /** Whether the slots are {@link Stamped} entries. If not, an entry takes a step's worth of them. */
    private final boolean wrapped;

    private final int step;
    private Object[] slots;
    private int at;

    InsertionIterator(Form form, int stride) {
        walk = form instanceof Indexed indexed ? new Walk(indexed) : null;
        wrapped = walk != null && stride == 2;
        step = wrapped ? 1 : stride;
        slots = form instanceof Flat flat ? flat.slots : Slots.NONE;
    }

    @Override
    public boolean hasNext() {
        if (at < slots.length) {
            return true;
        }
        if (walk == null) {
            return false;
        }
        slots = walk.advance();
        at = 0;
        return slots.length > 0;
    }

    @Override
    public K next() {
        if (at >= slots.length && !hasNext()) {
            throw new NoSuchElementException();
        }
        Object slot = slots[at];
        at += step;
        return Elements.cast(wrapped ? ((Stamped) slot).key : slot);
    }

    @Override
    public Object value() {
        return wrapped ? ((Stamped) slots[at - 1]).value : slots[at - 1];
    }

    /** Passes over some keys that there are, a leaf at a time. */
    void skip(int count) {
        for (int rest = count; rest > 0 && hasNext(); ) {
            int passed = Math.min(rest, (slots.length - at) / step);
            at += passed * step;
            rest -= passed;
        }
    }

    /** Visits the leaves. */
    private static final class Walk {
        private final Object[][] parents;
        private final int[] nextAt;
        private int depth;

        /** The nodes of one branch, and the index of the next. */
        private Object[] siblings;

        private int next;
        private @Nullable StampNode tail;

        Walk(Indexed form) {
            int levels = form.body == null ? 0 : form.body.shift / StampNode.BITS;
            parents = new Object[levels][];
            nextAt = new int[levels];
            siblings = form.body == null ? Slots.NONE : new Object[] {form.body};
            tail = form.lastBlock();
        }

        /** Returns the next items, which are none at the end. */
        Object[] advance() {
            while (next == siblings.length) {
                if (depth == 0) {
                    StampNode rest = tail;
                    tail = null;
                    return rest == null ? Slots.NONE : rest.slots;
                }
                siblings = parents[--depth];
                next = nextAt[depth];
            }
            StampNode node = (StampNode) siblings[next++];
            for (; node.shift > 0; node = node.child(0)) {
                parents[depth] = siblings;
                nextAt[depth++] = next;
                siblings = node.slots;
                next = 1;
            }
            return node.slots;
        }
    }
}
