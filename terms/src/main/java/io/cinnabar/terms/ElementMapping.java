package io.cinnabar.terms;

import static java.util.Objects.requireNonNull;

import io.cinnabar.terms.xml.BuiltInMappings;
import io.cinnabar.terms.xml.Syntax;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Chooses the element, and its attributes, for each constructor that {@link TermXml} meets. A mapping must always give
 * the same answer for the same constructor.
 *
 * <p>The two built-in mappings write the attributes {@code functor}, {@code field}, {@code type} and {@code arity} on
 * records, constants and entries, and {@code type} and {@code field} on everything else.
 */
@FunctionalInterface
public interface ElementMapping {
    /**
     * One way to make a value of a type: a record, an enum's constant, a sort of container, a primitive.
     *
     * @param kind what sort of value it makes
     * @param name a record's or an opaque class's simple name, a constant's name, or a built-in one: {@code Int},
     *     {@code String}, {@code List}, {@code Entry}, {@code Null} and so on
     * @param arity the number of its fields; empty for a container, whose values differ in it
     * @param type its class; for a container or an entry, the interface that all its representations have
     * @param typeName that class's full name, with the type arguments that are known
     */
    record Constructor(Term.Kind kind, String name, OptionalInt arity, Class<?> type, String typeName) {}

    /** Where an attribute's value comes from. */
    enum Source {
        /** The constructor's name. */
        CONSTRUCTOR,
        /** The name of the field that holds the value. Where there is none, the attribute is left out. */
        FIELD,
        /** The name of the type. */
        TYPE,
        /** The number of arguments, which for a container is its size. */
        ARITY
    }

    /**
     * An attribute to write.
     *
     * @param name any XML name
     * @param source what it holds
     */
    record Attribute(String name, Source source) {
        /** Throws {@code IllegalArgumentException} if the name is not an XML name. */
        public Attribute {
            Syntax.checkName(name, "an attribute");
            requireNonNull(source, "source");
        }
    }

    /**
     * What a constructor is written as.
     *
     * @param name the element's name
     * @param attributes its attributes, in order
     */
    record Tag(String name, List<Attribute> attributes) {
        /** Throws {@code IllegalArgumentException} if the name is not an XML name, or two attributes share one. */
        public Tag {
            Syntax.checkName(name, "an element");
            attributes = List.copyOf(attributes);
            Set<String> names = new HashSet<>();
            for (Attribute attribute : attributes) {
                if (!names.add(attribute.name())) {
                    throw new IllegalArgumentException(
                            "the element " + name + " has two attributes named " + attribute.name());
                }
            }
        }

        /** Makes a tag with the attributes that are listed. */
        public Tag(String name, Attribute... attributes) {
            this(name, List.of(attributes));
        }
    }

    /**
     * Returns the mapping that names an element for its constructor: {@code Point}, {@code List}. A character other
     * than an ASCII letter, a digit or {@code _} becomes {@code -} and its code, and a name that the library or XML has
     * reserved gets the prefix {@code Tag_}.
     */
    static ElementMapping simple() {
        return BuiltInMappings::simple;
    }

    /**
     * Returns the mapping that adds the arity and the type to each {@linkplain #simple simple} name but a primitive's:
     * {@code Point--2--geo-46Point}. No two constructors share an element, so a DTD is not refused for that.
     */
    static ElementMapping unique() {
        return BuiltInMappings::unique;
    }

    /** Returns the element for a constructor. */
    Tag tagOf(Constructor constructor);

    /** Returns a mapping with this one's element names, and on every element these attributes alone. */
    default ElementMapping withAttributes(Attribute... attributes) {
        List<Attribute> all = List.of(attributes);
        return constructor -> new Tag(tagOf(constructor).name(), all);
    }
}
