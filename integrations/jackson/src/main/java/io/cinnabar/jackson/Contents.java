package io.cinnabar.jackson;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.CollectionLikeType;
import com.fasterxml.jackson.databind.type.MapLikeType;
import com.fasterxml.jackson.databind.type.ResolvedRecursiveType;
import com.fasterxml.jackson.databind.type.TypeBindings;
import com.fasterxml.jackson.databind.type.TypeFactory;
import com.fasterxml.jackson.databind.type.TypeModifier;
import io.cinnabar.forms.Form;
import io.cinnabar.forms.Forms;
import io.cinnabar.forms.Placed;
import io.cinnabar.maps.Digraph;
import java.io.Serial;
import java.io.Serializable;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.tuple.Pair;

/** Tells Jackson what a container holds, where its class does not say, so that annotations on contents apply. */
final class Contents extends TypeModifier implements Serializable {
    @Serial
    private static final long serialVersionUID = 1;

    @Override
    public JavaType modifyType(JavaType type, Type jdkType, TypeBindings bindings, TypeFactory types) {
        return describe(type, types);
    }

    /**
     * Returns a type with its contents. Jackson does not pass a subtype through its modifiers, so finders call this.
     */
    static JavaType describe(JavaType type, TypeFactory types) {
        Form form = Forms.of(type.getRawClass());
        if (form == null || type instanceof ResolvedRecursiveType) {
            return type;
        }
        JavaType first = type.containedTypeOrUnknown(0);
        JavaType second = type.hasRawClass(Digraph.class) ? first : type.containedTypeOrUnknown(1);
        JavaType content = type.getContentType();
        return switch (form.shape()) {
            case ROWS -> content != null ? type : CollectionLikeType.upgradeFrom(type, listOf(first, types));
            case GROUPS -> content != null ? type : MapLikeType.upgradeFrom(type, first, listOf(second, types));
            case ENTRIES -> content.hasRawClass(Pair.class) ? holding(type, Map.Entry.class, types) : type;
            case PLACES -> content.hasRawClass(Placed.class) ? type : holding(type, Placed.class, types);
            default -> type;
        };
    }

    private static JavaType holding(JavaType type, Class<?> pair, TypeFactory types) {
        return type.withContentType(
                types.constructParametricType(pair, type.containedTypeOrUnknown(0), type.containedTypeOrUnknown(1))
                        .withHandlersFrom(type.getContentType()));
    }

    private static JavaType listOf(JavaType element, TypeFactory types) {
        return types.constructCollectionType(List.class, element);
    }
}
