package io.cinnabar.jackson;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.type.CollectionType;
import com.fasterxml.jackson.databind.type.MapType;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads a container as its stand-in, and builds it from that. */
final class Readers extends Deserializers.Base {
    @Override
    public @Nullable JsonDeserializer<?> findBeanDeserializer(
            JavaType type, DeserializationConfig config, BeanDescription bean) {
        return find(type);
    }

    @Override
    public @Nullable JsonDeserializer<?> findCollectionDeserializer(
            CollectionType type,
            DeserializationConfig config,
            BeanDescription bean,
            TypeDeserializer elementTypes,
            JsonDeserializer<?> elements) {
        return find(type);
    }

    @Override
    public @Nullable JsonDeserializer<?> findMapDeserializer(
            MapType type,
            DeserializationConfig config,
            BeanDescription bean,
            KeyDeserializer keys,
            TypeDeserializer valueTypes,
            JsonDeserializer<?> values) {
        return find(type);
    }

    private static @Nullable JsonDeserializer<?> find(JavaType type) {
        return Forms.of(type).map(form -> new Rebuilding(type, form, null)).orElse(null);
    }

    private static final class Rebuilding extends JsonDeserializer<Object> implements ContextualDeserializer {
        private final JavaType type;
        private final Forms.Form form;

        /** Null until the property is known, whose annotations it passes on to the elements. */
        private final @Nullable JsonDeserializer<Object> plain;

        Rebuilding(JavaType type, Forms.Form form, @Nullable JsonDeserializer<Object> plain) {
            this.type = type;
            this.form = form;
            this.plain = plain;
        }

        @Override
        public JsonDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property)
                throws JsonMappingException {
            return new Rebuilding(
                    type,
                    form,
                    context.findContextualValueDeserializer(
                            form.shape().plainType(type, context.getTypeFactory()), property));
        }

        @Override
        public Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
            return build(requireNonNull(plain).deserialize(in, context), context);
        }

        @Override
        public Object deserializeWithType(JsonParser in, DeserializationContext context, TypeDeserializer types)
                throws IOException {
            return types.deserializeTypedFromAny(in, context);
        }

        @Override
        public Object getEmptyValue(DeserializationContext context) throws JsonMappingException {
            return build(requireNonNull(plain).getEmptyValue(context), context);
        }

        @Override
        public Boolean supportsUpdate(DeserializationConfig config) {
            return false;
        }

        private Object build(Object standIn, DeserializationContext context) throws JsonMappingException {
            try {
                Fault.refuseNulls(standIn, form.shape() == Shape.ROWS || form.shape() == Shape.GROUPS ? 2 : 1);
                return form.build().apply(type, standIn);
            } catch (RuntimeException refusal) {
                JsonMappingException error = MismatchedInputException.from(
                        context.getParser(),
                        type,
                        "Not a valid " + type.getRawClass().getSimpleName() + ": " + refusal.getMessage());
                error.initCause(refusal);
                if (refusal instanceof Fault fault) {
                    fault.path.forEach(error::prependPath);
                }
                throw error;
            }
        }
    }
}
