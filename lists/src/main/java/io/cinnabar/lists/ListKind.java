package io.cinnabar.lists;

/** Every class of list. The names of the constants are part of the serialized form. */
enum ListKind {
    RRB_LIST(8),
    CONS_LIST(28),
    CORD(8),
    RA_LIST(16),
    ONE_OR_MORE(28),
    ASSOC_LIST(28),
    KV_LIST(36);

    /** The least that an element takes while a list is loaded: in the list, and in the array that it comes from. */
    final int bytesEach;

    ListKind(int bytesEach) {
        this.bytesEach = bytesEach;
    }

    PersistentList<?> copyOf(Iterable<?> elements) {
        return switch (this) {
            case RRB_LIST -> RrbList.copyOf(elements);
            case CONS_LIST -> ConsList.copyOf(elements);
            case CORD -> Cord.copyOf(elements);
            case RA_LIST -> RaList.copyOf(elements);
            case ONE_OR_MORE -> OneOrMore.copyOf(elements);
            case ASSOC_LIST -> AssocList.empty().adopt(elements);
            case KV_LIST -> KvList.empty().adopt(elements);
        };
    }
}
