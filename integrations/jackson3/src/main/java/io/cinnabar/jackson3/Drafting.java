package io.cinnabar.jackson3;

import static io.cinnabar.forms.Casts.cast;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import io.cinnabar.forms.Draft;
import io.cinnabar.forms.Forms;
import io.cinnabar.forms.Shape;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.jdk.CollectionDeserializer;
import tools.jackson.databind.deser.jdk.MapDeserializer;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.jsontype.TypeDeserializer;

/** Sets up Jackson's own deserializer for a list or map, so that it fills a draft. */
final class Drafting extends ValueInstantiator.Base {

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
    @SuppressWarnings("deprecation") // Jackson 3.0 has no other constructor.
    static ValueDeserializer<Object> reader(
            JavaType type, Shape shape, DeserializationContext context, @Nullable BeanProperty property) {
        if (shape == Shape.NONE) {
            return context.reportBadDefinition(type, Forms.NO_STORES);
        }
        if (shape == Shape.TEXT) {
            return context.findContextualValueDeserializer(context.constructType(String.class), property);
        }
        JavaType content = type.getContentType();
        ValueDeserializer<Object> contents = contentReader(content, shape, context, property);
        TypeDeserializer ids = (TypeDeserializer) content.getTypeHandler();
        if (ids == null) {
            ids = context.findTypeDeserializer(content);
        }
        Drafting drafts = new Drafting(type, shape);
        ValueDeserializer<?> reader;
        if (shape.isKeyed()) {
            KeyDeserializer keys = (KeyDeserializer) type.getKeyType().getValueHandler();
            reader = withIgnorals(new MapDeserializer(type, drafts, keys, contents, ids), type, context);

        } else {
            reader = new CollectionDeserializer(type, contents, ids, drafts);
        }
        return cast(context.handleSecondaryContextualization(reader, property, type));
    }

    /** Returns null to leave the choice to Jackson. */
    private static @Nullable ValueDeserializer<Object> contentReader(
            JavaType content, Shape shape, DeserializationContext context, @Nullable BeanProperty property) {
        ValueDeserializer<Object> own = content.getValueHandler() == null ? null : cast(content.getValueHandler());
        AnnotationIntrospector annotations = context.getAnnotationIntrospector();
        DeserializationConfig config = context.getConfig();
        AnnotatedMember member = property == null ? null : property.getMember();
        if (member != null && annotations.findDeserializationContentConverter(config, member) != null) {
            return own;
        }
        // A field that both writes and reads its members in its own way may well write them as arrays.
        if (shape == Shape.RUNS
                && (own == null || member == null || annotations.findContentSerializer(config, member) == null)) {
            ValueDeserializer<?> members = own == null
                    ? context.findContextualValueDeserializer(content, property)
                    : context.handleSecondaryContextualization(own, property, content);
            return new RunReader(members, own != null);
        }
        return shape.hasRows() && own == null && content.hasRawClass(List.class)
                ? new ContainerReader(content, Forms.ROW)
                : own;
    }

    private static MapDeserializer withIgnorals(MapDeserializer reader, JavaType type, DeserializationContext context) {
        DeserializationConfig config = context.getConfig();
        AnnotatedClass annotated = context.introspectClassAnnotations(type);
        JsonIgnoreProperties.Value ignored = config.getDefaultPropertyIgnorals(Map.class, annotated);
        JsonIncludeProperties.Value included = config.getDefaultPropertyInclusions(Map.class, annotated);
        reader.setIgnorableProperties(ignored == null ? null : ignored.findIgnoredForDeserialization());
        reader.setIncludableProperties(included == null ? null : included.getIncluded());
        return reader;
    }
}
