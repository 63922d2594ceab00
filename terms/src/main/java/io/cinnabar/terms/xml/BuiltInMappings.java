package io.cinnabar.terms.xml;

import io.cinnabar.terms.ElementMapping.Attribute;
import io.cinnabar.terms.ElementMapping.Constructor;
import io.cinnabar.terms.ElementMapping.Source;
import io.cinnabar.terms.ElementMapping.Tag;
import io.cinnabar.terms.Term.Kind;
import io.cinnabar.terms.view.Shape;
import java.util.List;

/** The simple and the unique mapping. */
public final class BuiltInMappings {
    private static final String PREFIX = "Tag_";
    private static final Attribute FIELD = new Attribute("field", Source.FIELD);
    private static final Attribute TYPE = new Attribute("type", Source.TYPE);
    private static final List<Attribute> FEW = List.of(TYPE, FIELD);
    private static final List<Attribute> ALL =
            List.of(new Attribute("functor", Source.CONSTRUCTOR), FIELD, TYPE, new Attribute("arity", Source.ARITY));

    private BuiltInMappings() {}

    public static Tag simple(Constructor constructor) {
        Kind kind = constructor.kind();
        String name = mangled(constructor.name());
        boolean usersName = kind == Kind.RECORD || kind == Kind.CONSTANT || kind == Kind.OPAQUE;
        return new Tag(
                usersName && isReserved(name) ? PREFIX + name : name,
                kind == Kind.RECORD || kind == Kind.CONSTANT || kind == Kind.ENTRY ? ALL : FEW);
    }

    public static Tag unique(Constructor constructor) {
        Tag simple = simple(constructor);
        if (constructor.kind() == Kind.PRIMITIVE || constructor.kind() == Kind.NULL) {
            return simple;
        }
        String arity =
                constructor.arity().isPresent() ? "--" + constructor.arity().getAsInt() : "";
        return new Tag(simple.name() + arity + "--" + mangled(constructor.typeName()), simple.attributes());
    }

    private static boolean isReserved(String name) {
        return Shape.isBuiltIn(name)
                || name.startsWith(PREFIX)
                || name.regionMatches(true, 0, "xml", 0, 3)
                || !(name.startsWith("_") || (!name.isEmpty() && Character.isLetter(name.charAt(0))));
    }

    private static String mangled(String name) {
        StringBuilder out = new StringBuilder();
        name.codePoints().forEach(point -> {
            if (point == '_' || (point < 128 && Character.isLetterOrDigit(point))) {
                out.append((char) point);
            } else {
                out.append('-').append(point);
            }
        });
        return out.toString();
    }
}
