package io.cinnabar.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import io.cinnabar.arrays.VersionBitmap;
import io.cinnabar.forms.WriteLimit;
import io.cinnabar.maps.VersionStore;
import io.cinnabar.sets.EncodedSet;
import io.cinnabar.sets.PersistentIntSet;

/** Kryo's serializer for one class. It calls only what Kryo 4 and Kryo 5 both have. */
final class ContainerSerializer extends Serializer<Object> {
    private static final int FORMAT = 1;

    private final Codec<?> codec;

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
        Copier copier = new Copier(kryo);
        try {
            codec.write(original, copier);
        } catch (WriteLimit.Passed refusal) {
            throw new KryoException(refusal.getMessage(), refusal);
        }
        return codec.reader().apply(copier);
    }
}
