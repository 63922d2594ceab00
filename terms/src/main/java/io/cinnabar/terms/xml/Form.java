package io.cinnabar.terms.xml;

import io.cinnabar.terms.ElementMapping.Constructor;
import io.cinnabar.terms.ElementMapping.Source;
import io.cinnabar.terms.ElementMapping.Tag;
import io.cinnabar.terms.Term.Kind;
import io.cinnabar.terms.view.Declared;
import io.cinnabar.terms.view.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one constructor of one type.
 *
 * @param arguments the type of each field, or the one type of a container's arguments
 */
record Form(Shape shape, Constructor constructor, Tag tag, List<Declared> arguments) {
    boolean holdsText() {
        return shape.kind() == Kind.PRIMITIVE || shape.kind() == Kind.OPAQUE;
    }

    /** Returns an attribute's value if it is the same for every value of this form, or else null. */
    @Nullable
    String fixed(Source source) {
        return switch (source) {
            case CONSTRUCTOR -> constructor.name();
            case TYPE -> constructor.typeName();
            case ARITY -> shape.isContainer() ? null : Integer.toString(arguments.size());
            case FIELD -> null;
        };
    }

    /** Returns whether an argument of a type may be null. */
    boolean admitsNull(Declared argument) {
        return !argument.raw().isPrimitive() && shape.kind() != Kind.OPTIONAL;
    }

    /** Returns how a message names it. */
    String description() {
        return constructor.typeName() + (shape.kind() == Kind.CONSTANT ? "." + constructor.name() : "");
    }
}
