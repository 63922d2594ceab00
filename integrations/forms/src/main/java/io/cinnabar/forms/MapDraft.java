package io.cinnabar.forms;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The draft of whatever is an object in JSON. It holds the changes, and looks up the rest in an old map. */
final class MapDraft extends AbstractMap<Object, Object> implements Draft {
    private final Class<?> type;
    private final Map<Object, ?> old;
    private final boolean hasRows;
    private final Map<Object, Object> changes;
    private boolean sealed;

    MapDraft(Class<?> type, Map<Object, ?> old, boolean hasRows) {
        this.type = type;
        this.old = old;
        this.hasRows = hasRows;
        this.changes =
                old instanceof SortedMap<Object, ?> sorted ? new TreeMap<>(sorted.comparator()) : new LinkedHashMap<>();
    }

    @Override
    public void seal() {
        sealed = true;
    }

    /** Returns the value that a new one is merged into. An old row is copied, since a deserializer may add to it. */
    @Override
    public @Nullable Object get(Object key) {
        Object value = changes.get(key);
        if (value == null) {
            value = old.get(key);
            if (hasRows && value != null) {
                value = new ArrayList<Object>((Collection<?>) value);
                changes.put(key, value);
            }
        }
        return value;
    }

    @Override
    public @Nullable Object put(Object key, Object value) {
        if (sealed) {
            throw Draft.tooLate(type);
        }
        return changes.put(key, value);
    }

    @Override
    public Set<Entry<Object, Object>> entrySet() {
        return changes.entrySet();
    }
}
