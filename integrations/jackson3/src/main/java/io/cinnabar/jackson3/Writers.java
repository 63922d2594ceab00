package io.cinnabar.jackson3;

import static io.cinnabar.forms.Casts.cast;

import com.fasterxml.jackson.annotation.JsonFormat;
import io.cinnabar.forms.Form;
import io.cinnabar.forms.Forms;
import io.cinnabar.forms.Shape;
import java.io.Serial;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.Serializers;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.ser.jdk.MapSerializer;
import tools.jackson.databind.ser.jdk.StaticListSerializerBase;
import tools.jackson.databind.ser.std.AsArraySerializerBase;
import tools.jackson.databind.ser.std.ToStringSerializer;
import tools.jackson.databind.type.CollectionLikeType;
import tools.jackson.databind.type.CollectionType;
import tools.jackson.databind.type.MapLikeType;
import tools.jackson.databind.type.MapType;

/** Finds the writers of the containers that Jackson would not know as collections or maps. */
final class Writers extends Serializers.Base implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    @Override
    public @Nullable ValueSerializer<?> findSerializer(
            SerializationConfig config, JavaType type, BeanDescription.Supplier bean, JsonFormat.Value format) {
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
    public @Nullable ValueSerializer<?> findCollectionSerializer(
            SerializationConfig config,
            CollectionType type,
            BeanDescription.Supplier bean,
            JsonFormat.Value format,
            TypeSerializer ids,
            ValueSerializer<Object> elements) {
        return findSerializer(config, type, bean, format);
    }

    @Override
    public @Nullable ValueSerializer<?> findCollectionLikeSerializer(
            SerializationConfig config,
            CollectionLikeType type,
            BeanDescription.Supplier bean,
            JsonFormat.Value format,
            TypeSerializer ids,
            ValueSerializer<Object> elements) {
        return findSerializer(config, type, bean, format);
    }

    @Override
    public @Nullable ValueSerializer<?> findMapLikeSerializer(
            SerializationConfig config,
            MapLikeType type,
            BeanDescription.Supplier bean,
            JsonFormat.Value format,
            ValueSerializer<Object> keys,
            TypeSerializer ids,
            ValueSerializer<Object> values) {
        return findSerializer(config, type, bean, format);
    }

    /** Wraps the serializers that Jackson makes for the other collections, and for the views of maps. */
    static final class Wrapping extends ValueSerializerModifier {
        @Serial
        private static final long serialVersionUID = 1;

        @Override
        public ValueSerializer<?> modifyCollectionSerializer(
                SerializationConfig config,
                CollectionType type,
                BeanDescription.Supplier bean,
                ValueSerializer<?> found) {
            return wrap(type, found);
        }

        @Override
        public ValueSerializer<?> modifyMapSerializer(
                SerializationConfig config, MapType type, BeanDescription.Supplier bean, ValueSerializer<?> found) {
            return Forms.isView(type.getRawClass()) ? wrap(type, found) : found;
        }

        private static ValueSerializer<?> wrap(JavaType type, ValueSerializer<?> found) {
            Form form = Forms.of(type.getRawClass());
            boolean standard = found instanceof AsArraySerializerBase<?>
                    || found instanceof StaticListSerializerBase<?>
                    || found instanceof MapSerializer;
            return form != null && standard ? new ContainerWriter(type, form.shape(), cast(found)) : found;
        }
    }
}
