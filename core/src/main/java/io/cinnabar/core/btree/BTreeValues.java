package io.cinnabar.core.btree;

import io.cinnabar.core.nodes.Slots;
import java.util.function.BinaryOperator;

/** Replaces the values of a map's tree, and keeps its shape. */
public final class BTreeValues {
    private BTreeValues() {}

    /** O(n). Calls a function with each key and value, in order. Shares every subtree in which no value changes. */
    public static Object map(Object node, BinaryOperator<Object> function) {
        if (!(node instanceof Branch branch)) {
            return Slots.mapValues((Object[]) node, 0, function);
        }
        Object[] children = new Object[branch.children.length];
        boolean changed = false;
        for (int i = 0; i < children.length; i++) {
            children[i] = map(branch.children[i], function);
            changed |= children[i] != branch.children[i];
        }
        return changed ? branch.withSameKeys(children, branch.size) : branch;
    }
}
