package io.cinnabar.jackson3;

import static java.util.Objects.requireNonNull;

import io.cinnabar.arrays.Bitmap;
import io.cinnabar.forms.Draft;
import io.cinnabar.forms.Fault;
import io.cinnabar.forms.Form;
import io.cinnabar.forms.Forms;
import io.cinnabar.forms.Shape;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.impl.SetterlessProperty;
import tools.jackson.databind.deser.jdk.CollectionDeserializer;
import tools.jackson.databind.exc.MismatchedInputException;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.type.LogicalType;

/** Has Jackson read a draft, and makes the container from that. */
final class ContainerReader extends ValueDeserializer<Object> {
    private final JavaType type;
    private final Form form;

    /** Null until the property is known, whose annotations it obeys. */
    private final @Nullable ValueDeserializer<Object> drafts;

    /** Whether Jackson means to update what a getter returns, and would drop a new version. */
    private final boolean setterless;

    ContainerReader(JavaType type, Form form) {
        this(type, form, null, false);
    }

    private ContainerReader(JavaType type, Form form, @Nullable ValueDeserializer<Object> drafts, boolean setterless) {
        this.type = type;
        this.form = form;
        this.drafts = drafts;
        this.setterless = setterless;
    }

    @Override
    public ValueDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property) {
        return new ContainerReader(
                type,
                form,
                Drafting.reader(type, form.shape(), context, property),
                property instanceof SetterlessProperty
                        && Forms.of(property.getType().getRawClass()) != null
                        && type.isTypeOrSubTypeOf(property.getType().getRawClass()));
    }

    @Override
    public @Nullable Object deserialize(JsonParser in, DeserializationContext context) {
        Object draft = drafts(context).deserialize(in, context);
        return draft == null ? null : build(draft, context);
    }

    @Override
    public @Nullable Object deserialize(JsonParser in, DeserializationContext context, Object old) {
        if (form.shape() == Shape.TEXT) {
            return super.deserialize(in, context, old);
        }
        Object draft = drafts(context).deserialize(in, context, Draft.over(form.shape(), old));
        Object merged = draft == null ? null : checked(() -> form.merge(old, draft), context);
        if (setterless && merged != old) {
            return context.reportBadDefinition(type, Forms.needsSetter(type.getRawClass()));
        }
        return merged;
    }

    @Override
    public @Nullable Object deserializeWithType(JsonParser in, DeserializationContext context, TypeDeserializer ids) {
        if (form.shape() == Shape.ROW && holdsObjectIds(context)) {
            return readRowPastItsId(in, context, ids);
        }
        if (form.shape() == Shape.TEXT) {
            return ids.deserializeTypedFromScalar(in, context);
        }
        return form.shape().isKeyed()
                ? ids.deserializeTypedFromObject(in, context)
                : ids.deserializeTypedFromArray(in, context);
    }

    @Override
    public Object getEmptyValue(DeserializationContext context) {
        return build(
                form.shape() == Shape.TEXT
                        ? Bitmap.filled(0, false).toString()
                        : Draft.of(form.shape(), type.getRawClass()),
                context);
    }

    @Override
    public SettableBeanProperty findBackReference(String name) {
        return requireNonNull(drafts).findBackReference(name);
    }

    @Override
    public Boolean supportsUpdate(DeserializationConfig config) {
        return form.shape() != Shape.TEXT;
    }

    @Override
    public Class<?> handledType() {
        return type.getRawClass();
    }

    @Override
    public LogicalType logicalType() {
        return form.shape() == Shape.TEXT
                ? LogicalType.Textual
                : form.shape().isKeyed() ? LogicalType.Map : LogicalType.Collection;
    }

    @Override
    public boolean isCachable() {
        return drafts == null;
    }

    private ValueDeserializer<Object> drafts(DeserializationContext context) {
        return drafts != null ? drafts : Drafting.reader(type, form.shape(), context, null);
    }

    private boolean holdsObjectIds(DeserializationContext context) {
        ValueDeserializer<?> reader = drafts(context);
        return reader instanceof CollectionDeserializer list
                && list.getContentDeserializer().getObjectIdReader(context) != null;
    }

    /** A row's id names a JDK list, which would take a late element without complaint, after it had been copied. */
    private @Nullable Object readRowPastItsId(JsonParser in, DeserializationContext context, TypeDeserializer ids) {
        if (in.canReadTypeId() && in.getTypeId() != null) {
            return deserialize(in, context);
        }
        JsonToken start = in.currentToken();
        JsonToken id = start.isStructStart() ? in.nextToken() : start;
        if (!start.isStructStart() || (id != JsonToken.VALUE_STRING && id != JsonToken.PROPERTY_NAME)) {
            return context.reportInputMismatch(this, "Expected a list with a type id, as %s", ids.getTypeInclusion());
        }
        in.nextToken();
        Object row = deserialize(in, context);
        return in.nextToken().isStructEnd() ? row : context.handleUnexpectedToken(type, in);
    }

    private Object build(Object draft, DeserializationContext context) {
        JavaType content = type.isContainerType() ? type.getContentType() : type;
        return checked(() -> form.build(content.getRawClass(), draft), context);
    }

    private Object checked(Supplier<Object> step, DeserializationContext context) {
        try {
            return step.get();
        } catch (RuntimeException refusal) {
            throw mismatch(context, type, refusal);
        }
    }

    /** Returns the error for contents that a container refuses. */
    static DatabindException mismatch(DeserializationContext context, JavaType type, RuntimeException refusal) {
        DatabindException error = MismatchedInputException.from(
                context.getParser(),
                type,
                "Not a valid " + type.getRawClass().getSimpleName() + ": " + refusal.getMessage());
        error.initCause(refusal);
        if (refusal instanceof Fault fault) {
            error.prependPath(
                    fault.key() == null
                            ? new JacksonException.Reference(type.getRawClass(), fault.index())
                            : new JacksonException.Reference(type.getRawClass(), fault.key()));
        }
        return error;
    }
}
