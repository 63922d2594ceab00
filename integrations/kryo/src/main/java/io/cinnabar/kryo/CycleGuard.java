package io.cinnabar.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.ReferenceResolver;
import java.util.ArrayList;
import java.util.List;

/**
 * Stands in for Kryo's reference resolver while a container is written, and refuses a reference back to it. A container
 * is made only after its elements have been read, so Kryo would read such a reference as null.
 */
final class CycleGuard implements ReferenceResolver {
    private final ReferenceResolver references;
    private final List<Object> open = new ArrayList<>(4);

    private CycleGuard(ReferenceResolver references) {
        this.references = references;
    }

    static void writing(Kryo kryo, Object container, Runnable contents) {
        if (!kryo.getReferences()) {
            contents.run();
            return;
        }
        ReferenceResolver before = kryo.getReferenceResolver();
        CycleGuard guard = before instanceof CycleGuard outer ? outer : new CycleGuard(before);
        guard.open.add(container);
        kryo.setReferenceResolver(guard);
        try {
            contents.run();
        } finally {
            guard.open.remove(guard.open.size() - 1);
            // A serializer may have switched references off for good meanwhile, and this call switches them on.
            boolean wanted = kryo.getReferences();
            kryo.setReferenceResolver(before);
            if (!wanted) {
                kryo.setReferences(false);
            }
        }
    }

    @Override
    public int getWrittenId(Object object) {
        int id = references.getWrittenId(object);
        for (int at = 0; id != -1 && at < open.size(); at++) {
            if (open.get(at) == object) {
                throw new KryoException(
                        "An element refers back to its " + object.getClass().getSimpleName()
                                + ", which could not be read; write the object that owns the container instead");
            }
        }
        return id;
    }

    @Override
    public int addWrittenObject(Object object) {
        return references.addWrittenObject(object);
    }

    @Override
    public void setKryo(Kryo kryo) {
        references.setKryo(kryo);
    }

    @Override
    @SuppressWarnings("rawtypes") // Kryo's signature.
    public int nextReadId(Class type) {
        return references.nextReadId(type);
    }

    @Override
    public void setReadObject(int id, Object object) {
        references.setReadObject(id, object);
    }

    @Override
    @SuppressWarnings("rawtypes") // Kryo's signature.
    public Object getReadObject(Class type, int id) {
        return references.getReadObject(type, id);
    }

    @Override
    public void reset() {
        references.reset();
    }

    @Override
    @SuppressWarnings("rawtypes") // Kryo's signature.
    public boolean useReferences(Class type) {
        return references.useReferences(type);
    }
}
