/** Persistent sets. Start with {@link io.cinnabar.sets.PersistentSet}. */
@SuppressWarnings("module") // The module named below is compiled after this one.
module io.cinnabar.sets {
    requires transitive io.cinnabar.core;
    requires static com.google.errorprone.annotations;
    requires static org.jspecify;

    exports io.cinnabar.sets;
    exports io.cinnabar.sets.views to
            io.cinnabar.maps;
}
