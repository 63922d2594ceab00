package io.cinnabar.jackson;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.deser.std.StdDelegatingDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.type.CollectionLikeType;
import com.fasterxml.jackson.databind.type.CollectionType;
import com.fasterxml.jackson.databind.type.MapLikeType;
import com.fasterxml.jackson.databind.type.MapType;
import com.fasterxml.jackson.databind.util.StdConverter;
import io.cinnabar.forms.Form;
import io.cinnabar.forms.Forms;
import java.io.Serial;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the reader of a container. The handlers that Jackson passes are also attached to the type. */
final class Readers extends Deserializers.Base implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    @Override
    public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
        return Forms.of(type) != null;
    }

    @Override
    public @Nullable JsonDeserializer<?> findBeanDeserializer(
            JavaType type, DeserializationConfig config, BeanDescription bean) {
        if (type.hasRawClass(Map.Entry.class) && !type.hasGenericTypes()) {
            return new StdDelegatingDeserializer<>(new AnyEntry());
        }
        Form form = Forms.of(type.getRawClass());
        return form == null ? null : new ContainerReader(Contents.describe(type, config.getTypeFactory()), form);
    }

    @Override
    public @Nullable JsonDeserializer<?> findCollectionDeserializer(
            CollectionType type,
            DeserializationConfig config,
            BeanDescription bean,
            TypeDeserializer ids,
            JsonDeserializer<?> elements) {
        return findBeanDeserializer(type, config, bean);
    }

    @Override
    public @Nullable JsonDeserializer<?> findCollectionLikeDeserializer(
            CollectionLikeType type,
            DeserializationConfig config,
            BeanDescription bean,
            TypeDeserializer ids,
            JsonDeserializer<?> elements) {
        return findBeanDeserializer(type, config, bean);
    }

    @Override
    public @Nullable JsonDeserializer<?> findMapDeserializer(
            MapType type,
            DeserializationConfig config,
            BeanDescription bean,
            KeyDeserializer keys,
            TypeDeserializer ids,
            JsonDeserializer<?> values) {
        return findBeanDeserializer(type, config, bean);
    }

    @Override
    public @Nullable JsonDeserializer<?> findMapLikeDeserializer(
            MapLikeType type,
            DeserializationConfig config,
            BeanDescription bean,
            KeyDeserializer keys,
            TypeDeserializer ids,
            JsonDeserializer<?> values) {
        return findBeanDeserializer(type, config, bean);
    }

    /** Reads what the type id of an entry set's element names, and Jackson refuses for lack of type arguments. */
    private static final class AnyEntry extends StdConverter<Map.Entry<Object, Object>, Object> {
        @Override
        public Object convert(Map.Entry<Object, Object> entry) {
            return entry;
        }
    }
}
