package io.cinnabar.sets;

import io.cinnabar.core.Equivalence;
import io.cinnabar.core.elements.SerialElements;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * The serialized form of the generic sets: the name of the {@link SetRepresentation}, the comparator or equivalence or
 * null, then the elements. It holds no shape and no hash, so it can be read where hashes differ.
 */
final class SerialSet implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    private transient String representation;
    private transient @Nullable Object rule;
    private transient Collection<?> elements;

    SerialSet(SetRepresentation representation, AbstractPersistentSet<?, ?> set) {
        this.representation = representation.name();
        this.rule = set.rule();
        this.elements = set;
    }

    @Serial
    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeUTF(representation);
        out.writeObject(rule);
        SerialElements.write(out, elements);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        representation = in.readUTF();
        rule = in.readObject();
        elements = SerialElements.read(in);
    }

    @Serial
    private Object readResolve() throws InvalidObjectException {
        return SerialElements.construct(() -> empty().union(elements));
    }

    @SuppressWarnings("unchecked")
    private PersistentSet<Object> empty() {
        SetRepresentation kind = SetRepresentation.valueOf(representation);
        if (rule == null) {
            return (PersistentSet<Object>) (PersistentSet<?>) kind.<String>empty();
        }
        return switch (kind) {
            case HASH_TRIE -> HashTrieSet.empty((Equivalence<Object>) rule);
            case INSERTION_ORDER -> InsertionOrderSet.empty((Equivalence<Object>) rule);
            default -> kind.emptySorted((Comparator<Object>) rule);
        };
    }
}
