package io.cinnabar.jackson3;

import io.cinnabar.forms.Dialect;
import io.cinnabar.forms.Runs;
import io.cinnabar.sets.PersistentIntSet;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonToken;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.jdk.NumberSerializers;
import tools.jackson.databind.ser.std.StdContainerSerializer;
import tools.jackson.databind.type.ResolvedRecursiveType;

/** Writes an int set by its runs. */
record RunWriter(JsonGenerator out) implements Runs.Sink<JacksonException> {
    /** Returns whether a property could read runs back, and has no wishes for its members that a run would skip. */
    static boolean suits(ValueSerializer<?> plain, SerializationContext context, @Nullable BeanProperty property) {
        if (!(plain instanceof StdContainerSerializer<?> list
                && list.getContentSerializer() instanceof NumberSerializers.IntegerSerializer)) {
            return false;
        }
        // A tree or a map that an XML mapper makes is likely to be written as XML.
        if (Dialect.of(context.getClass()) != Dialect.NESTED) {
            return false;
        }
        if (property == null) {
            return true;
        }
        AnnotationIntrospector annotations = context.getAnnotationIntrospector();
        SerializationConfig config = context.getConfig();
        AnnotatedMember member = property.getMember();
        return namesIntSet(property.getType())
                && (member == null
                        || (annotations.findContentDeserializer(config, member) == null
                                && annotations.findDeserializationContentConverter(config, member) == null));
    }

    void write(PersistentIntSet set, SerializationContext context, @Nullable TypeSerializer ids) {
        if (ids == null) {
            out.writeStartArray(set);
            Runs.write(set, this);
            out.writeEndArray();
        } else {
            WritableTypeId id = ids.writeTypePrefix(out, context, ids.typeId(set, JsonToken.START_ARRAY));
            Runs.write(set, this);
            ids.writeTypeSuffix(out, context, id);
        }
    }

    @Override
    public void member(int value) {
        out.writeNumber(value);
    }

    @Override
    public void run(int first, int last) {
        out.writeArray(new int[] {first, last}, 0, 2);
    }

    private static boolean namesIntSet(JavaType type) {
        return type.isTypeOrSubTypeOf(PersistentIntSet.class)
                || (type.isArrayType() && namesIntSet(type.getContentType()))
                || type.getBindings().getTypeParameters().stream()
                        .anyMatch(part -> !(part instanceof ResolvedRecursiveType) && namesIntSet(part));
    }
}
