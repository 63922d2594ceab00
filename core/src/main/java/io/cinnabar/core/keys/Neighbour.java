package io.cinnabar.core.keys;

/** Which key near a given one a navigation method wants. */
public enum Neighbour {
    LOWER(true, false),
    FLOOR(true, true),
    CEILING(false, true),
    HIGHER(false, false);

    /** Whether it looks among the smaller keys. */
    public final boolean below;

    /** Whether the given key itself will do. */
    public final boolean inclusive;

    Neighbour(boolean below, boolean inclusive) {
        this.below = below;
        this.inclusive = inclusive;
    }

    /** Returns the neighbour's index, which may be out of bounds, from a result in the form of {@link Order#search}. */
    public int index(int position) {
        if (position < 0) {
            return below ? ~position - 1 : ~position;
        }
        return inclusive ? position : below ? position - 1 : position + 1;
    }
}
