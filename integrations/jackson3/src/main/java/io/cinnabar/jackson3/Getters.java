package io.cinnabar.jackson3;

import io.cinnabar.forms.Form;
import io.cinnabar.forms.Forms;
import java.io.Serial;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.impl.SetterlessProperty;
import tools.jackson.databind.introspect.AnnotatedMethod;
import tools.jackson.databind.introspect.BeanPropertyDefinition;

/**
 * Has Jackson read a multimap, a graph or a grid that has only a getter, as it would a map or a list. So that ends in
 * an error, where Jackson might have skipped the property as unknown.
 */
final class Getters extends ValueDeserializerModifier {
    @Serial
    private static final long serialVersionUID = 1;

    @Override
    public BeanDeserializerBuilder updateBuilder(
            DeserializationConfig config, BeanDescription.Supplier bean, BeanDeserializerBuilder builder) {
        if (!config.isEnabled(MapperFeature.USE_GETTERS_AS_SETTERS)) {
            return builder;
        }
        for (BeanPropertyDefinition property : bean.get().findProperties()) {
            AnnotatedMethod getter = property.getGetter();
            if (getter == null || builder.hasIgnorable(property.getName())) {
                continue;
            }
            Form form = Forms.of(getter.getRawType());
            if (form != null && form.shape().hasRows() && !builder.hasProperty(property.getFullName())) {
                builder.addProperty(new SetterlessProperty(
                        property, getter.getType(), null, bean.get().getClassAnnotations(), getter));
            }
        }
        return builder;
    }
}
