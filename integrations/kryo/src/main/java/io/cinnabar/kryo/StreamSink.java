package io.cinnabar.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Output;
import io.cinnabar.forms.Destinations;
import org.jspecify.annotations.Nullable;

/** Writes the parts to Kryo's output. */
record StreamSink(Kryo kryo, Output output) implements Sink {
    @Override
    public void number(long number) {
        output.writeVarLong(number, true);
    }

    @Override
    public void real(double number) {
        output.writeDouble(number);
    }

    @Override
    public void bytes(byte[] bytes) {
        number(bytes.length);
        output.writeBytes(bytes);
    }

    @Override
    public void object(@Nullable Object object) {
        kryo.writeClassAndObject(output, object);
    }

    @Override
    public void rule(@Nullable Object rule) {
        Rules.write(rule, this);
    }

    @Override
    public boolean isInMemory() {
        return output.getOutputStream() == null || Destinations.isInMemory(output.getOutputStream());
    }
}
