package io.cinnabar.core.nodes;

/**
 * Insertion into the shortest arrays, which are all there is of a small container and the lowest nodes of a large trie.
 * Each result is spelled out, because an initialiser has a constant length and its stores need no write barrier: a
 * small map grows a quarter faster than by a copy and a shift. The slots are read first, since a bounds check between
 * the stores would bring the barriers back.
 */
final class SmallSlots {
    /** The longest arrays that {@link #withKey} and {@link #withPair} take. */
    static final int KEYS = 4;

    static final int PAIR_SLOTS = 6;

    private SmallSlots() {}

    static Object[] withKey(Object[] slots, int at, Object key) {
        if (slots.length == 0) {
            return new Object[] {key};
        }
        Object a = slots[0];
        if (slots.length == 1) {
            return at == 0 ? new Object[] {key, a} : new Object[] {a, key};
        }
        Object b = slots[1];
        if (slots.length == 2) {
            return switch (at) {
                case 0 -> new Object[] {key, a, b};
                case 1 -> new Object[] {a, key, b};
                default -> new Object[] {a, b, key};
            };
        }
        Object c = slots[2];
        if (slots.length == 3) {
            return switch (at) {
                case 0 -> new Object[] {key, a, b, c};
                case 1 -> new Object[] {a, key, b, c};
                case 2 -> new Object[] {a, b, key, c};
                default -> new Object[] {a, b, c, key};
            };
        }
        Object d = slots[3];
        return switch (at) {
            case 0 -> new Object[] {key, a, b, c, d};
            case 1 -> new Object[] {a, key, b, c, d};
            case 2 -> new Object[] {a, b, key, c, d};
            case 3 -> new Object[] {a, b, c, key, d};
            default -> new Object[] {a, b, c, d, key};
        };
    }

    /** The length and the index must be even. */
    static Object[] withPair(Object[] slots, int at, Object key, Object value) {
        if (slots.length == 0) {
            return new Object[] {key, value};
        }
        Object a = slots[0];
        Object b = slots[1];
        if (slots.length == 2) {
            return at == 0 ? new Object[] {key, value, a, b} : new Object[] {a, b, key, value};
        }
        Object c = slots[2];
        Object d = slots[3];
        if (slots.length == 4) {
            return switch (at) {
                case 0 -> new Object[] {key, value, a, b, c, d};
                case 2 -> new Object[] {a, b, key, value, c, d};
                default -> new Object[] {a, b, c, d, key, value};
            };
        }
        Object e = slots[4];
        Object f = slots[5];
        return switch (at) {
            case 0 -> new Object[] {key, value, a, b, c, d, e, f};
            case 2 -> new Object[] {a, b, key, value, c, d, e, f};
            case 4 -> new Object[] {a, b, c, d, key, value, e, f};
            default -> new Object[] {a, b, c, d, e, f, key, value};
        };
    }
}
