/** Persistent lists and association lists. Start with {@link io.cinnabar.lists.PersistentList}. */
module io.cinnabar.lists {
    requires transitive io.cinnabar.core;
    requires static com.google.errorprone.annotations;
    requires static org.jspecify;

    exports io.cinnabar.lists;
}
