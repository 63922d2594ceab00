/** JSON for Cinnabar's containers, through Jackson 2. See {@link io.cinnabar.jackson.CinnabarModule}. */
module io.cinnabar.jackson {
    requires transitive com.fasterxml.jackson.databind;
    requires io.cinnabar.forms;
    requires static com.google.errorprone.annotations;
    requires static org.jspecify;

    exports io.cinnabar.jackson;

    provides com.fasterxml.jackson.databind.Module with
            io.cinnabar.jackson.CinnabarModule;
}
