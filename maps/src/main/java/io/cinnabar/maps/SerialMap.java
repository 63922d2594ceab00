package io.cinnabar.maps;

import io.cinnabar.core.Equivalence;
import io.cinnabar.core.elements.SerialElements;
import io.cinnabar.core.tables.PairBuffer;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The serialized form of the persistent maps: the name of the {@link MapRepresentation}, the comparator or equivalence
 * or null, the keys, then their values.
 */
final class SerialMap implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    private transient AbstractPersistentMap<?, ?, ?> map;

    SerialMap(AbstractPersistentMap<?, ?, ?> map) {
        this.map = map;
    }

    /** Writes the keys of a map, then its values. */
    static void writeEntries(ObjectOutputStream out, Map<?, ?> map) throws IOException {
        SerialElements.write(out, map.keySet());
        for (Object value : map.values()) {
            out.writeObject(value);
        }
    }

    static PairBuffer readEntries(ObjectInputStream in) throws IOException, ClassNotFoundException {
        PairBuffer pairs = new PairBuffer(0);
        for (Object key : SerialElements.read(in)) {
            Object value = in.readObject();
            if (value == null) {
                throw new InvalidObjectException("null value at index " + pairs.size());
            }
            pairs.add(key, value);
        }
        return pairs;
    }

    @Serial
    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeUTF(map.representation().name());
        out.writeObject(map.engine.rule());
        writeEntries(out, map);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        String name = in.readUTF();
        Object rule = in.readObject();
        PairBuffer pairs = readEntries(in);
        map = (AbstractPersistentMap<?, ?, ?>) SerialElements.construct(() -> {
            AbstractPersistentMap<?, ?, ?> empty =
                    (AbstractPersistentMap<?, ?, ?>) empty(MapRepresentation.valueOf(name), rule);
            return empty.overlay(empty.load(pairs, null));
        });
    }

    @Serial
    private Object readResolve() {
        return map;
    }

    private static PersistentMap<?, ?> empty(MapRepresentation kind, @Nullable Object rule) {
        if (rule == null) {
            return kind.<String, Object>empty();
        }
        return switch (kind) {
            case HASH_TRIE -> HashTrieMap.empty((Equivalence<?>) rule);
            case VERSION_HASH_TABLE -> VersionHashTable.empty((Equivalence<?>) rule);
            case INSERTION_ORDER -> InsertionOrderMap.empty((Equivalence<?>) rule);
            default -> kind.emptySorted((Comparator<?>) rule);
        };
    }
}
