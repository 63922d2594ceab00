package io.cinnabar.arrays;

import io.cinnabar.arrays.bits.BitFields;
import io.cinnabar.core.elements.SerialElements;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;

/** The serialized form of both bitmaps: whether it is the persistent one, the length, then the bytes. */
final class SerialBitmap implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    private transient boolean persistent;
    private transient Bitmap bits;

    SerialBitmap(Bitmap bits, boolean persistent) {
        this.bits = bits;
        this.persistent = persistent;
    }

    @Serial
    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeBoolean(persistent);
        out.writeInt(bits.length());
        bits.writeTo(out);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        persistent = in.readBoolean();
        int length = in.readInt();
        byte[] bytes = in.readNBytes(BitFields.bytesFor(Math.max(0, length)));
        bits = (Bitmap) SerialElements.construct(() -> Bitmap.copyOf(bytes, length));
    }

    @Serial
    private Object readResolve() {
        return persistent ? VersionBitmap.copyOf(bits) : bits;
    }
}
