package io.cinnabar.core.iteration;

/** Walks the keys of entries, and gives their values without making an object for each. */
public abstract class KeyIterator<K> extends ReadOnlyIterator<K> {
    /** For subclasses. */
    protected KeyIterator() {}

    /** Returns the value of the key that {@code next} gave. Call it before any other method. */
    public abstract Object value();
}
