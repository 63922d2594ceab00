/** JSON for Cinnabar's containers, through Jackson 3. See {@link io.cinnabar.jackson3.CinnabarModule}. */
@SuppressWarnings("module") // The digit is part of the name of what it serves.
module io.cinnabar.jackson3 {
    requires transitive tools.jackson.databind;
    requires io.cinnabar.forms;
    requires static com.google.errorprone.annotations;
    requires static org.jspecify;

    exports io.cinnabar.jackson3;

    provides tools.jackson.databind.JacksonModule with
            io.cinnabar.jackson3.CinnabarModule;
}
