package io.cinnabar.core.nodes;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What to store under one key, decided where the engine's single descent ends. A set passes no update: its value is its
 * key, and a key that is present stays.
 */
public final class Update {
    /** Removes a key. It is shared, and so does not record what it finds. */
    public static final Update REMOVAL = new Update(null, old -> null);

    private final @Nullable Object initial;

    /** Null to store the initial value either way, which spares the commonest update an object. */
    private final @Nullable Function<Object, @Nullable Object> change;

    private boolean found;
    private boolean removed;

    /**
     * Makes an update for one use.
     *
     * @param initial the value for a key that is absent, or null to leave it absent
     * @param change the new value for a key that is present, given its old one, or null to remove the key
     */
    public Update(@Nullable Object initial, Function<Object, @Nullable Object> change) {
        this.initial = initial;
        this.change = change;
    }

    /** Makes the update that stores a value whether or not its key is present. */
    public Update(Object value) {
        this.initial = value;
        this.change = null;
    }

    /** Returns the update that stores a value whether or not its key is present: none, if entries have one slot. */
    public static @Nullable Update storing(int stride, Object value) {
        return stride == 1 ? null : new Update(value);
    }

    /** Like the constructor, but the value for an absent key is made only if the key is absent. */
    public static Update altering(Absent initial, Function<Object, @Nullable Object> change) {
        return new Update(new Deferred(initial), change);
    }

    /** Returns the value to add for an absent key, or null to add nothing. */
    public static @Nullable Object ifAbsent(@Nullable Update update, Object key) {
        if (update == null) {
            return key;
        }
        return update.change != null && update.initial instanceof Deferred deferred
                ? deferred.initial().value()
                : update.initial;
    }

    /** Returns the value that replaces {@code old}, or null to remove its key. */
    public static @Nullable Object replacing(@Nullable Update update, Object old) {
        if (update == null) {
            return old;
        }
        if (update == REMOVAL) {
            return null;
        }
        update.found = true;
        if (update.change == null) {
            return update.initial;
        }
        Object value = update.change.apply(old);
        update.removed = value == null;
        return value;
    }

    /** Returns the value that it stores whatever it finds, or null if that depends. */
    public @Nullable Object constant() {
        return change == null ? initial : null;
    }

    /** Returns whether the key was present. */
    public boolean found() {
        return found;
    }

    /** Returns the new size of a container that this update has changed. */
    public long sizeAfter(int size) {
        return !found ? size + 1L : removed ? size - 1 : size;
    }

    /** Makes the value of a key that is absent. */
    @FunctionalInterface
    public interface Absent {
        /** Returns the value, or null to leave the key absent. */
        @Nullable
        Object value();
    }

    /** It stands in for the initial value, because one more field would add a third to every update. */
    private record Deferred(Absent initial) {}
}
