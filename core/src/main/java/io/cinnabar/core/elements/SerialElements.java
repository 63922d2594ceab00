package io.cinnabar.core.elements;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;

/** The part of a serialized form that holds elements: their count as an {@code int}, then each as an object. */
public final class SerialElements {
    private SerialElements() {}

    /** Writes the elements in iteration order. */
    public static void write(ObjectOutputStream out, Collection<?> elements) throws IOException {
        out.writeInt(elements.size());
        for (Object element : elements) {
            out.writeObject(element);
        }
    }

    /** Reads them back. Memory follows the elements that arrive, not the count that the stream claims. */
    public static List<Object> read(ObjectInputStream in) throws IOException, ClassNotFoundException {
        int count = in.readInt();
        if (count < 0) {
            throw new InvalidObjectException("negative size: " + count);
        }
        List<Object> elements = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Object element = in.readObject();
            if (element == null) {
                throw new InvalidObjectException("null element at index " + i);
            }
            elements.add(element);
        }
        return elements;
    }

    /** Runs a public constructor on what was read, and reports its refusal as a fault of the stream. */
    public static Object construct(Supplier<Object> constructor) throws InvalidObjectException {
        try {
            return constructor.get();
        } catch (RuntimeException refusal) {
            InvalidObjectException invalid = new InvalidObjectException("not a valid container: " + refusal);
            invalid.initCause(refusal);
            throw invalid;
        }
    }
}
