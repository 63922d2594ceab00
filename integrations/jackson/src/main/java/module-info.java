/** JSON for Cinnabar's containers, through Jackson. See {@link io.cinnabar.jackson.CinnabarModule}. */
module io.cinnabar.jackson {
    requires transitive com.fasterxml.jackson.databind;
    requires io.cinnabar.arrays;
    requires io.cinnabar.maps;
    requires io.cinnabar.queues;
    requires static com.google.errorprone.annotations;
    requires static org.jspecify;

    exports io.cinnabar.jackson;

    opens io.cinnabar.jackson to
            com.fasterxml.jackson.databind;

    provides com.fasterxml.jackson.databind.Module with
            io.cinnabar.jackson.CinnabarModule;
}
