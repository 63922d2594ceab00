package io.cinnabar.jackson;

import static io.cinnabar.forms.Casts.cast;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.ContainerSerializer;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.type.TypeFactory;
import io.cinnabar.forms.Destinations;
import io.cinnabar.forms.Dialect;
import io.cinnabar.forms.Forms;
import io.cinnabar.forms.Row;
import io.cinnabar.forms.Shape;
import io.cinnabar.forms.StandIns;
import io.cinnabar.forms.WriteLimit;
import io.cinnabar.sets.PersistentIntSet;
import java.io.IOException;
import java.io.Serial;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Has Jackson write a container, or its stand-in, as any collection or map. It writes only an int set's runs itself.
 */
final class ContainerWriter extends ContainerSerializer<Object> implements ContextualSerializer {
    @Serial
    private static final long serialVersionUID = 1;

    private final JavaType type;
    private final Shape shape;

    /** Jackson's serializer. That of a stand-in is null until the property is known. */
    private final transient @Nullable JsonSerializer<Object> plain;

    /** The same for a stand-in that holds {@link Row}s. It is null if there are no rows, or ids keep them apart. */
    private final transient @Nullable JsonSerializer<Object> forXml;

    private final boolean byRuns;

    ContainerWriter(JavaType type, Shape shape, @Nullable JsonSerializer<Object> plain) {
        this(type, shape, plain, null, shape == Shape.RUNS);
    }

    private ContainerWriter(
            JavaType type,
            Shape shape,
            @Nullable JsonSerializer<Object> plain,
            @Nullable JsonSerializer<Object> forXml,
            boolean byRuns) {
        super(type);
        this.type = type;
        this.shape = shape;
        this.plain = plain;
        this.forXml = forXml;
        this.byRuns = byRuns;
    }

    @Override
    public ContainerWriter createContextual(SerializerProvider provider, @Nullable BeanProperty property)
            throws JsonMappingException {
        if (shape == Shape.NONE) {
            return this;
        }
        JavaType content = type.getContentType();
        TypeSerializer ids = provider.findTypeSerializer(content);
        JsonSerializer<Object> contextual = plain == null
                ? standIn(content, provider, property)
                : cast(provider.handleSecondaryContextualization(plain, property));
        JsonSerializer<Object> xml = shape.hasRows() && ids == null
                ? standIn(
                        provider.getTypeFactory().constructCollectionType(Row.class, content.getContentType()),
                        provider,
                        property)
                : null;
        ContainerWriter writer = new ContainerWriter(
                type, shape, contextual, xml, byRuns && RunWriter.suits(contextual, provider, property));
        return ids != null && Forms.hidesEntries(type.getRawClass())
                ? writer._withValueTypeSerializer(ids.forProperty(property))
                : writer;
    }

    @Override
    protected ContainerWriter _withValueTypeSerializer(TypeSerializer ids) {
        if (!(plain instanceof ContainerSerializer<?> container)) {
            return this;
        }
        TypeSerializer named =
                Forms.hidesEntries(type.getRawClass()) ? new Renaming(ids, Map.Entry.class, Map.Entry.class) : ids;
        return new ContainerWriter(type, shape, cast(container.withValueTypeSerializer(named)), null, byRuns);
    }

    @Override
    public void serialize(Object value, JsonGenerator out, SerializerProvider provider) throws IOException {
        if (shape == Shape.ROW) {
            out.writeStartObject(value);
            out.writeFieldName(Row.ITEM);
            write(value, out, provider, null);
            out.writeEndObject();
        } else {
            write(value, out, provider, null);
        }
    }

    @Override
    public void serializeWithType(Object value, JsonGenerator out, SerializerProvider provider, TypeSerializer ids)
            throws IOException {
        write(
                value,
                out,
                provider,
                new Renaming(
                        ids,
                        Object.class,
                        requireNonNull(Forms.of(value.getClass())).representation()));
    }

    private void write(Object value, JsonGenerator out, SerializerProvider provider, @Nullable TypeSerializer ids)
            throws IOException {
        if (shape == Shape.NONE) {
            provider.reportBadDefinition(type, Forms.NO_STORES);
        } else if (plain == null) {
            createContextual(provider, null).write(value, out, provider, ids);
        } else if (byRuns && ((PersistentIntSet) value).cardinality() > 2 && dialect(out) == Dialect.NESTED) {
            new RunWriter(out).write((PersistentIntSet) value, ids);
        } else {
            try {
                WriteLimit.write(value, () -> isInMemory(out), () -> writePlainly(value, out, provider, ids));
            } catch (WriteLimit.Passed refusal) {
                provider.reportMappingProblem(refusal, "%s", refusal.getMessage());
            }
        }
    }

    private void writePlainly(
            Object value, JsonGenerator out, SerializerProvider provider, @Nullable TypeSerializer ids)
            throws IOException {
        JsonSerializer<Object> writer = forXml != null && dialect(out) == Dialect.XML ? forXml : requireNonNull(plain);
        Object standIn = StandIns.of(shape, value, writer == forXml);
        if (ids == null) {
            writer.serialize(standIn, out, provider);
        } else {
            writer.serializeWithType(standIn, out, provider, ids);
        }
    }

    @Override
    public boolean isEmpty(SerializerProvider provider, Object value) {
        if (value instanceof Collection<?> elements) {
            return elements.isEmpty();
        }
        return plain != null && plain.isEmpty(provider, StandIns.of(shape, value, false));
    }

    @Override
    public boolean hasSingleElement(Object value) {
        return StandIns.of(shape, value, false) instanceof Collection<?> elements && elements.size() == 1;
    }

    @Override
    public JavaType getContentType() {
        return type.getContentType();
    }

    @Override
    public @Nullable JsonSerializer<?> getContentSerializer() {
        return plain instanceof ContainerSerializer<?> container ? container.getContentSerializer() : null;
    }

    @Override
    public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType hint) throws JsonMappingException {
        if (plain == null) {
            visitor.expectAnyFormat(hint);
        } else {
            plain.acceptJsonFormatVisitor(visitor, hint);
        }
    }

    private JsonSerializer<Object> standIn(
            JavaType content, SerializerProvider provider, @Nullable BeanProperty property)
            throws JsonMappingException {
        TypeFactory types = provider.getTypeFactory();
        JavaType standIn = shape.isKeyed()
                ? types.constructMapType(Map.class, type.getKeyType(), content)
                : types.constructCollectionType(Collection.class, content);
        return provider.findContentValueSerializer(
                type.useStaticType() ? standIn.withStaticTyping() : standIn, property);
    }

    private static Dialect dialect(JsonGenerator out) {
        return out instanceof JsonGeneratorDelegate wrapper ? dialect(wrapper.delegate()) : Dialect.of(out.getClass());
    }

    private static boolean isInMemory(JsonGenerator out) {
        Object target = out.getOutputTarget();
        return dialect(out) == Dialect.XML
                ? Destinations.isXmlInMemory(target)
                : Destinations.isInMemory(target == null ? out : target);
    }
}
