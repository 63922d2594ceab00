package io.cinnabar.jackson3;

import static io.cinnabar.forms.Casts.cast;

import io.cinnabar.sets.PersistentSet;
import java.io.Serial;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.CreatorProperty;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueDeserializerModifier;

/**
 * A property that is one of our sets, under {@code @JsonManagedReference}. Jackson 3 empties and refills such a set, in
 * case a hash depends on the back reference. This sets the references itself, and makes a new set.
 */
final class ManagedSet extends SettableBeanProperty.Delegating {
    private ManagedSet(SettableBeanProperty property) {
        super(property);
    }

    /** Puts it in place of each such property. */
    static final class Wrapping extends ValueDeserializerModifier {
        @Serial
        private static final long serialVersionUID = 1;

        @Override
        public BeanDeserializerBuilder updateBuilder(
                DeserializationConfig config, BeanDescription.Supplier bean, BeanDeserializerBuilder builder) {
            List<SettableBeanProperty> properties = new ArrayList<>();
            builder.getProperties().forEachRemaining(properties::add);
            for (SettableBeanProperty property : properties) {
                if (property.getManagedReferenceName() != null
                        && property.getType().isTypeOrSubTypeOf(PersistentSet.class)
                        && !(property instanceof CreatorProperty)) {
                    builder.addOrReplaceProperty(new ManagedSet(property), true);
                }
            }
            return builder;
        }
    }

    @Override
    protected SettableBeanProperty withDelegate(SettableBeanProperty property) {
        return new ManagedSet(property);
    }

    @Override
    public @Nullable String getManagedReferenceName() {
        return null;
    }

    @Override
    public void deserializeAndSet(JsonParser in, DeserializationContext context, Object owner) {
        delegate.set(context, owner, adopt(context, owner, delegate.deserialize(in, context)));
    }

    @Override
    public Object deserializeSetAndReturn(JsonParser in, DeserializationContext context, Object owner) {
        return setAndReturn(context, owner, delegate.deserialize(in, context));
    }

    @Override
    public void set(DeserializationContext context, Object owner, @Nullable Object value) {
        delegate.set(context, owner, adopt(context, owner, value));
    }

    @Override
    public Object setAndReturn(DeserializationContext context, Object owner, @Nullable Object value) {
        return delegate.setAndReturn(context, owner, adopt(context, owner, value));
    }

    private @Nullable Object adopt(DeserializationContext context, Object owner, @Nullable Object value) {
        if (value == null) {
            return null;
        }
        String name = delegate.getManagedReferenceName();
        SettableBeanProperty back = delegate.getValueDeserializer().findBackReference(name);
        if (back == null) {
            return context.reportBadDefinition(getType(), "The elements have no back reference named '" + name + "'");
        }
        PersistentSet<Object> set = cast(value);
        PersistentSet<Object> empty = set.filter(element -> false);
        List<Object> elements = List.copyOf(set);
        elements.forEach(element -> back.set(context, element, owner));
        return empty.union(elements);
    }
}
