package io.cinnabar.terms.xml;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.cinnabar.terms.ElementMapping.Attribute;
import io.cinnabar.terms.Term.Kind;
import io.cinnabar.terms.view.Declared;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ClassUtils;

/** Declares every element that a type can reach, breadth first. */
public final class Dtd {
    /** A form, and for a message the place where the search first came to it. */
    private record Reached(Form form, String place) {}

    /** The forms that share an element, and so its content. */
    private record Declaration(String content, List<Reached> users) {}

    private final Declared root;
    private final Catalog catalog;
    private final Set<Class<?>> byHand;
    private final Set<Form> met = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Reached> waiting = new ArrayDeque<>();
    private final Map<String, Declaration> declarations = new LinkedHashMap<>();

    private Dtd(Declared root, Catalog catalog, Set<Class<?>> byHand) {
        this.root = root;
        this.catalog = catalog;
        this.byHand = byHand;
    }

    public static String generate(Declared root, Catalog catalog, Set<Class<?>> byHand) {
        return generate(root, false, catalog, byHand);
    }

    static String generate(Declared root, boolean admitsNull, Catalog catalog, Set<Class<?>> byHand) {
        Dtd dtd = new Dtd(root, catalog, byHand);
        dtd.reach(root, admitsNull, "the root");
        while (!dtd.waiting.isEmpty()) {
            dtd.declare(dtd.waiting.remove());
        }
        StringBuilder text = new StringBuilder();
        dtd.declarations.forEach((name, declaration) -> write(name, declaration, text));
        return text.toString();
    }

    /** Returns the elements that a place can hold, and sees that they will be declared. */
    @CanIgnoreReturnValue
    private Set<String> reach(Declared type, boolean admitsNull, String place) {
        List<Form> forms = new ArrayList<>();
        collect(type, place, forms);
        // A type without values still needs some element, since a choice cannot be empty.
        if (admitsNull || forms.isEmpty()) {
            forms.add(catalog.formOf(type, null));
        }
        Set<String> names = new LinkedHashSet<>();
        for (Form form : forms) {
            names.add(form.tag().name());
            if (met.add(form)) {
                waiting.add(new Reached(form, place));
            }
        }
        return names;
    }

    private void collect(Declared type, String place, List<Form> forms) {
        Class<?> raw = ClassUtils.primitiveToWrapper(type.raw());
        if (type.isTooLarge()) {
            throw impossible(place + " has a type that names over " + Declared.MAX_WEIGHT
                    + " classes, as when type arguments grow without end");
        }
        if (!Catalog.isSettled(type) && !raw.isSealed()) {
            throw impossible(place + " can be any " + type + ", and the classes of those cannot be listed; "
                    + (raw == Object.class
                            ? "declare a narrower type, or give the root's type arguments with withRootType"
                            : "declare a record, an enum, a sealed type, a container or a concrete class"));
        }
        for (Class<?> special : byHand) {
            if (special.isAssignableFrom(raw) || raw.isAssignableFrom(special)) {
                throw impossible(place + " can be a " + special.getTypeName() + ", which is written by hand");
            }
        }
        if (Catalog.isSettled(type)) {
            forms.addAll(catalog.formsOf(type));
        } else {
            Catalog.casesOf(type).forEach(subtype -> collect(subtype, place, forms));
        }
    }

    private void declare(Reached reached) {
        String name = reached.form.tag().name();
        String content = contentOf(reached);
        Declaration declaration =
                declarations.computeIfAbsent(name, key -> new Declaration(content, new ArrayList<>()));
        if (!declaration.content.equals(content)) {
            Reached first = declaration.users.get(0);
            throw impossible("the element " + name + " would stand both for " + first.form.description() + " ("
                    + first.place + ") and for " + reached.form.description() + " (" + reached.place
                    + "), whose contents differ; ElementMapping.unique() keeps them apart");
        }
        declaration.users.add(reached);
    }

    private String contentOf(Reached reached) {
        Form form = reached.form;
        if (form.shape().isContainer()) {
            String item = choice(form, 0, "an item of " + reached.place);
            return (item.startsWith("(") ? item : "(" + item + ")")
                    + (form.shape().kind() == Kind.OPTIONAL ? "?" : "*");
        }
        List<String> choices = new ArrayList<>();
        String owner = form.shape().kind() == Kind.ENTRY ? reached.place : form.description();
        for (String field : form.shape().fields()) {
            choices.add(choice(form, choices.size(), "the field " + field + " of " + owner));
        }
        if (choices.isEmpty()) {
            return form.holdsText() ? "(#PCDATA)" : "EMPTY";
        }
        return choices.size() == 1 && choices.get(0).startsWith("(")
                ? choices.get(0)
                : "(" + String.join(", ", choices) + ")";
    }

    private String choice(Form form, int argument, String place) {
        Declared type = form.arguments().get(argument);
        Set<String> names = reach(type, form.admitsNull(type), place);
        return names.size() == 1 ? names.iterator().next() : "(" + String.join(" | ", names) + ")";
    }

    /** A parser adds a fixed attribute where it is missing, so one is fixed only if every user writes that value. */
    private static void write(String name, Declaration declaration, StringBuilder text) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (Reached user : declaration.users) {
            for (Attribute attribute : user.form.tag().attributes()) {
                List<String> known = values.computeIfAbsent(attribute.name(), key -> new ArrayList<>());
                String value = user.form.fixed(attribute.source());
                if (value != null) {
                    known.add(value);
                }
            }
        }
        text.append("<!ELEMENT " + name + " " + declaration.content + ">\n");
        if (!values.isEmpty()) {
            text.append(values.entrySet().stream()
                    .map(attribute -> {
                        List<String> known = attribute.getValue();
                        boolean fixed = known.size() == declaration.users.size()
                                && Set.copyOf(known).size() == 1;
                        return attribute.getKey() + " CDATA "
                                + (fixed ? "#FIXED " + Syntax.quoted(known.get(0)) : "#IMPLIED");
                    })
                    .collect(Collectors.joining(" ", "<!ATTLIST " + name + " ", ">\n")));
        }
    }

    private IllegalArgumentException impossible(String why) {
        return new IllegalArgumentException("there is no DTD for " + root + ": " + why);
    }
}
