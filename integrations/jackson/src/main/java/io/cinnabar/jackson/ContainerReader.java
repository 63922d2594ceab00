package io.cinnabar.jackson;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.impl.SetterlessProperty;
import com.fasterxml.jackson.databind.deser.std.CollectionDeserializer;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.type.LogicalType;
import io.cinnabar.arrays.Bitmap;
import io.cinnabar.forms.Draft;
import io.cinnabar.forms.Fault;
import io.cinnabar.forms.Form;
import io.cinnabar.forms.Forms;
import io.cinnabar.forms.Shape;
import java.io.IOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Has Jackson read a draft, and makes the container from that. */
final class ContainerReader extends JsonDeserializer<Object> implements ContextualDeserializer {
    private final JavaType type;
    private final Form form;

    /** Null until the property is known, whose annotations it obeys. */
    private final @Nullable JsonDeserializer<Object> drafts;

    /** Whether Jackson means to update what a getter returns, and would drop a new version. */
    private final boolean setterless;

    ContainerReader(JavaType type, Form form) {
        this(type, form, null, false);
    }

    private ContainerReader(JavaType type, Form form, @Nullable JsonDeserializer<Object> drafts, boolean setterless) {
        this.type = type;
        this.form = form;
        this.drafts = drafts;
        this.setterless = setterless;
    }

    @Override
    public JsonDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property)
            throws JsonMappingException {
        return new ContainerReader(
                type,
                form,
                Drafting.reader(type, form.shape(), context, property),
                property instanceof SetterlessProperty
                        && Forms.of(property.getType().getRawClass()) != null
                        && type.isTypeOrSubTypeOf(property.getType().getRawClass()));
    }

    @Override
    public @Nullable Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
        Object draft = drafts(context).deserialize(in, context);
        return draft == null ? null : build(draft, context);
    }

    @Override
    public @Nullable Object deserialize(JsonParser in, DeserializationContext context, Object old) throws IOException {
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
    public @Nullable Object deserializeWithType(JsonParser in, DeserializationContext context, TypeDeserializer ids)
            throws IOException {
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
    public Object getEmptyValue(DeserializationContext context) throws JsonMappingException {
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

    private JsonDeserializer<Object> drafts(DeserializationContext context) throws JsonMappingException {
        return drafts != null ? drafts : Drafting.reader(type, form.shape(), context, null);
    }

    private boolean holdsObjectIds(DeserializationContext context) throws JsonMappingException {
        JsonDeserializer<?> reader = drafts(context);
        return reader instanceof CollectionDeserializer list
                && list.getContentDeserializer().getObjectIdReader() != null;
    }

    /** A row's id names a JDK list, which would take a late element without complaint, after it had been copied. */
    private @Nullable Object readRowPastItsId(JsonParser in, DeserializationContext context, TypeDeserializer ids)
            throws IOException {
        if (in.canReadTypeId() && in.getTypeId() != null) {
            return deserialize(in, context);
        }
        JsonToken start = in.currentToken();
        JsonToken id = start.isStructStart() ? in.nextToken() : start;
        if (!start.isStructStart() || (id != JsonToken.VALUE_STRING && id != JsonToken.FIELD_NAME)) {
            return context.reportInputMismatch(this, "Expected a list with a type id, as %s", ids.getTypeInclusion());
        }
        in.nextToken();
        Object row = deserialize(in, context);
        return in.nextToken().isStructEnd() ? row : context.handleUnexpectedToken(type, in);
    }

    private Object build(Object draft, DeserializationContext context) throws JsonMappingException {
        JavaType content = type.isContainerType() ? type.getContentType() : type;
        return checked(() -> form.build(content.getRawClass(), draft), context);
    }

    private Object checked(Supplier<Object> step, DeserializationContext context) throws JsonMappingException {
        try {
            return step.get();
        } catch (RuntimeException refusal) {
            throw mismatch(context, type, refusal);
        }
    }

    /** Returns the error for contents that a container refuses. */
    static JsonMappingException mismatch(DeserializationContext context, JavaType type, RuntimeException refusal) {
        JsonMappingException error = MismatchedInputException.from(
                context.getParser(),
                type,
                "Not a valid " + type.getRawClass().getSimpleName() + ": " + refusal.getMessage());
        error.initCause(refusal);
        if (refusal instanceof Fault fault) {
            error.prependPath(
                    fault.key() == null
                            ? new JsonMappingException.Reference(type.getRawClass(), fault.index())
                            : new JsonMappingException.Reference(type.getRawClass(), fault.key()));
        }
        return error;
    }
}
