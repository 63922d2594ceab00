/**
 * Persistent maps, multimaps, bimaps, graphs and spatial indexes. Start with {@link io.cinnabar.maps.PersistentMap}.
 */
module io.cinnabar.maps {
    requires transitive io.cinnabar.sets;
    requires transitive io.cinnabar.lists;
    requires io.cinnabar.arrays;
    requires static com.google.errorprone.annotations;
    requires static org.jspecify;

    exports io.cinnabar.maps;
}
