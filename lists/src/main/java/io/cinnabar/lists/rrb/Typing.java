package io.cinnabar.lists.rrb;

import io.cinnabar.core.nodes.Slots;
import org.jspecify.annotations.Nullable;

/**
 * Elements that were inserted one after another at the cursor of a {@link Focus}, as a chain from the newest. One more
 * costs one small object, and taking it back costs none. Any other edit first gathers them into the focus, whose buffer
 * always has room for them.
 */
public final class Typing extends Middle {
    final Focus focus;

    /** The version before this one: the focus, or more typing at it. */
    final Middle previous;

    final Object element;

    Typing(Focus focus, Middle previous, Object element) {
        super(previous.bits, previous.size + 1);
        this.focus = focus;
        this.previous = previous;
        this.element = element;
    }

    /** O(1). Inserts an element. Returns null unless the last edit ended at that index, and left room. */
    public static @Nullable Middle continued(Middle middle, int index, Object element) {
        Focus focus = middle instanceof Typing typing ? typing.focus : middle instanceof Focus own ? own : null;
        if (focus == null) {
            return null;
        }
        int count = middle.size - focus.size;
        return index == focus.cursor + count && focus.buffer.length + count < middle.width()
                ? new Typing(focus, middle, element)
                : null;
    }

    @Override
    public Object get(int index) {
        if (!Buffers.holds(focus.cursor, count(), index)) {
            return focus.get(Buffers.below(focus.cursor, count(), index));
        }
        Typing typed = this;
        for (int at = cursor() - 1; at > index; at--) {
            typed = (Typing) typed.previous;
        }
        return typed.element;
    }

    @Override
    public Object[] chunkAt(int index) {
        return index == focus.start ? gathered().buffer : focus.chunkAt(Buffers.below(focus.start, count(), index));
    }

    @Override
    public RrbTree settled() {
        return gathered().settled();
    }

    @Override
    public Middle withElement(int index, Object element) {
        return gathered().withElement(index, element);
    }

    @Override
    public Middle spliced(int from, int to, Object[] inserted) {
        return inserted.length == 0 && to == cursor() && from == to - 1
                ? previous
                : gathered().spliced(from, to, inserted);
    }

    private int count() {
        return size - focus.size;
    }

    private int cursor() {
        return focus.cursor + count();
    }

    private Focus gathered() {
        Object[] old = focus.buffer;
        int before = focus.cursor - focus.start;
        int end = before + count();
        Object[] buffer = Slots.range(old, 0, old.length + count());
        System.arraycopy(old, before, buffer, end, old.length - before);
        for (Middle version = this; version instanceof Typing typed; version = typed.previous) {
            buffer[--end] = typed.element;
        }
        return new Focus(focus.tree, focus.start, buffer, cursor());
    }
}
