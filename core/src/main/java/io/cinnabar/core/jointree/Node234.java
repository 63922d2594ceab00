package io.cinnabar.core.jointree;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.nodes.Slots;
import org.jspecify.annotations.Nullable;

/**
 * A node of a 2-3-4 tree. This class is the 2-node, and each wider one extends the one before, so a search reads the
 * first item without asking which it has. Children and items alternate in ascending order: {@code child0, item0,
 * child1, item1…}. All the children of a node have the same height; at the bottom they are null.
 */
public class Node234 {
    final @Nullable Node234 child0;
    final Object item0;
    final @Nullable Node234 child1;

    Node234(@Nullable Node234 child0, Object item0, @Nullable Node234 child1) {
        this.child0 = child0;
        this.item0 = item0;
        this.child1 = child1;
    }

    static class Three extends Node234 {
        final Object item1;
        final @Nullable Node234 child2;

        Three(@Nullable Node234 c0, Object i0, @Nullable Node234 c1, Object i1, @Nullable Node234 c2) {
            super(c0, i0, c1);
            this.item1 = i1;
            this.child2 = c2;
        }
    }

    static final class Four extends Three {
        final Object item2;
        final @Nullable Node234 child3;

        Four(
                @Nullable Node234 c0,
                Object i0,
                @Nullable Node234 c1,
                Object i1,
                @Nullable Node234 c2,
                Object i2,
                @Nullable Node234 c3) {
            super(c0, i0, c1, i1, c2);
            this.item2 = i2;
            this.child3 = c3;
        }
    }

    /** Never stored: a subtree that has grown a level, whose item its parent must take in. */
    static final class Raised extends Node234 {
        Raised(@Nullable Node234 left, Object item, @Nullable Node234 right) {
            super(left, item, right);
        }
    }

    /** Never stored: a subtree that has lost a level, and is now just {@code child0}. */
    static final class Sunk extends Node234 {
        Sunk(@Nullable Node234 only) {
            super(only, Slots.NONE, null);
        }
    }

    /** Returns the number of items: 1, 2 or 3. */
    final int items() {
        return this instanceof Four ? 3 : this instanceof Three ? 2 : 1;
    }

    final Object item(int index) {
        return index == 0 ? item0 : index == 1 ? ((Three) this).item1 : ((Four) this).item2;
    }

    final @Nullable Node234 child(int index) {
        if (index < 2) {
            return index == 0 ? child0 : child1;
        }
        return index == 2 ? ((Three) this).child2 : ((Four) this).child3;
    }

    final Node234 withItem(int index, Object item) {
        Object i0 = index == 0 ? item : item0;
        if (!(this instanceof Three three)) {
            return new Node234(child0, i0, child1);
        }
        Object i1 = index == 1 ? item : three.item1;
        return this instanceof Four four
                ? new Four(child0, i0, child1, i1, three.child2, index == 2 ? item : four.item2, four.child3)
                : new Three(child0, i0, child1, i1, three.child2);
    }

    /** Replaces a child with one that may be raised or sunk. The result may be either in its turn. */
    final Node234 withChild(int index, @Nullable Node234 child) {
        if (child instanceof Raised) {
            return widened(index, child.child0, child.item0, child.child1);
        }
        return child instanceof Sunk ? refilled(index, child.child0) : withLevelChild(index, child);
    }

    private Node234 withLevelChild(int index, @Nullable Node234 child) {
        Node234 c0 = index == 0 ? child : child0;
        Node234 c1 = index == 1 ? child : child1;
        if (!(this instanceof Three three)) {
            return new Node234(c0, item0, c1);
        }
        Node234 c2 = index == 2 ? child : three.child2;
        return this instanceof Four four
                ? new Four(c0, item0, c1, three.item1, c2, four.item2, index == 3 ? child : four.child3)
                : new Three(c0, item0, c1, three.item1, c2);
    }

    /** Puts two children and an item in place of one child. A 4-node splits, and comes back raised. */
    final Node234 widened(int index, @Nullable Node234 left, Object item, @Nullable Node234 right) {
        if (this instanceof Four four) {
            Node234 low = new Node234(child0, item0, child1);
            Node234 high = new Node234(four.child2, four.item2, four.child3);
            return index < 2
                    ? new Raised(low.widened(index, left, item, right), four.item1, high)
                    : new Raised(low, four.item1, high.widened(index - 2, left, item, right));
        }
        if (this instanceof Three three) {
            return switch (index) {
                case 0 -> new Four(left, item, right, item0, child1, three.item1, three.child2);
                case 1 -> new Four(child0, item0, left, item, right, three.item1, three.child2);
                default -> new Four(child0, item0, child1, three.item1, left, item, right);
            };
        }
        return index == 0 ? new Three(left, item, right, item0, child1) : new Three(child0, item0, left, item, right);
    }

    /** Puts one child in place of an item and the two children beside it. A 2-node comes back sunk. */
    final Node234 narrowed(int index, @Nullable Node234 child) {
        if (this instanceof Four four) {
            return switch (index) {
                case 0 -> new Three(child, four.item1, four.child2, four.item2, four.child3);
                case 1 -> new Three(child0, item0, child, four.item2, four.child3);
                default -> new Three(child0, item0, child1, four.item1, child);
            };
        }
        if (this instanceof Three three) {
            return index == 0 ? new Node234(child, three.item1, three.child2) : new Node234(child0, item0, child);
        }
        return new Sunk(child);
    }

    /** Replaces a child with a tree that is a level too low, by hanging that tree on a sibling. */
    private Node234 refilled(int index, @Nullable Node234 low) {
        int between = Math.max(0, index - 1);
        Node234 sibling = requireNonNull(child(index == 0 ? 1 : between));
        Node234 pooled = index == 0
                ? sibling.widened(0, low, item0, sibling.child0)
                : sibling.widened(sibling.items(), sibling.child(sibling.items()), item(between), low);
        if (pooled instanceof Raised) {
            return withItem(between, pooled.item0)
                    .withLevelChild(between, pooled.child0)
                    .withLevelChild(between + 1, pooled.child1);
        }
        return narrowed(between, pooled);
    }
}
