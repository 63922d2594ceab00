package io.cinnabar.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import io.cinnabar.maps.MutableHashTable;
import io.cinnabar.testkit.Samples;
import java.util.stream.Stream;

/** Makes and uses a Kryo, in the ways that versions 4 and 5 have in common. */
final class Kryos {
    private Kryos() {}

    /** Returns the major version of the Kryo on the class path. */
    static int version() {
        return Stream.of(Kryo.class.getMethods())
                        .anyMatch(method -> method.getName().equals("getGenerics"))
                ? 5
                : 4;
    }

    /** Returns a Kryo that requires registration. */
    static Kryo strict(boolean references, Class<?>... classes) {
        Kryo kryo = new Kryo();
        kryo.setRegistrationRequired(true);
        kryo.setReferences(references);
        CinnabarKryo.register(kryo);
        Stream.of(classes).forEach(kryo::register);
        return kryo;
    }

    /** Returns a Kryo that knows the equivalence of the sample table too. */
    static Kryo forSamples(boolean references) {
        Kryo kryo = strict(references);
        kryo.register(
                ((MutableHashTable<?, ?>) Samples.all().get("MutableHashTable"))
                        .equivalence()
                        .getClass(),
                100);
        return kryo;
    }

    static byte[] write(Kryo kryo, Object value) {
        Output output = new Output(64, -1);
        kryo.writeClassAndObject(output, value);
        return output.toBytes();
    }

    static Object read(Kryo kryo, byte[] bytes) {
        return kryo.readClassAndObject(new Input(bytes));
    }

    @SuppressWarnings("unchecked")
    static <T> T roundTrip(Kryo kryo, T value) {
        return (T) read(kryo, write(kryo, value));
    }
}
