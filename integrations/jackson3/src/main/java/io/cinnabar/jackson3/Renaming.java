package io.cinnabar.jackson3;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.jsontype.TypeIdResolver;
import tools.jackson.databind.jsontype.TypeSerializer;

/** Writes the type id of a class that can be read, for a stand-in, a view or an entry whose own class cannot. */
final class Renaming extends TypeSerializer {
    private final TypeSerializer ids;
    private final Class<?> instancesOf;
    private final Class<?> namedAs;

    Renaming(TypeSerializer ids, Class<?> instancesOf, Class<?> namedAs) {
        this.ids = ids;
        this.instancesOf = instancesOf;
        this.namedAs = namedAs;
    }

    @Override
    public WritableTypeId writeTypePrefix(JsonGenerator out, SerializationContext context, WritableTypeId id) {
        if (instancesOf.isInstance(id.forValue) && id.forValue.getClass() != namedAs) {
            id.forValue = null;
            id.forValueType = namedAs;
        }
        return ids.writeTypePrefix(out, context, id);
    }

    @Override
    public WritableTypeId writeTypeSuffix(JsonGenerator out, SerializationContext context, WritableTypeId id) {
        return ids.writeTypeSuffix(out, context, id);
    }

    @Override
    public TypeSerializer forProperty(SerializationContext context, BeanProperty property) {
        return new Renaming(ids.forProperty(context, property), instancesOf, namedAs);
    }

    @Override
    public JsonTypeInfo.As getTypeInclusion() {
        return ids.getTypeInclusion();
    }

    @Override
    public String getPropertyName() {
        return ids.getPropertyName();
    }

    @Override
    public TypeIdResolver getTypeIdResolver() {
        return ids.getTypeIdResolver();
    }
}
