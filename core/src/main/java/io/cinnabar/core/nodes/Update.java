package io.cinnabar.core.nodes;

import static java.util.Objects.requireNonNull;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What to store under one key, decided where the engine's single descent ends. A set passes no update: its value is its
 * key, and a key that is present stays.
 */
public final class Update {
    private final @Nullable Object initial;

    /** Null to store the initial value either way, which spares the commonest update an object. */
    private final @Nullable UnaryOperator<Object> change;

    private boolean found;

    /**
     * Makes an update for one use.
     *
     * @param initial the value for a key that is absent, or null to leave it absent
     * @param change the new value for a key that is present, given its old one
     */
    public Update(@Nullable Object initial, UnaryOperator<Object> change) {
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

    /** Returns the value to add for an absent key, or null to add nothing. */
    public static @Nullable Object ifAbsent(@Nullable Update update, Object key) {
        return update == null ? key : update.initial;
    }

    /** Returns the value that replaces {@code old}. */
    public static Object ifPresent(@Nullable Update update, Object old) {
        if (update == null) {
            return old;
        }
        update.found = true;
        return update.change == null ? requireNonNull(update.initial) : update.change.apply(old);
    }

    /** Returns whether the key was present, which tells a map whether it has grown. */
    public boolean found() {
        return found;
    }
}
