package io.cinnabar.terms.view;

import io.cinnabar.terms.Term.Kind;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.ClassUtils;

/** The shape of what has no arguments: null, a primitive, a string, a constant, or something opaque. */
final class Leaf extends Shape {
    private static final String NULL = "Null";
    private static final String UNKNOWN = "Unknown";
    private static final Map<Class<?>, String> PRIMITIVES = Map.of(
            Boolean.class, "Boolean",
            Byte.class, "Byte",
            Short.class, "Short",
            Integer.class, "Int",
            Long.class, "Long",
            Float.class, "Float",
            Double.class, "Double",
            Character.class, "Char",
            String.class, "String");

    private Leaf(Kind kind, String name) {
        super(kind, name, List.of());
    }

    static Leaf create(Class<?> type) {
        String primitive = PRIMITIVES.get(ClassUtils.primitiveToWrapper(type));
        if (primitive != null) {
            return new Leaf(Kind.PRIMITIVE, primitive);
        }
        if (type == Void.class) {
            return new Leaf(Kind.NULL, NULL);
        }
        return new Leaf(
                type != Enum.class && Enum.class.isAssignableFrom(type) ? Kind.CONSTANT : Kind.OPAQUE,
                type.isAnonymousClass() || type.isHidden() ? UNKNOWN : type.getSimpleName());
    }

    static boolean isPrimitiveOrNull(String name) {
        return PRIMITIVES.containsValue(name) || name.equals(NULL);
    }

    @Override
    public List<Declared> argumentTypes(Declared type) {
        return List.of();
    }

    @Override
    Object argument(Object value, long index) {
        throw new IndexOutOfBoundsException(index);
    }
}
