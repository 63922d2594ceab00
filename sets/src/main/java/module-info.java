/** Persistent sets. Start with {@link io.cinnabar.sets.PersistentSet}. */
module io.cinnabar.sets {
    requires transitive io.cinnabar.core;
    requires static com.google.errorprone.annotations;
    requires static org.jspecify;

    exports io.cinnabar.sets;
}
