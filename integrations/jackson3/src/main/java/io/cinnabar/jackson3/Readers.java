package io.cinnabar.jackson3;

import io.cinnabar.forms.Form;
import io.cinnabar.forms.Forms;
import java.io.Serial;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.deser.std.StdConvertingDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.type.CollectionLikeType;
import tools.jackson.databind.type.CollectionType;
import tools.jackson.databind.type.MapLikeType;
import tools.jackson.databind.type.MapType;
import tools.jackson.databind.util.StdConverter;

/** Finds the reader of a container. The handlers that Jackson passes are also attached to the type. */
final class Readers extends Deserializers.Base implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    @Override
    public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
        return Forms.of(type) != null;
    }

    @Override
    public @Nullable ValueDeserializer<?> findBeanDeserializer(
            JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
        if (type.hasRawClass(Map.Entry.class) && !type.hasGenericTypes()) {
            return new StdConvertingDeserializer<>(new AnyEntry());
        }
        Form form = Forms.of(type.getRawClass());
        return form == null ? null : new ContainerReader(Contents.describe(type, config.getTypeFactory()), form);
    }

    @Override
    public @Nullable ValueDeserializer<?> findCollectionDeserializer(
            CollectionType type,
            DeserializationConfig config,
            BeanDescription.Supplier bean,
            TypeDeserializer ids,
            ValueDeserializer<?> elements) {
        return findBeanDeserializer(type, config, bean);
    }

    @Override
    public @Nullable ValueDeserializer<?> findCollectionLikeDeserializer(
            CollectionLikeType type,
            DeserializationConfig config,
            BeanDescription.Supplier bean,
            TypeDeserializer ids,
            ValueDeserializer<?> elements) {
        return findBeanDeserializer(type, config, bean);
    }

    @Override
    public @Nullable ValueDeserializer<?> findMapDeserializer(
            MapType type,
            DeserializationConfig config,
            BeanDescription.Supplier bean,
            KeyDeserializer keys,
            TypeDeserializer ids,
            ValueDeserializer<?> values) {
        return findBeanDeserializer(type, config, bean);
    }

    @Override
    public @Nullable ValueDeserializer<?> findMapLikeDeserializer(
            MapLikeType type,
            DeserializationConfig config,
            BeanDescription.Supplier bean,
            KeyDeserializer keys,
            TypeDeserializer ids,
            ValueDeserializer<?> values) {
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
