package io.cinnabar.queues;

import io.cinnabar.core.elements.Elements;
import io.cinnabar.core.elements.SerialElements;
import io.cinnabar.core.keys.Order;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The serialized form of the queues: the name of the {@link Kind}, two comparators or nulls, then the elements. */
final class SerialQueue implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    /** The names are part of the form. */
    enum Kind {
        CHUNKED,
        BATCHED,
        PRIORITY,
        PRIORITY_SEARCH
    }

    private transient String kind;
    private transient @Nullable Object itemOrder;
    private transient @Nullable Object priorityOrder;
    private transient Collection<?> elements;

    SerialQueue(Kind kind, Order itemOrder, Order priorityOrder, Collection<?> elements) {
        this.kind = kind.name();
        this.itemOrder = itemOrder.comparator();
        this.priorityOrder = priorityOrder.comparator();
        this.elements = elements;
    }

    @Serial
    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeUTF(kind);
        out.writeObject(itemOrder);
        out.writeObject(priorityOrder);
        SerialElements.write(out, elements);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        kind = in.readUTF();
        itemOrder = in.readObject();
        priorityOrder = in.readObject();
        elements = SerialElements.read(in);
    }

    @Serial
    private Object readResolve() throws InvalidObjectException {
        return SerialElements.construct(() -> switch (Kind.valueOf(kind)) {
            case CHUNKED -> ChunkedQueue.copyOf(elements);
            case BATCHED -> BatchedQueue.copyOf(elements);
            case PRIORITY -> PersistentPriorityQueue.copyOf(comparator(priorityOrder), entries());
            case PRIORITY_SEARCH ->
                PrioritySearchQueue.copyOf(comparator(itemOrder), comparator(priorityOrder), entries());
        });
    }

    private List<Prioritized<Object, Object>> entries() {
        return elements.stream()
                .map(Elements::<Prioritized<Object, Object>>cast)
                .toList();
    }

    private static Comparator<Object> comparator(@Nullable Object order) {
        return Elements.cast(order == null ? Comparator.<String>naturalOrder() : order);
    }
}
