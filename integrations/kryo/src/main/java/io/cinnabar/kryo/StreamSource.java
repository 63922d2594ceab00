package io.cinnabar.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import java.io.ByteArrayOutputStream;
import org.jspecify.annotations.Nullable;

/** Reads the parts from Kryo's input. */
record StreamSource(Kryo kryo, Input input) implements Source {
    private static final int CHUNK_BYTES = 1 << 16;

    @Override
    public long number() {
        return input.readVarLong(true);
    }

    @Override
    public double real() {
        return input.readDouble();
    }

    @Override
    public byte[] bytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int left = count(); left > 0; left -= CHUNK_BYTES) {
            bytes.writeBytes(input.readBytes(Math.min(left, CHUNK_BYTES)));
        }
        return bytes.toByteArray();
    }

    @Override
    public @Nullable Object objectOrNull() {
        return kryo.readClassAndObject(input);
    }

    @Override
    public @Nullable Object rule() {
        return Rules.read(this);
    }
}
