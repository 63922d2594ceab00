/** Arrays, grids and bitmaps, both persistent and mutable. Start with {@link io.cinnabar.arrays.PersistentArray}. */
module io.cinnabar.arrays {
    requires transitive io.cinnabar.lists;
    requires static com.google.errorprone.annotations;
    requires static org.jspecify;

    exports io.cinnabar.arrays;
}
