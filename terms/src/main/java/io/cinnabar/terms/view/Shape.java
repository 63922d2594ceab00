package io.cinnabar.terms.view;

import io.cinnabar.terms.Term.Kind;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How the values of one class are taken apart. An interface has a shape too, which suits all its implementations. */
public abstract class Shape {
    private static final ClassValue<Shape> SHAPES = new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
            if (Enum.class.isAssignableFrom(type)) {
                return Leaf.create(type);
            }
            Shape shape = Containers.find(type);
            if (shape == null && Map.Entry.class.isAssignableFrom(type)) {
                shape = EntryShape.INSTANCE;
            }
            if (shape == null && type.isRecord()) {
                shape = RecordShape.ifReadable(type);
            }
            return shape == null ? Leaf.create(type) : shape;
        }
    };

    private final Kind kind;
    private final String name;
    private final List<String> fields;

    Shape(Kind kind, String name, List<String> fields) {
        this.kind = kind;
        this.name = name;
        this.fields = fields;
    }

    /** Returns the shape of a class. That of null is the shape of {@code Void}. */
    public static Shape of(Class<?> type) {
        return SHAPES.get(type);
    }

    /** Returns whether the library itself gives a name to some shape. */
    public static boolean isBuiltIn(String name) {
        return Leaf.isPrimitiveOrNull(name) || Containers.hasName(name) || name.equals(EntryShape.INSTANCE.name());
    }

    public final Kind kind() {
        return kind;
    }

    /** Returns what all the values of this shape are called: {@code Int}, {@code List}, a record's simple name. */
    public final String name() {
        return name;
    }

    /** Returns the names of the arguments; none if they have no names. */
    public final List<String> fields() {
        return fields;
    }

    /** Returns whether the values have any number of arguments, all of one type. */
    public final boolean isContainer() {
        return this instanceof Container<?>;
    }

    /**
     * Returns the type that stands for a class of this shape: for a container its interface, not its representation.
     */
    public Declared generalize(Declared type) {
        return type;
    }

    /** Returns the type of each field, or the one type of a container's arguments. */
    public abstract List<Declared> argumentTypes(Declared type);

    long arity(Object value) {
        return fields.size();
    }

    Iterator<?> arguments(Object value) {
        return Lazily.indexed(arity(value), index -> argument(value, index));
    }

    /** Returns an argument that the value is known to have. */
    abstract @Nullable Object argument(Object value, long index);
}
