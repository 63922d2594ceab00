package io.cinnabar.jackson;

import static io.cinnabar.forms.Casts.cast;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.deser.std.CollectionDeserializer;
import com.fasterxml.jackson.databind.deser.std.MapDeserializer;
import com.fasterxml.jackson.databind.deser.std.StringCollectionDeserializer;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import io.cinnabar.forms.Draft;
import io.cinnabar.forms.Forms;
import io.cinnabar.forms.Shape;
import java.io.Serial;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sets up Jackson's own deserializer for a list or map, so that it fills a draft. */
final class Drafting extends ValueInstantiator.Base {
    @Serial
    private static final long serialVersionUID = 1;

    private final Shape shape;

    private Drafting(JavaType type, Shape shape) {
        super(type);
        this.shape = shape;
    }

    @Override
    public boolean canCreateUsingDefault() {
        return true;
    }

    @Override
    public Object createUsingDefault(DeserializationContext context) {
        return Draft.of(shape, getValueClass());
    }

    /** Returns the deserializer of a type's drafts, for a property. */
    static JsonDeserializer<Object> reader(
            JavaType type, Shape shape, DeserializationContext context, @Nullable BeanProperty property)
            throws JsonMappingException {
        if (shape == Shape.NONE) {
            return context.reportBadDefinition(type, Forms.NO_STORES);
        }
        if (shape == Shape.TEXT) {
            return context.findContextualValueDeserializer(context.constructType(String.class), property);
        }
        DeserializationConfig config = context.getConfig();
        JavaType content = type.getContentType();
        JsonDeserializer<Object> contents = contentReader(content, shape, context, property);
        TypeDeserializer ids = content.getTypeHandler();
        if (ids == null) {
            ids = config.findTypeDeserializer(content);
        }
        Drafting drafts = new Drafting(type, shape);
        JsonDeserializer<?> reader;
        if (shape.isKeyed()) {
            KeyDeserializer keys = type.getKeyType().getValueHandler();
            reader = withIgnorals(new MapDeserializer(type, drafts, keys, contents, ids), type, config);
        } else if (content.hasRawClass(String.class)) {
            reader = new StringCollectionDeserializer(type, contents, drafts);
        } else {
            reader = new CollectionDeserializer(type, contents, ids, drafts);
        }
        return cast(context.handleSecondaryContextualization(reader, property, type));
    }

    /** Returns null to leave the choice to Jackson. */
    private static @Nullable JsonDeserializer<Object> contentReader(
            JavaType content, Shape shape, DeserializationContext context, @Nullable BeanProperty property)
            throws JsonMappingException {
        JsonDeserializer<Object> own = content.getValueHandler();
        AnnotationIntrospector annotations = context.getAnnotationIntrospector();
        AnnotatedMember member = property == null ? null : property.getMember();
        if (member != null && annotations.findDeserializationContentConverter(member) != null) {
            return own;
        }
        // A field that both writes and reads its members in its own way may well write them as arrays.
        if (shape == Shape.RUNS
                && (own == null || member == null || annotations.findContentSerializer(member) == null)) {
            JsonDeserializer<?> members = own == null
                    ? context.findContextualValueDeserializer(content, property)
                    : context.handleSecondaryContextualization(own, property, content);
            return new RunReader(members, own != null);
        }
        return shape.hasRows() && own == null && content.hasRawClass(List.class)
                ? new ContainerReader(content, Forms.ROW)
                : own;
    }

    private static MapDeserializer withIgnorals(MapDeserializer reader, JavaType type, DeserializationConfig config) {
        AnnotatedClass annotated = config.introspectClassAnnotations(type).getClassInfo();
        JsonIgnoreProperties.Value ignored = config.getDefaultPropertyIgnorals(Map.class, annotated);
        JsonIncludeProperties.Value included = config.getDefaultPropertyInclusions(Map.class, annotated);
        reader.setIgnorableProperties(ignored == null ? null : ignored.findIgnoredForDeserialization());
        reader.setIncludableProperties(included == null ? null : included.getIncluded());
        return reader;
    }
}
