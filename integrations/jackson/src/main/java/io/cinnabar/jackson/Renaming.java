package io.cinnabar.jackson;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.jsontype.TypeIdResolver;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import java.io.IOException;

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
    public WritableTypeId writeTypePrefix(JsonGenerator out, WritableTypeId id) throws IOException {
        if (instancesOf.isInstance(id.forValue) && id.forValue.getClass() != namedAs) {
            id.forValue = null;
            id.forValueType = namedAs;
        }
        return ids.writeTypePrefix(out, id);
    }

    @Override
    public WritableTypeId writeTypeSuffix(JsonGenerator out, WritableTypeId id) throws IOException {
        return ids.writeTypeSuffix(out, id);
    }

    @Override
    public TypeSerializer forProperty(BeanProperty property) {
        return new Renaming(ids.forProperty(property), instancesOf, namedAs);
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
