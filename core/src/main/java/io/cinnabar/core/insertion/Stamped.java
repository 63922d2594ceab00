package io.cinnabar.core.insertion;

/**
 * A map's key and value, with their stamp. The first 2<sup>32</sup> stamps fit an {@code int}, which keeps this object
 * at 24 bytes and not 32.
 */
sealed class Stamped {
    final Object key;
    final Object value;
    private final int low;

    private Stamped(Object key, Object value, long stamp) {
        this.key = key;
        this.value = value;
        this.low = (int) stamp;
    }

    static Stamped of(Object key, Object value, long stamp) {
        return stamp >>> Integer.SIZE == 0 ? new Stamped(key, value, stamp) : new Late(key, value, stamp);
    }

    long stamp() {
        return Integer.toUnsignedLong(low);
    }

    private static final class Late extends Stamped {
        private final long stamp;

        Late(Object key, Object value, long stamp) {
            super(key, value, stamp);
            this.stamp = stamp;
        }

        @Override
        long stamp() {
            return stamp;
        }
    }
}
