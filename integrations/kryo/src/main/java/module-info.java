/** Kryo serializers for Cinnabar's containers. See {@link io.cinnabar.kryo.CinnabarKryo}. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"}) // Kryo has a module name, but no descriptor.
module io.cinnabar.kryo {
    requires transitive com.esotericsoftware.kryo;
    requires io.cinnabar.forms;
    requires static com.google.errorprone.annotations;
    requires static org.jspecify;

    exports io.cinnabar.kryo;
}
