package io.cinnabar.sets;

import io.cinnabar.sets.adaptive.AdaptiveInvariants;
import io.cinnabar.sets.ints.IntEngineInvariants;

/** Checks the structure of an int set of any representation. */
public final class IntSetInvariants {
    private IntSetInvariants() {}

    public static void check(PersistentIntSet any) {
        if (any instanceof AdaptiveIntSet set) {
            AdaptiveInvariants.check(set.root);
        } else if (any instanceof AbstractListBitset<?> set) {
            IntEngineInvariants.check(set.layout(), set.cells);
        } else if (any instanceof TreeBitset set) {
            IntEngineInvariants.check(set.root);
        } else if (any instanceof Ranges set) {
            IntEngineInvariants.check(set.root);
        } else {
            IntEngineInvariants.check(((Diet) any).root);
        }
    }
}
