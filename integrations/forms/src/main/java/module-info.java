/** What Cinnabar's integrations share. It has nothing for users. */
@SuppressWarnings("module") // The modules named below are compiled after this one, or are the user's choice.
module io.cinnabar.forms {
    requires transitive io.cinnabar.arrays;
    requires transitive io.cinnabar.maps;
    requires transitive io.cinnabar.queues;
    requires static com.google.errorprone.annotations;
    requires static java.xml;
    requires static org.jspecify;

    exports io.cinnabar.forms to
            io.cinnabar.jackson,
            io.cinnabar.jackson3,
            io.cinnabar.kryo;

    opens io.cinnabar.forms to
            com.fasterxml.jackson.databind,
            tools.jackson.databind;
}
