package io.cinnabar.sets;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.elements.SerialElements;
import io.cinnabar.core.tables.SortedEngine;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;

/**
 * The serialized form of a bag: whether it is sorted, the comparator or null, the distinct elements, then their counts.
 */
final class SerialBag implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    private transient PersistentBag<?> bag;

    SerialBag(PersistentBag<?> bag) {
        this.bag = bag;
    }

    @Serial
    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeBoolean(bag.table.engine() instanceof SortedEngine);
        out.writeObject(bag.table.engine().rule());
        SerialElements.write(out, bag.distinct());
        for (int count : bag.counts().values()) {
            out.writeInt(count);
        }
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        boolean sorted = in.readBoolean();
        Object order = in.readObject();
        List<Object> elements = SerialElements.read(in);
        int[] counts = new int[elements.size()];
        for (int i = 0; i < counts.length; i++) {
            counts[i] = in.readInt();
        }
        bag = (PersistentBag<?>) SerialElements.construct(() -> {
            PersistentBag<Object> result = sorted
                    ? PersistentBag.empty(Elements.<Comparator<Object>>cast(
                            order == null ? Comparator.<String>naturalOrder() : order))
                    : PersistentBag.empty();
            for (int i = 0; i < counts.length; i++) {
                result = result.with(elements.get(i), counts[i]);
            }
            return result;
        });
    }

    @Serial
    private Object readResolve() {
        return bag;
    }
}
