package io.cinnabar.kryo;

import com.esotericsoftware.kryo.Kryo;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds the parts of a container, with each element copied by Kryo, and hands them back. */
final class Copier implements Sink, Source {
    private final Kryo kryo;
    private final List<@Nullable Object> parts = new ArrayList<>();
    private int next;

    Copier(Kryo kryo) {
        this.kryo = kryo;
    }

    @Override
    public void number(long number) {
        parts.add(number);
    }

    @Override
    public long number() {
        return (Long) object();
    }

    @Override
    public void real(double number) {
        parts.add(number);
    }

    @Override
    public double real() {
        return (Double) object();
    }

    @Override
    public void bytes(byte[] bytes) {
        parts.add(bytes);
    }

    @Override
    public byte[] bytes() {
        return (byte[]) object();
    }

    @Override
    public void object(@Nullable Object object) {
        parts.add(kryo.copy(object));
    }

    @Override
    public @Nullable Object objectOrNull() {
        return parts.get(next++);
    }

    @Override
    public void rule(@Nullable Object rule) {
        parts.add(rule);
    }

    @Override
    public @Nullable Object rule() {
        return objectOrNull();
    }

    @Override
    public boolean isInMemory() {
        return true;
    }
}
