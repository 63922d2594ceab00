package io.cinnabar.sets.linked;

import io.cinnabar.core.keys.Order;
import io.cinnabar.core.nodes.Cell;
import io.cinnabar.core.nodes.Merge;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Set algebra on two sorted linked lists, in one pass that ends where they share their cells. */
public final class CellMerge {
    private CellMerge() {}

    /** Returns the result, which is {@code left} itself if it has the same elements. */
    public static <E> @Nullable Cell<E> merge(
            Order order, @Nullable Cell<E> left, @Nullable Cell<E> right, Merge merge) {
        List<E> front = new ArrayList<>();
        boolean changed = false;
        Cell<E> a = left;
        Cell<E> b = right;
        while (a != null && b != null && a != b) {
            int side = order.compare(a.head, b.head);
            boolean keeps = merge.keeps(side <= 0, side >= 0);
            if (keeps) {
                front.add(side > 0 ? b.head : a.head);
            }
            changed |= keeps == (side > 0);
            a = side <= 0 ? a.tail : a;
            b = side >= 0 ? b.tail : b;
        }
        Cell<E> rest = merge.rest(a, b);
        return !changed && rest == a ? left : Cell.prepend(front.toArray(), front.size(), rest);
    }
}
