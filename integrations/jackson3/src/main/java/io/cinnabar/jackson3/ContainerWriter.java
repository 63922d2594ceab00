package io.cinnabar.jackson3;

import static io.cinnabar.forms.Casts.cast;
import static java.util.Objects.requireNonNull;

import io.cinnabar.forms.Destinations;
import io.cinnabar.forms.Dialect;
import io.cinnabar.forms.Forms;
import io.cinnabar.forms.Row;
import io.cinnabar.forms.Shape;
import io.cinnabar.forms.StandIns;
import io.cinnabar.forms.WriteLimit;
import io.cinnabar.sets.PersistentIntSet;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.util.JsonGeneratorDelegate;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.std.StdContainerSerializer;
import tools.jackson.databind.type.TypeFactory;

/**
 * Has Jackson write a container, or its stand-in, as any collection or map. It writes only an int set's runs itself.
 */
final class ContainerWriter extends StdContainerSerializer<Object> {

    private final JavaType type;
    private final Shape shape;

    /** Jackson's serializer. That of a stand-in is null until the property is known. */
    private final @Nullable ValueSerializer<Object> plain;

    /** The same for a stand-in that holds {@link Row}s. It is null if there are no rows, or ids keep them apart. */
    private final @Nullable ValueSerializer<Object> forXml;

    private final boolean byRuns;

    ContainerWriter(JavaType type, Shape shape, @Nullable ValueSerializer<Object> plain) {
        this(type, shape, plain, null, shape == Shape.RUNS);
    }

    private ContainerWriter(
            JavaType type,
            Shape shape,
            @Nullable ValueSerializer<Object> plain,
            @Nullable ValueSerializer<Object> forXml,
            boolean byRuns) {
        super(type, null);
        this.type = type;
        this.shape = shape;
        this.plain = plain;
        this.forXml = forXml;
        this.byRuns = byRuns;
    }

    @Override
    public ContainerWriter createContextual(SerializationContext context, @Nullable BeanProperty property) {
        if (shape == Shape.NONE) {
            return this;
        }
        JavaType content = type.getContentType();
        TypeSerializer ids = context.findTypeSerializer(content);
        ValueSerializer<Object> contextual = plain == null
                ? standIn(content, context, property)
                : cast(context.handleSecondaryContextualization(plain, property));
        ValueSerializer<Object> xml = shape.hasRows() && ids == null
                ? standIn(
                        context.getTypeFactory().constructCollectionType(Row.class, content.getContentType()),
                        context,
                        property)
                : null;
        ContainerWriter writer = new ContainerWriter(
                type, shape, contextual, xml, byRuns && RunWriter.suits(contextual, context, property));
        return ids != null && Forms.hidesEntries(type.getRawClass())
                ? writer._withValueTypeSerializer(ids.forProperty(context, property))
                : writer;
    }

    @Override
    protected ContainerWriter _withValueTypeSerializer(TypeSerializer ids) {
        if (!(plain instanceof StdContainerSerializer<?> container)) {
            return this;
        }
        TypeSerializer named =
                Forms.hidesEntries(type.getRawClass()) ? new Renaming(ids, Map.Entry.class, Map.Entry.class) : ids;
        return new ContainerWriter(type, shape, cast(container.withValueTypeSerializer(named)), null, byRuns);
    }

    @Override
    public void serialize(Object value, JsonGenerator out, SerializationContext context) {
        if (shape == Shape.ROW) {
            out.writeStartObject(value);
            out.writeName(Row.ITEM);
            write(value, out, context, null);
            out.writeEndObject();
        } else {
            write(value, out, context, null);
        }
    }

    @Override
    public void serializeWithType(Object value, JsonGenerator out, SerializationContext context, TypeSerializer ids) {
        write(
                value,
                out,
                context,
                new Renaming(
                        ids,
                        Object.class,
                        requireNonNull(Forms.of(value.getClass())).representation()));
    }

    private void write(Object value, JsonGenerator out, SerializationContext context, @Nullable TypeSerializer ids) {
        if (shape == Shape.NONE) {
            context.reportBadDefinition(type, Forms.NO_STORES);
        } else if (plain == null) {
            createContextual(context, null).write(value, out, context, ids);
        } else if (byRuns && ((PersistentIntSet) value).cardinality() > 2 && dialect(out) == Dialect.NESTED) {
            new RunWriter(out).write((PersistentIntSet) value, context, ids);
        } else {
            try {
                WriteLimit.write(value, () -> isInMemory(out), () -> writePlainly(value, out, context, ids));
            } catch (WriteLimit.Passed refusal) {
                context.reportMappingProblem(refusal, "%s", refusal.getMessage());
            }
        }
    }

    private void writePlainly(
            Object value, JsonGenerator out, SerializationContext context, @Nullable TypeSerializer ids) {
        ValueSerializer<Object> writer = forXml != null && dialect(out) == Dialect.XML ? forXml : requireNonNull(plain);
        Object standIn = StandIns.of(shape, value, writer == forXml);
        if (ids == null) {
            writer.serialize(standIn, out, context);
        } else {
            writer.serializeWithType(standIn, out, context, ids);
        }
    }

    @Override
    public boolean isEmpty(SerializationContext context, Object value) {
        if (value instanceof Collection<?> elements) {
            return elements.isEmpty();
        }
        return plain != null && plain.isEmpty(context, StandIns.of(shape, value, false));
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
    public @Nullable ValueSerializer<?> getContentSerializer() {
        return plain instanceof StdContainerSerializer<?> container ? container.getContentSerializer() : null;
    }

    @Override
    public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType hint) {
        if (plain == null) {
            visitor.expectAnyFormat(hint);
        } else {
            plain.acceptJsonFormatVisitor(visitor, hint);
        }
    }

    private ValueSerializer<Object> standIn(
            JavaType content, SerializationContext context, @Nullable BeanProperty property) {
        TypeFactory types = context.getTypeFactory();
        JavaType standIn = shape.isKeyed()
                ? types.constructMapType(Map.class, type.getKeyType(), content)
                : types.constructCollectionType(Collection.class, content);
        return context.findContentValueSerializer(
                type.useStaticType() ? standIn.withStaticTyping() : standIn, property);
    }

    private static Dialect dialect(JsonGenerator out) {
        return out instanceof JsonGeneratorDelegate wrapper ? dialect(wrapper.delegate()) : Dialect.of(out.getClass());
    }

    private static boolean isInMemory(JsonGenerator out) {
        Object target = out.streamWriteOutputTarget();
        return dialect(out) == Dialect.XML
                ? Destinations.isXmlInMemory(target)
                : Destinations.isInMemory(target == null ? out : target);
    }
}
