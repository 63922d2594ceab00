package io.cinnabar.core.insertion;

import io.cinnabar.core.nodes.Sized;
import io.cinnabar.core.nodes.Update;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A root. An operation that changes nothing returns this form. */
abstract sealed class Form permits Flat, Indexed {
    /** Returns the value of a key, or null. */
    abstract @Nullable Object find(InsertionEngine engine, Object key);

    abstract boolean contains(InsertionEngine engine, Object key);

    /** Appends, changes or removes a key. With {@code toEnd}, which needs an update, one that stays goes last. */
    abstract Form put(InsertionEngine engine, Object key, @Nullable Update update, boolean toEnd);

    abstract Form remove(InsertionEngine engine, Object key);

    /** Returns the first or the last entry of a form that has any. */
    abstract Map.Entry<Object, Object> end(InsertionEngine engine, boolean last);

    /** O(n). Calls a function with each key and value, in order, for the new value, or null to drop the key. */
    abstract Sized<Form> rewrite(InsertionEngine engine, BiFunction<Object, Object, @Nullable Object> function);
}
