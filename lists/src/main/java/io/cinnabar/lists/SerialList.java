package io.cinnabar.lists;

import io.cinnabar.core.elements.SerialElements;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;

/** The serialized form of the lists: the name of the {@link ListKind}, then the elements. */
final class SerialList implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    private transient String kind;
    private transient Collection<?> elements;

    SerialList(ListKind kind, Collection<?> elements) {
        this.kind = kind.name();
        this.elements = elements;
    }

    @Serial
    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeUTF(kind);
        SerialElements.write(out, elements);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        kind = in.readUTF();
        elements = SerialElements.read(in);
    }

    @Serial
    private Object readResolve() throws InvalidObjectException {
        return SerialElements.construct(() -> ListKind.valueOf(kind).copyOf(elements));
    }
}
