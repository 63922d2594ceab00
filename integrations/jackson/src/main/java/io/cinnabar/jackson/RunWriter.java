package io.cinnabar.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.ContainerSerializer;
import com.fasterxml.jackson.databind.ser.std.NumberSerializers;
import com.fasterxml.jackson.databind.type.ResolvedRecursiveType;
import io.cinnabar.forms.Dialect;
import io.cinnabar.forms.Runs;
import io.cinnabar.sets.PersistentIntSet;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes an int set by its runs. */
record RunWriter(JsonGenerator out) implements Runs.Sink<IOException> {
    /** Returns whether a property could read runs back, and has no wishes for its members that a run would skip. */
    static boolean suits(JsonSerializer<?> plain, SerializerProvider provider, @Nullable BeanProperty property) {
        if (!(plain instanceof ContainerSerializer<?> list
                && list.getContentSerializer() instanceof NumberSerializers.IntegerSerializer)) {
            return false;
        }
        // A tree or a map that an XML mapper makes is likely to be written as XML.
        if (Dialect.of(provider.getClass()) != Dialect.NESTED) {
            return false;
        }
        if (property == null) {
            return true;
        }
        AnnotationIntrospector annotations = provider.getAnnotationIntrospector();
        AnnotatedMember member = property.getMember();
        return namesIntSet(property.getType())
                && (member == null
                        || (annotations.findContentDeserializer(member) == null
                                && annotations.findDeserializationContentConverter(member) == null));
    }

    void write(PersistentIntSet set, @Nullable TypeSerializer ids) throws IOException {
        if (ids == null) {
            out.writeStartArray(set);
            Runs.write(set, this);
            out.writeEndArray();
        } else {
            WritableTypeId id = ids.writeTypePrefix(out, ids.typeId(set, JsonToken.START_ARRAY));
            Runs.write(set, this);
            ids.writeTypeSuffix(out, id);
        }
    }

    @Override
    public void member(int value) throws IOException {
        out.writeNumber(value);
    }

    @Override
    public void run(int first, int last) throws IOException {
        out.writeArray(new int[] {first, last}, 0, 2);
    }

    private static boolean namesIntSet(JavaType type) {
        return type.isTypeOrSubTypeOf(PersistentIntSet.class)
                || (type.isArrayType() && namesIntSet(type.getContentType()))
                || type.getBindings().getTypeParameters().stream()
                        .anyMatch(part -> !(part instanceof ResolvedRecursiveType) && namesIntSet(part));
    }
}
