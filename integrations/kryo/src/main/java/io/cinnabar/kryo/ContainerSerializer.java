package io.cinnabar.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.util.IdentityMap;
import io.cinnabar.arrays.VersionBitmap;
import io.cinnabar.forms.Casts;
import io.cinnabar.forms.WriteLimit;
import io.cinnabar.maps.VersionStore;
import io.cinnabar.sets.EncodedSet;
import io.cinnabar.sets.PersistentIntSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/** Kryo's serializer for one class. It calls only what Kryo 4 and Kryo 5 both have. */
final class ContainerSerializer extends Serializer<Object> {
    private static final int FORMAT = 1;

    private final Codec<?> codec;

    /** The containers that are being copied. A serializer belongs to one Kryo, and so to one thread. */
    private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());

    ContainerSerializer(Codec<?> codec) {
        this.codec = codec;
    }

    @Override
    public void write(Kryo kryo, Output output, Object value) {
        output.writeByte(FORMAT);
        try {
            CycleGuard.writing(kryo, value, () -> codec.write(value, new StreamSink(kryo, output)));
        } catch (WriteLimit.Passed refusal) {
            throw new KryoException(refusal.getMessage(), refusal);
        }
    }

    @Override
    public Object read(Kryo kryo, Input input, Class<?> type) {
        int format = input.readByte();
        if (format != FORMAT) {
            throw new KryoException("This release reads Cinnabar's Kryo format " + FORMAT + ", but found " + format);
        }
        try {
            return codec.reader().apply(new StreamSource(kryo, input));
        } catch (KryoException failure) {
            throw failure;
        } catch (RuntimeException refusal) {
            throw new KryoException(
                    "Not a valid " + codec.type().getSimpleName() + ": " + refusal.getMessage(), refusal);
        }
    }

    /** Elements may be mutable, so only what has none is shared. */
    @Override
    public Object copy(Kryo kryo, Object original) {
        if (original instanceof PersistentIntSet
                || original instanceof EncodedSet<?>
                || original instanceof VersionBitmap
                || original instanceof VersionStore.Ref<?>) {
            return original;
        }
        if (!open.add(original)) {
            throw new KryoException(
                    "An element refers back to its " + original.getClass().getSimpleName()
                            + ", which could not be copied; copy the object that owns the container instead");
        }
        Copier copier = new Copier(kryo);
        try {
            codec.write(original, copier);
        } catch (WriteLimit.Passed refusal) {
            throw new KryoException(refusal.getMessage(), refusal);
        } finally {
            open.remove(original);
        }
        Object copy = codec.reader().apply(copier);
        remember(kryo, original, copy);
        return copy;
    }

    /**
     * Makes all references to a container share one copy. Kryo sees to that itself only if no element was copied first.
     * Its map stays empty if it is set not to keep references.
     */
    private static void remember(Kryo kryo, Object original, Object copy) {
        Object known = kryo.getOriginalToCopyMap();
        if (known instanceof IdentityMap<?, ?> copies && copies.size > 0) {
            Casts.<IdentityMap<Object, Object>>cast(copies).put(original, copy);
        }
    }
}
