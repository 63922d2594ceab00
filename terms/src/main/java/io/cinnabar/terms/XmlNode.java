package io.cinnabar.terms;

import static java.util.Objects.requireNonNull;

import io.cinnabar.terms.xml.Syntax;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * XML that is written by hand, for {@link TermXml#withElement}: Mercury's {@code xmlable}. Nodes are immutable. Making
 * one with a name or a character that XML cannot hold throws {@code IllegalArgumentException}.
 */
public sealed interface XmlNode {
    /**
     * An element. Its children go one to a line, unless one is text, CDATA, an entity or raw: then no white space is
     * added anywhere in it.
     *
     * @param name any XML name
     * @param attributes the values by their names, in the order that they are written
     * @param children what it holds
     */
    record Element(String name, Map<String, String> attributes, List<XmlNode> children) implements XmlNode {
        /** Checks and copies its arguments. */
        public Element {
            Syntax.checkName(name, "an element");
            attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
            attributes.forEach((attribute, value) -> {
                Syntax.checkName(attribute, "an attribute");
                Syntax.checkText(value, () -> "the attribute " + attribute);
            });
            children = List.copyOf(children);
        }

        /** Returns this element with a value for an attribute. */
        public Element withAttribute(String attribute, String value) {
            Map<String, String> more = new LinkedHashMap<>(attributes);
            more.put(attribute, value);
            return new Element(name, more, children);
        }
    }

    /**
     * Text, which is escaped.
     *
     * @param text what a parser will read
     */
    record Text(String text) implements XmlNode {
        /** Checks the characters. */
        public Text {
            Syntax.checkText(text, () -> "a text node");
        }
    }

    /**
     * Text in a CDATA section, or in several if it holds what one cannot.
     *
     * @param text what a parser will read
     */
    record Cdata(String text) implements XmlNode {
        /** Checks the characters. */
        public Cdata {
            Syntax.checkText(text, () -> "a CDATA section");
        }
    }

    /**
     * A comment.
     *
     * @param text what it says; each {@code --}, which XML forbids there, is written as one hyphen between spaces
     */
    record Comment(String text) implements XmlNode {
        /** Checks the characters. */
        public Comment {
            Syntax.checkText(text, () -> "a comment");
        }
    }

    /**
     * A reference to an entity. Any but XML's own five needs an external DTD to declare it.
     *
     * @param name the name, without {@code &} or {@code ;}
     */
    record Entity(String name) implements XmlNode {
        /** Checks the name. */
        public Entity {
            Syntax.checkName(name, "an entity");
        }
    }

    /**
     * Markup that is written as it is. Never put a user's text in it.
     *
     * @param markup what the caller knows to be well formed
     */
    record Raw(String markup) implements XmlNode {
        /** Checks the characters, and nothing else. */
        public Raw {
            Syntax.checkText(markup, () -> "raw markup");
        }
    }

    /**
     * Any value, written as it would be anywhere else in the document.
     *
     * @param value the value
     */
    record Value(@Nullable Object value) implements XmlNode {}

    /** Returns an element without attributes. */
    static Element element(String name, XmlNode... children) {
        return element(name, List.of(children));
    }

    /** Returns an element without attributes. */
    static Element element(String name, List<? extends XmlNode> children) {
        return new Element(name, Map.of(), List.copyOf(requireNonNull(children, "children")));
    }

    /** Returns a {@link Text}. */
    static XmlNode text(String text) {
        return new Text(text);
    }

    /** Returns a {@link Cdata}. */
    static XmlNode cdata(String text) {
        return new Cdata(text);
    }

    /** Returns a {@link Comment}. */
    static XmlNode comment(String text) {
        return new Comment(text);
    }

    /** Returns an {@link Entity}. */
    static XmlNode entity(String name) {
        return new Entity(name);
    }

    /** Returns a {@link Raw}. */
    static XmlNode raw(String markup) {
        return new Raw(markup);
    }

    /** Returns a {@link Value}. */
    static XmlNode value(@Nullable Object value) {
        return new Value(value);
    }
}
