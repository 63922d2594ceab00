package io.cinnabar.lists;

/** Every class of list. The names of the constants are part of the serialized form. */
enum ListKind {
    RRB_LIST,
    CONS_LIST,
    CORD,
    RA_LIST,
    ONE_OR_MORE,
    ASSOC_LIST,
    KV_LIST;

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
