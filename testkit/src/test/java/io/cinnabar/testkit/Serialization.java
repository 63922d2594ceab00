package io.cinnabar.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.util.HexFormat;

/** Writes and reads Java's serialized form. */
public final class Serialization {
    private Serialization() {}

    public static byte[] write(Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return in.readObject();
        }
    }

    @SuppressWarnings("unchecked")
    public static <T> T copy(T value) {
        try {
            return (T) read(write(value));
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    /** Returns the bytes with the last occurrence of a pattern overwritten. Both are given in hexadecimal. */
    public static byte[] tamper(byte[] bytes, String pattern, String replacement) {
        String hex = HexFormat.of().formatHex(bytes);
        int at = hex.lastIndexOf(pattern);
        assertTrue(at >= 0 && at % 2 == 0, "the pattern is not in the stream");
        return HexFormat.of().parseHex(hex.substring(0, at) + replacement + hex.substring(at + pattern.length()));
    }
}
