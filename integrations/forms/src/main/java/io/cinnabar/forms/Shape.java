package io.cinnabar.forms;

/** What a container looks like in JSON. Each shape behaves as the JDK type that its comment names. */
public enum Shape {
    /** A {@code List<E>}. */
    ELEMENTS,
    /** A {@code List<Integer>}, in which a pair stands for a run. */
    RUNS,
    /** A {@code List<Map.Entry<K, V>>}. */
    ENTRIES,
    /** A {@code List<Placed<R, V>>}. */
    PLACES,
    /** A {@code List<List<E>>}. */
    ROWS,
    /** One of the inner lists of {@link #ROWS} and {@link #GROUPS}. */
    ROW,
    /** A {@code Map<K, V>}. */
    MAP,
    /** A {@code Map<K, List<V>>}. */
    GROUPS,
    /** A {@code String}. */
    TEXT,
    /** It has no JSON. */
    NONE;

    /** Returns whether this is an object of keys and values. */
    public boolean isKeyed() {
        return this == MAP || this == GROUPS;
    }

    /** Returns whether this holds inner lists. */
    public boolean hasRows() {
        return this == ROWS || this == GROUPS;
    }

    /** Returns whether Jackson is given another collection or map to write, in place of the container. */
    public boolean hasStandIn() {
        return hasRows() || this == ENTRIES || this == PLACES;
    }
}
