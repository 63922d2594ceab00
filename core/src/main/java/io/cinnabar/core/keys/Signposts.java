package io.cinnabar.core.keys;

import org.jspecify.annotations.Nullable;

/**
 * The {@link Ordinals} of a branch's keys, which lead a search to the right child without a read of any key. The first
 * key has none, since whatever is below the second belongs to the first child.
 */
public final class Signposts {
    /** Ascending from index 1 on. */
    private final long[] ordinals;

    /** For strings, what they all start with, and their ordinals leave out. Otherwise null. */
    private final @Nullable String prefix;

    private Signposts(long[] ordinals, @Nullable String prefix) {
        this.ordinals = ordinals;
        this.prefix = prefix;
    }

    /** Returns the signposts of ascending keys, or null if they have no ordinals, or too few that differ to help. */
    public static @Nullable Signposts of(Order order, Object[] keys) {
        int last = keys.length - 1;
        if (!order.isNatural() || last < 2) {
            return null;
        }
        String prefix = keys[1] instanceof String low && keys[last] instanceof String high
                ? low.substring(0, Ordinals.commonLength(low, high, low.length()))
                : null;
        if (prefix == null && Ordinals.of(keys[1]) == Ordinals.NONE) {
            return null;
        }
        long[] ordinals = new long[keys.length];
        int ties = 0;
        for (int i = 1; i <= last; i++) {
            if (keys[i].getClass() != keys[1].getClass()) {
                return null;
            }
            ordinals[i] = prefix == null ? Ordinals.of(keys[i]) : Ordinals.ofText((String) keys[i], prefix.length());
            ties += i > 1 && ordinals[i] == ordinals[i - 1] ? 1 : 0;
        }
        return 3 * ties > last ? null : new Signposts(ordinals, prefix);
    }

    /**
     * Returns the index of the last key that is not greater than the one sought, and 0 if there is none; or -1 if the
     * key is not of a kind that these signposts know.
     *
     * @param ordinal the key's {@link Order#ordinal}
     */
    public int floor(Object[] keys, Object key, long ordinal) {
        int at = ordinals.length - 1;
        long sought = ordinal;
        if (prefix != null && key instanceof String text) {
            if (!text.startsWith(prefix)) {
                return text.compareTo(prefix) < 0 ? 0 : at;
            }
            sought = Ordinals.ofText(text, prefix.length());
        } else if (ordinal == Ordinals.NONE) {
            return -1;
        }
        while (at > 0 && ordinals[at] > sought) {
            at--;
        }
        while (at > 0 && ordinals[at] == sought && Order.NATURAL.compare(key, keys[at]) < 0) {
            at--;
        }
        return at;
    }
}
