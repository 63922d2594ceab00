package io.cinnabar.jackson;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBuilder;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.impl.SetterlessProperty;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import io.cinnabar.forms.Form;
import io.cinnabar.forms.Forms;
import java.io.Serial;
import java.io.Serializable;

/**
 * Has Jackson read a multimap, a graph or a grid that has only a getter, as it would a map or a list. So that ends in
 * an error, where Jackson might have skipped the property as unknown.
 */
final class Getters extends BeanDeserializerModifier implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    @Override
    public BeanDeserializerBuilder updateBuilder(
            DeserializationConfig config, BeanDescription bean, BeanDeserializerBuilder builder) {
        if (!config.isEnabled(MapperFeature.USE_GETTERS_AS_SETTERS)
                || !config.isEnabled(MapperFeature.AUTO_DETECT_GETTERS)) {
            return builder;
        }
        for (BeanPropertyDefinition property : bean.findProperties()) {
            AnnotatedMethod getter = property.getGetter();
            if (getter == null || builder.hasIgnorable(property.getName())) {
                continue;
            }
            Form form = Forms.of(getter.getRawType());
            if (form != null && form.shape().hasRows() && !builder.hasProperty(property.getFullName())) {
                builder.addProperty(
                        new SetterlessProperty(property, getter.getType(), null, bean.getClassAnnotations(), getter));
            }
        }
        return builder;
    }
}
