package io.cinnabar.kryo;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.ClassResolver;
import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Registration;
import com.esotericsoftware.kryo.serializers.CollectionSerializer;
import com.esotericsoftware.kryo.serializers.MapSerializer;

/**
 * Teaches Kryo, version 4 or 5, to write, read and copy Cinnabar's containers and views.
 *
 * <p>A container is written as its comparator or equivalence and its contents, and never as its shape. Elements go
 * through Kryo, so where registration is required their classes must be registered. So must a comparator of your own.
 * An element that refers back to its container is refused.
 */
public final class CinnabarKryo {
    /** The first of the registration ids that {@link #register(Kryo)} takes. */
    public static final int FIRST_ID = 9000;

    /** How many ids are kept for Cinnabar, counting from the first. */
    public static final int ID_COUNT = 100;

    private CinnabarKryo() {}

    /**
     * Registers every container and view under a fixed id. So the bytes do not depend on when this is called, and the
     * ids that Kryo gives to other classes do not move when Cinnabar gains one.
     *
     * @throws IllegalArgumentException if another class has one of the ids from {@value #FIRST_ID} on
     */
    public static void register(Kryo kryo) {
        register(kryo, FIRST_ID);
    }

    /**
     * Registers every container and view under ids that start elsewhere. Writer and reader must agree on them.
     *
     * @throws IllegalArgumentException if the first id is negative or too great, or another class has one of the ids
     */
    public static void register(Kryo kryo, int firstId) {
        requireNonNull(kryo, "kryo");
        // Kryo writes an id plus two.
        if (firstId < 0 || firstId > Integer.MAX_VALUE - 2 - ID_COUNT) {
            throw new IllegalArgumentException("no block of " + ID_COUNT + " ids starts at " + firstId);
        }
        for (int id = firstId; id < firstId + ID_COUNT; id++) {
            Registration taken = kryo.getRegistration(id);
            if (taken != null && !isOurs(taken)) {
                throw new IllegalArgumentException(
                        "the id " + id + " belongs to " + taken.getType().getName()
                                + "; call register(kryo, firstId) with the first of " + ID_COUNT + " free ids");
            }
        }
        // Our views share one id, so that the bytes name none of their classes. Only the resolver allows that.
        ClassResolver classes = kryo.getClassResolver();
        ContainerSerializer views = new ContainerSerializer(ViewCodec.CODEC);
        for (Class<?> view : ViewClasses.OWN) {
            classes.register(new Registration(view, views, firstId));
        }
        // These need an id each: others may give one a new serializer later, as Spark does, and it keeps its id.
        int last = firstId + ID_COUNT;
        for (Class<?> view : ViewClasses.OF_THE_JDK) {
            last--;
            if (isUnserved(kryo, view)) {
                classes.register(new Registration(view, views, last));
            }
        }
        int id = firstId;
        for (Codec<?> codec : Codecs.ALL) {
            classes.register(new Registration(codec.type(), new ContainerSerializer(codec), ++id));
        }
    }

    /**
     * Kryo's plain serializers write the JDK's views but cannot read them. Any other is the user's choice, and stays.
     */
    private static boolean isUnserved(Kryo kryo, Class<?> view) {
        Registration known = kryo.getClassResolver().getRegistration(view);
        Class<?> serializer = (known == null ? kryo.getDefaultSerializer(view) : known.getSerializer()).getClass();
        return serializer == CollectionSerializer.class
                || serializer == MapSerializer.class
                || serializer == ContainerSerializer.class;
    }

    private static boolean isOurs(Registration registration) {
        return registration.getSerializer() instanceof ContainerSerializer;
    }
}
