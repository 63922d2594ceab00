package io.cinnabar.terms.view;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils;
import org.jspecify.annotations.Nullable;

/** A type without variables or wildcards: a class and its type arguments. What is not known is {@code Object}. */
public final class Declared {
    /**
     * The most classes that one type may name; a larger one forgets its arguments. A record {@code Nest<T>} that holds
     * a {@code Nest<List<T>>} would reach types without end.
     */
    public static final int MAX_WEIGHT = 64;

    public static final Declared UNKNOWN = new Declared(Object.class, List.of(), 1);

    private final Class<?> raw;

    /** One for each type parameter, or none if none is known. An array has one: the type of its elements. */
    private final List<Declared> arguments;

    /** How many classes it names, or would have named. */
    private final int weight;

    private final int hash;

    private Declared(Class<?> raw, List<Declared> arguments, int weight) {
        this.raw = raw;
        this.arguments = arguments;
        this.weight = weight;
        this.hash = 31 * raw.hashCode() + arguments.hashCode();
    }

    public static Declared of(Type type) {
        return UNKNOWN.resolve(type);
    }

    static Declared of(Class<?> raw, List<Declared> arguments) {
        int weight = 1 + arguments.stream().mapToInt(type -> type.weight).sum();
        if (weight > MAX_WEIGHT) {
            return new Declared(raw, List.of(), MAX_WEIGHT + 1);
        }
        boolean known = raw.isArray() || !arguments.stream().allMatch(UNKNOWN::equals);
        return new Declared(raw, known ? arguments : List.of(), weight);
    }

    public Class<?> raw() {
        return raw;
    }

    /** Returns whether it has forgotten its arguments for their {@linkplain #MAX_WEIGHT weight}. */
    public boolean isTooLarge() {
        return weight > MAX_WEIGHT;
    }

    /** Returns whether a value of a class can have this type. Erasure lets any array of objects stand for another. */
    public boolean admits(Class<?> type) {
        return ClassUtils.primitiveToWrapper(raw).isAssignableFrom(type)
                || (Object[].class.isAssignableFrom(raw) && Object[].class.isAssignableFrom(type));
    }

    Declared argument(int index) {
        return index < arguments.size() ? arguments.get(index) : UNKNOWN;
    }

    /** Returns what a type that is written in this one's class stands for. */
    Declared resolve(Type type) {
        if (type instanceof Class<?> plain) {
            return of(plain, plain.isArray() ? List.of(of(plain.getComponentType())) : List.of());
        }
        if (type instanceof ParameterizedType generic) {
            return of(
                    (Class<?>) generic.getRawType(),
                    Stream.of(generic.getActualTypeArguments())
                            .map(this::resolve)
                            .toList());
        }
        if (type instanceof GenericArrayType array) {
            Declared element = resolve(array.getGenericComponentType());
            return of(element.raw.arrayType(), List.of(element));
        }
        if (type instanceof WildcardType wildcard) {
            return resolve(wildcard.getUpperBounds()[0]);
        }
        if (type instanceof TypeVariable<?> variable) {
            int index = List.of(raw.getTypeParameters()).indexOf(variable);
            Declared given = index < 0 ? UNKNOWN : argument(index);
            return given.equals(UNKNOWN) ? boundOf(variable) : given;
        }
        throw new IllegalArgumentException(
                type + " is not a class or a generic type; if it is a type token, pass its getType()");
    }

    /** Returns this type as one of its supertypes. */
    Declared as(Class<?> target) {
        return raw == target ? this : resolve(supertypeTowards(raw, target)).as(target);
    }

    /** Returns a subclass, with those of its type arguments that follow from this type's. */
    public Declared narrow(Class<?> subclass) {
        if (subclass == raw || arguments.isEmpty() || subclass.getTypeParameters().length == 0) {
            return subclass == raw ? this : of(subclass);
        }
        Type supertype = supertypeTowards(subclass, raw);
        List<TypeVariable<?>> parameters = List.of(subclass.getTypeParameters());
        List<Declared> found = new ArrayList<>(Collections.nCopies(parameters.size(), UNKNOWN));
        narrow(of(supertype).raw).match(supertype, parameters, found);
        return of(subclass, List.copyOf(found));
    }

    /** Finds what the parameters must be for a pattern to be this type. */
    private void match(Type pattern, List<TypeVariable<?>> parameters, List<Declared> found) {
        if (pattern instanceof TypeVariable<?> variable && parameters.contains(variable)) {
            found.set(parameters.indexOf(variable), this);
        } else if (pattern instanceof ParameterizedType generic && generic.getRawType() == raw) {
            Type[] parts = generic.getActualTypeArguments();
            for (int index = 0; index < parts.length; index++) {
                argument(index).match(parts[index], parameters, found);
            }
        } else if (pattern instanceof GenericArrayType array && raw.isArray()) {
            argument(0).match(array.getGenericComponentType(), parameters, found);
        }
    }

    /** A bound may name its own variable, so only its class is taken. */
    private static Declared boundOf(TypeVariable<?> variable) {
        Type bound = variable.getBounds()[0];
        return of(bound instanceof ParameterizedType generic ? generic.getRawType() : bound);
    }

    private static Type supertypeTowards(Class<?> type, Class<?> target) {
        Class<?>[] interfaces = type.getInterfaces();
        for (int index = 0; index < interfaces.length; index++) {
            if (target.isAssignableFrom(interfaces[index])) {
                return type.getGenericInterfaces()[index];
            }
        }
        return type.getGenericSuperclass();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof Declared type
                        && raw == type.raw
                        && isTooLarge() == type.isTooLarge()
                        && arguments.equals(type.arguments));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** Returns the type as {@link Type#getTypeName} has it, but without spaces. */
    @Override
    public String toString() {
        if (arguments.isEmpty()) {
            return raw.getTypeName();
        }
        return raw.isArray()
                ? argument(0) + "[]"
                : arguments.stream().map(Declared::toString).collect(Collectors.joining(",", raw.getName() + "<", ">"));
    }
}
