package io.cinnabar.forms;

import java.io.Serial;
import org.jspecify.annotations.Nullable;

/** Something wrong at one place in a draft. */
public final class Fault extends IllegalArgumentException {
    @Serial
    private static final long serialVersionUID = 1;

    private final int index;
    private final @Nullable String key;

    Fault(String message, int index) {
        super(message);
        this.index = index;
        this.key = null;
    }

    Fault(String message, @Nullable Object key) {
        super(message);
        this.index = -1;
        this.key = String.valueOf(key);
    }

    /** Returns the place in an array, or -1. */
    public int index() {
        return index;
    }

    /** Returns the place in an object, or null. */
    public @Nullable String key() {
        return key;
    }
}
