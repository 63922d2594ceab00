package io.cinnabar.terms.xml;

import io.cinnabar.terms.ElementMapping.Attribute;
import io.cinnabar.terms.ElementMapping.Source;
import io.cinnabar.terms.XmlNode;
import io.cinnabar.terms.view.Declared;
import io.cinnabar.terms.view.Literals;
import io.cinnabar.terms.view.Shape;
import io.cinnabar.terms.view.TermView;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes one document, with its stack on the heap. */
public final class DocumentWriter {
    /** Deeper elements get no more tabs, or the output for a deep value would be quadratic. */
    private static final int DEEPEST_INDENT = 32;

    private static final String NEW_LINE = "\n" + "\t".repeat(DEEPEST_INDENT);
    private static final int STEPS_IN_A_MESSAGE = 12;
    private static final Set<String> XML_ENTITIES = Set.of("lt", "gt", "amp", "apos", "quot");

    /** An element whose children are being written. */
    private static final class Open {
        final String name;

        /** The value that it stands for, if any. */
        final @Nullable Object value;

        /** Null if it is written by hand. Then the children are nodes; otherwise they are terms. */
        final @Nullable Form form;

        final Iterator<?> children;

        /** Whether white space in it would be text. */
        final boolean tight;

        /** That of the child being written. */
        long index = -1;

        Open(String name, @Nullable Object value, @Nullable Form form, Iterator<?> children, boolean tight) {
            this.name = name;
            this.value = value;
            this.form = form;
            this.children = children;
            this.tight = tight;
        }
    }

    private final Catalog catalog;
    private final Function<Object, Optional<XmlNode.Element>> byHand;
    private final Doctype doctype;
    private final Appendable out;
    private final List<Open> stack = new ArrayList<>();

    /** The values of the open elements. */
    private final Set<Object> path = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Makes what comes before the root, from the root's name. */
    private Function<String, String> prolog = name -> "";

    public DocumentWriter(
            Catalog catalog, Function<Object, Optional<XmlNode.Element>> byHand, Doctype doctype, Appendable out) {
        this.catalog = catalog;
        this.byHand = byHand;
        this.doctype = doctype;
        this.out = out;
    }

    public void write(@Nullable Object root, Declared type, String stylesheet, Set<Class<?>> typesByHand)
            throws IOException {
        String dtd = doctype.embedded() ? "[\n" + dtdFor(root, type, typesByHand) + "]" : doctype.reference();
        prolog = name -> "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + stylesheet
                + (dtd.isEmpty() ? "" : "<!DOCTYPE " + name + " " + dtd + ">\n");
        term(TermView.of(root), type);
        while (!stack.isEmpty()) {
            Open parent = stack.get(stack.size() - 1);
            if (parent.children.hasNext()) {
                parent.index++;
                newLine(parent);
                child(parent, parent.children.next());
            } else {
                stack.remove(stack.size() - 1);
                path.remove(parent.value);
                newLine(parent);
                out.append("</").append(parent.name).append('>');
            }
        }
        out.append('\n');
    }

    private String dtdFor(@Nullable Object root, Declared type, Set<Class<?>> typesByHand) {
        if (root instanceof XmlNode.Element) {
            throw new IllegalArgumentException("there is no DTD for an element that is written by hand");
        }
        Declared known = type;
        if (type.equals(Declared.UNKNOWN)) {
            known = root == null ? Declared.of(Void.class) : Catalog.settle(type, root);
            known = Shape.of(known.raw()).generalize(known);
        }
        return Dtd.generate(known, root == null, catalog, typesByHand);
    }

    private void child(Open parent, Object child) throws IOException {
        if (parent.form != null) {
            TermView term = (TermView) child;
            Declared type = parent.form.arguments().get(parent.form.shape().isContainer() ? 0 : (int) parent.index);
            term(term, type);
        } else if (child instanceof XmlNode.Element element) {
            element(element, null);
        } else if (child instanceof XmlNode.Value value) {
            term(TermView.of(value.value()), Declared.UNKNOWN);
        } else if (child instanceof XmlNode.Text text) {
            out.append(Syntax.text(text.text()));
        } else if (child instanceof XmlNode.Cdata cdata) {
            out.append(Syntax.cdata(cdata.text()));
        } else if (child instanceof XmlNode.Comment comment) {
            out.append(Syntax.comment(comment.text()));
        } else if (child instanceof XmlNode.Entity entity) {
            if (!doctype.isExternal() && !XML_ENTITIES.contains(entity.name())) {
                throw new IllegalArgumentException("the entity " + entity.name() + " at " + place()
                        + " is not one of XML's own, and there is no external DTD to declare it");
            }
            out.append('&').append(entity.name()).append(';');
        } else {
            out.append(((XmlNode.Raw) child).markup());
        }
    }

    private void term(TermView found, Declared type) throws IOException {
        Object value = found.value();
        if (path.contains(value)) {
            throw new IllegalArgumentException(
                    "XML cannot hold a cycle: the value at " + place() + " is inside itself");
        }
        XmlNode.Element element = value instanceof XmlNode.Element itself
                ? itself
                : Optional.ofNullable(value).flatMap(byHand).orElse(null);
        boolean asDeclared = value == null || type.admits(value.getClass());
        if (value != null && doctype.embedded() && (element != null || !asDeclared)) {
            throw new IllegalArgumentException("the value at " + place() + " does not fit the DTD: it is declared as "
                    + type + ", but is a " + value.getClass().getTypeName()
                    + (element == null ? "" : ", which is written by hand"));
        }
        if (element != null) {
            element(element, value);
            return;
        }
        Form form = catalog.formOf(asDeclared ? type : Declared.UNKNOWN, value);
        TermView term = found.as(form.shape());
        String text = form.holdsText() ? Literals.textOf(value) : "";
        Syntax.checkText(text, () -> "the text at " + place());
        String name = form.tag().name();
        start(name);
        for (Attribute attribute : form.tag().attributes()) {
            String content = contentOf(attribute.source(), form, term);
            if (content != null) {
                out.append(Syntax.attribute(attribute.name(), content));
            }
        }
        if (text.isEmpty()) {
            finishStart(new Open(name, value, form, term.iterator(), isTight()));
        } else {
            out.append('>').append(Syntax.text(text)).append("</").append(name).append('>');
        }
    }

    private static @Nullable String contentOf(Source source, Form form, TermView term) {
        return switch (source) {
            case FIELD -> term.findField().orElse(null);
            case ARITY -> Long.toString(term.arity());
            case CONSTRUCTOR, TYPE -> form.fixed(source);
        };
    }

    private void element(XmlNode.Element element, @Nullable Object value) throws IOException {
        start(element.name());
        for (var attribute : element.attributes().entrySet()) {
            out.append(Syntax.attribute(attribute.getKey(), attribute.getValue()));
        }
        boolean tight = isTight() || element.children().stream().anyMatch(DocumentWriter::isText);
        finishStart(new Open(element.name(), value, null, element.children().iterator(), tight));
    }

    private static boolean isText(XmlNode node) {
        return !(node instanceof XmlNode.Element || node instanceof XmlNode.Value || node instanceof XmlNode.Comment);
    }

    private boolean isTight() {
        return !stack.isEmpty() && stack.get(stack.size() - 1).tight;
    }

    private void start(String name) throws IOException {
        if (stack.isEmpty()) {
            out.append(prolog.apply(name));
        }
        out.append('<').append(name);
    }

    private void finishStart(Open element) throws IOException {
        if (element.children.hasNext()) {
            out.append('>');
            stack.add(element);
            if (element.value != null) {
                path.add(element.value);
            }
        } else {
            out.append(" />");
        }
    }

    private void newLine(Open within) throws IOException {
        if (!within.tight) {
            out.append(NEW_LINE, 0, 1 + Math.min(stack.size(), DEEPEST_INDENT));
        }
    }

    /** Returns the way from the root to what is being written, such as {@code root.lines[2].name}. */
    private String place() {
        int from = Math.max(0, stack.size() - STEPS_IN_A_MESSAGE);
        StringBuilder place = new StringBuilder(from == 0 ? "root" : "root(" + from + " steps)");
        for (Open step : stack.subList(from, stack.size())) {
            List<String> fields =
                    step.form == null ? List.of() : step.form.shape().fields();
            place.append(fields.isEmpty() ? "[" + step.index + "]" : "." + fields.get((int) step.index));
        }
        return place.toString();
    }
}
