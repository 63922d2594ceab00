package io.cinnabar.lists;

/** The representations of {@link PersistentList} that can be empty, for choosing one at run time. */
public enum ListRepresentation {
    /** {@link RrbList}, the default. */
    RRB_LIST,
    /** {@link ConsList}. */
    CONS_LIST,
    /** {@link Cord}. */
    CORD,
    /** {@link RaList}. */
    RA_LIST;

    /** O(1). Returns the empty list. */
    public <E> PersistentList<E> empty() {
        return switch (this) {
            case RRB_LIST -> RrbList.empty();
            case CONS_LIST -> ConsList.empty();
            case CORD -> Cord.empty();
            case RA_LIST -> RaList.empty();
        };
    }
}
