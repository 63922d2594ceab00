package io.cinnabar.arrays;

import io.cinnabar.core.elements.SerialElements;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;

/** The serialized form of arrays and grids: the name of the kind, the ints that give its shape, then the elements. */
final class SerialArray implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    enum Kind {
        MUTABLE_ARRAY(0),
        VERSION_ARRAY(0),
        /** Its shape is the lower bound. */
        BT_ARRAY(1),
        /** The shape of a grid is its rows and columns. */
        ARRAY_2D(2),
        VERSION_ARRAY_2D(2);

        final int shapeLength;

        Kind(int shapeLength) {
            this.shapeLength = shapeLength;
        }
    }

    private transient Kind kind;
    private transient int[] shape;
    private transient Collection<?> elements;

    SerialArray(Kind kind, Collection<?> elements, int... shape) {
        this.kind = kind;
        this.shape = shape;
        this.elements = elements;
    }

    @Serial
    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeUTF(kind.name());
        for (int number : shape) {
            out.writeInt(number);
        }
        SerialElements.write(out, elements);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        String name = in.readUTF();
        kind = (Kind) SerialElements.construct(() -> Kind.valueOf(name));
        shape = new int[kind.shapeLength];
        for (int i = 0; i < shape.length; i++) {
            shape[i] = in.readInt();
        }
        elements = SerialElements.read(in);
    }

    @Serial
    private Object readResolve() throws InvalidObjectException {
        return SerialElements.construct(() -> switch (kind) {
            case MUTABLE_ARRAY -> MutableArray.copyOf(elements);
            case VERSION_ARRAY -> VersionArray.copyOf(elements);
            case BT_ARRAY -> BtArray.copyOf(elements).withLowerBound(shape[0]);
            case ARRAY_2D -> Array2d.ofCells(shape[0], shape[1], MutableArray.copyOf(elements));
            case VERSION_ARRAY_2D -> VersionArray2d.ofCells(shape[0], shape[1], VersionArray.copyOf(elements));
        });
    }
}
