package io.cinnabar.terms.xml;

import static java.util.Objects.requireNonNull;

import io.cinnabar.terms.ElementMapping;
import io.cinnabar.terms.ElementMapping.Constructor;
import io.cinnabar.terms.Term.Kind;
import io.cinnabar.terms.view.Declared;
import io.cinnabar.terms.view.Shape;
import java.lang.reflect.Modifier;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils;
import org.jspecify.annotations.Nullable;

/**
 * The forms of one document. A value's form follows the type that its place is declared with, as far as that settles
 * it, since that is all that a DTD can know: a {@code LinkedList} in a field declared as a {@code Queue} is a queue.
 */
public final class Catalog {
    /** A type, and a class, a constant or null. */
    private record Key(Declared type, @Nullable Object variant) {}

    /** Abstract types whose values are their text, and whose classes depend on the platform and the JDK. */
    private static final Set<Class<?>> TEXTS = Set.of(Path.class, ZoneId.class, Charset.class);

    private final ElementMapping mapping;

    /** By a settled type, and its constant if it has any. */
    private final Map<Key, Form> forms = new HashMap<>();

    /** By a place's type, and a value's class or the constant that it is. */
    private final Map<Key, Form> byValue = new HashMap<>();

    public Catalog(ElementMapping mapping) {
        this.mapping = mapping;
    }

    /** Returns the form of a value in a place, which admits it. */
    Form formOf(Declared place, @Nullable Object value) {
        if (value == null) {
            return form(Declared.of(Void.class), null);
        }
        Enum<?> constant = value instanceof Enum<?> it ? it : null;
        return byValue.computeIfAbsent(
                new Key(place, constant == null ? value.getClass() : constant),
                key -> form(settle(place, value), constant));
    }

    /** Returns the forms of a type that {@link #isSettled}: one for each constant of an enum, and otherwise one. */
    List<Form> formsOf(Declared type) {
        return type.raw().isEnum()
                ? Stream.of(type.raw().getEnumConstants())
                        .map(constant -> form(type, (Enum<?>) constant))
                        .toList()
                : List.of(form(type, null));
    }

    /** Returns the type whose form a value has in a place. */
    static Declared settle(Declared place, Object value) {
        Class<?> actual = value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
        Declared type = place;
        while (!isSettled(type) && type.raw() != actual) {
            List<Declared> cases = type.raw().isSealed() ? casesOf(type) : List.of(type.narrow(actual));
            type = cases.stream()
                    .filter(next -> next.admits(actual))
                    .findFirst()
                    .orElseThrow();
        }
        return type;
    }

    /**
     * Returns whether a type gives all its values one shape. A class that has instances does, for its subclasses too.
     */
    static boolean isSettled(Declared type) {
        Class<?> raw = type.raw();
        return Shape.of(raw).kind() != Kind.OPAQUE
                || TEXTS.contains(raw)
                || !(raw == Object.class || Modifier.isAbstract(raw.getModifiers()));
    }

    /** Returns the subclasses that a sealed type permits. Their own order is not specified, so they are sorted. */
    static List<Declared> casesOf(Declared sealed) {
        return Stream.of(sealed.raw().getPermittedSubclasses())
                .sorted(Comparator.comparing(Class::getName))
                .map(sealed::narrow)
                .toList();
    }

    private Form form(Declared settled, @Nullable Enum<?> constant) {
        Shape shape = Shape.of(settled.raw());
        Declared type = shape.generalize(settled);
        return forms.computeIfAbsent(new Key(type, constant), key -> {
            Class<?> primitive = type.raw() == Void.class ? null : ClassUtils.wrapperToPrimitive(type.raw());
            List<Declared> arguments = shape.argumentTypes(type);
            Constructor constructor = new Constructor(
                    shape.kind(),
                    constant != null && shape.kind() == Kind.CONSTANT ? constant.name() : shape.name(),
                    shape.isContainer() ? OptionalInt.empty() : OptionalInt.of(arguments.size()),
                    type.raw(),
                    primitive == null ? type.toString() : primitive.getName());
            ElementMapping.Tag tag =
                    requireNonNull(mapping.tagOf(constructor), () -> "the mapping returned null for " + type);
            return new Form(shape, constructor, tag, arguments);
        });
    }
}
