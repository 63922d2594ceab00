package io.cinnabar.jackson;

import static io.cinnabar.forms.Casts.cast;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import com.fasterxml.jackson.databind.ser.Serializers;
import com.fasterxml.jackson.databind.ser.std.AsArraySerializerBase;
import com.fasterxml.jackson.databind.ser.std.MapSerializer;
import com.fasterxml.jackson.databind.ser.std.StaticListSerializerBase;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.databind.type.CollectionLikeType;
import com.fasterxml.jackson.databind.type.CollectionType;
import com.fasterxml.jackson.databind.type.MapLikeType;
import com.fasterxml.jackson.databind.type.MapType;
import io.cinnabar.forms.Form;
import io.cinnabar.forms.Forms;
import io.cinnabar.forms.Shape;
import java.io.Serial;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** Finds the writers of the containers that Jackson would not know as collections or maps. */
final class Writers extends Serializers.Base implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    @Override
    public @Nullable JsonSerializer<?> findSerializer(SerializationConfig config, JavaType type, BeanDescription bean) {
        Form form = Forms.of(type.getRawClass());
        if (form == null) {
            return null;
        }
        if (form.shape() == Shape.TEXT) {
            return ToStringSerializer.instance;
        }
        return form.shape().hasStandIn() || form.shape() == Shape.NONE
                ? new ContainerWriter(Contents.describe(type, config.getTypeFactory()), form.shape(), null)
                : null;
    }

    @Override
    public @Nullable JsonSerializer<?> findCollectionSerializer(
            SerializationConfig config,
            CollectionType type,
            BeanDescription bean,
            TypeSerializer ids,
            JsonSerializer<Object> elements) {
        return findSerializer(config, type, bean);
    }

    @Override
    public @Nullable JsonSerializer<?> findCollectionLikeSerializer(
            SerializationConfig config,
            CollectionLikeType type,
            BeanDescription bean,
            TypeSerializer ids,
            JsonSerializer<Object> elements) {
        return findSerializer(config, type, bean);
    }

    @Override
    public @Nullable JsonSerializer<?> findMapLikeSerializer(
            SerializationConfig config,
            MapLikeType type,
            BeanDescription bean,
            JsonSerializer<Object> keys,
            TypeSerializer ids,
            JsonSerializer<Object> values) {
        return findSerializer(config, type, bean);
    }

    /** Wraps the serializers that Jackson makes for the other collections, and for the views of maps. */
    static final class Wrapping extends BeanSerializerModifier implements Serializable {
        @Serial
        private static final long serialVersionUID = 1;

        @Override
        public JsonSerializer<?> modifyCollectionSerializer(
                SerializationConfig config, CollectionType type, BeanDescription bean, JsonSerializer<?> found) {
            return wrap(type, found);
        }

        @Override
        public JsonSerializer<?> modifyMapSerializer(
                SerializationConfig config, MapType type, BeanDescription bean, JsonSerializer<?> found) {
            return Forms.isView(type.getRawClass()) ? wrap(type, found) : found;
        }

        private static JsonSerializer<?> wrap(JavaType type, JsonSerializer<?> found) {
            Form form = Forms.of(type.getRawClass());
            boolean standard = found instanceof AsArraySerializerBase<?>
                    || found instanceof StaticListSerializerBase<?>
                    || found instanceof MapSerializer;
            return form != null && standard ? new ContainerWriter(type, form.shape(), cast(found)) : found;
        }
    }
}
