package io.cinnabar.kryo;

import static io.cinnabar.forms.Casts.cast;
import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.KryoException;
import io.cinnabar.forms.Casts;
import io.cinnabar.maps.VersionStore;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reaches, through their serialized forms, the few things that the library's methods do not give or take. */
final class JavaForms {
    /** Nothing of the user's is read in this way, so Kryo's registration still decides what a stream may hold. */
    private static final ObjectInputFilter ONLY_A_STORE = ObjectInputFilter.Config.createFilter(
            "maxdepth=20;io.cinnabar.maps.VersionStore*;io.cinnabar.lists.*;org.apache.commons.lang3.tuple.*;"
                    + "java.util.UUID;java.lang.Boolean;!*");

    private JavaForms() {}

    /** Returns the components of one of the library's records, in the order of their names. */
    static List<Object> partsOf(Object record) {
        List<Object> parts = new ArrayList<>();
        try (ObjectOutputStream out = new ObjectOutputStream(OutputStream.nullOutputStream()) {
            {
                enableReplaceObject(true);
            }

            @Override
            protected @Nullable Object replaceObject(Object object) {
                if (object == record) {
                    return object;
                }
                parts.add(object);
                return null;
            }

            /** A component that is a class is not offered for replacement. */
            @Override
            protected void annotateClass(Class<?> type) {
                if (type.isEnum()) {
                    parts.add(type);
                }
            }
        }) {
            out.writeObject(record);
        } catch (IOException e) {
            throw new KryoException(e);
        }
        return parts;
    }

    static void writeStore(VersionStore store, Sink out) {
        List<VersionStore.Ref<Object>> refs = cast(store.refs());
        VersionStore blank = store.copy();
        for (VersionStore.Ref<Object> ref : refs) {
            blank = blank.with(ref, true);
        }
        write(blank, out);
        refs.forEach(ref -> out.object(store.get(ref)));
    }

    static VersionStore readStore(Source in) {
        VersionStore store = read(VersionStore.class, in);
        for (VersionStore.Ref<Object> ref : Casts.<List<VersionStore.Ref<Object>>>cast(List.copyOf(store.refs()))) {
            store = store.with(ref, in.object());
        }
        return store;
    }

    static void write(Object value, Sink out) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream stream = new ObjectOutputStream(bytes)) {
            stream.writeObject(value);
        } catch (IOException e) {
            throw new KryoException(e);
        }
        out.bytes(bytes.toByteArray());
    }

    static <T> T read(Class<T> type, Source in) {
        try (ObjectInputStream stream = new ObjectInputStream(new ByteArrayInputStream(in.bytes())) {
            /** In OSGi, no other loader sees all the classes of a store. */
            @Override
            protected Class<?> resolveClass(ObjectStreamClass named) throws ClassNotFoundException {
                return Class.forName(named.getName(), false, VersionStore.class.getClassLoader());
            }
        }) {
            stream.setObjectInputFilter(ONLY_A_STORE);
            return type.cast(requireNonNull(stream.readObject()));
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalArgumentException(e.toString(), e);
        }
    }
}
