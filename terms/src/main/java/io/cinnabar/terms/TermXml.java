package io.cinnabar.terms;

import static java.util.Objects.requireNonNull;

import io.cinnabar.terms.view.Declared;
import io.cinnabar.terms.xml.Catalog;
import io.cinnabar.terms.xml.Doctype;
import io.cinnabar.terms.xml.DocumentWriter;
import io.cinnabar.terms.xml.Dtd;
import io.cinnabar.terms.xml.Syntax;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes any value as an XML document, and a DTD for its type: Mercury's {@code term_to_xml}. It sees a value as a
 * {@link Term}. Each term is an element, whose children are its arguments; a primitive or an opaque value holds its
 * text.
 *
 * <pre>{@code
 * String xml = TermXml.standard().withEmbeddedDtd().format(order);
 * }</pre>
 *
 * <p>Nothing is left out, so a part that is shared is written each time. The stack stays small at any depth. A writer
 * is immutable, so threads can share one.
 */
public final class TermXml {
    private static final TermXml STANDARD =
            new TermXml(ElementMapping.simple(), new ByType<>(), Declared.UNKNOWN, "", Doctype.NONE);

    private final ElementMapping mapping;
    private final ByType<XmlNode.Element> byHand;
    private final Declared rootType;

    /** The instruction and its line break, or nothing. */
    private final String stylesheet;

    private final Doctype doctype;

    private TermXml(
            ElementMapping mapping,
            ByType<XmlNode.Element> byHand,
            Declared rootType,
            String stylesheet,
            Doctype doctype) {
        this.mapping = mapping;
        this.byHand = byHand;
        this.rootType = rootType;
        this.stylesheet = stylesheet;
        this.doctype = doctype;
    }

    /** Returns the writer with the {@linkplain ElementMapping#simple simple mapping}, no stylesheet and no DTD. */
    public static TermXml standard() {
        return STANDARD;
    }

    /** Returns this writer with other names and attributes for its elements. */
    public TermXml withMapping(ElementMapping mapping) {
        return new TermXml(requireNonNull(mapping, "mapping"), byHand, rootType, stylesheet, doctype);
    }

    /**
     * Returns this writer with an element made by hand for the instances of a class or an interface. Where several fit
     * a value, a type wins over its supertypes, and otherwise the one given last. No DTD can be generated for a type
     * that reaches this one.
     */
    public <T> TermXml withElement(Class<T> type, Function<? super T, XmlNode.Element> element) {
        return new TermXml(mapping, byHand.with(type, element), rootType, stylesheet, doctype);
    }

    /**
     * Returns this writer for values of one type. Erasure hides what a root such as a {@code List<Point>} holds, so its
     * DTD needs this. Any type token gives a {@code Type}: with Commons Lang, {@code new TypeLiteral<List<Point>>()
     * {}.getType()}.
     */
    public TermXml withRootType(Type type) {
        return new TermXml(mapping, byHand, Declared.of(requireNonNull(type, "type")), stylesheet, doctype);
    }

    /**
     * Returns this writer with an {@code xml-stylesheet} instruction, whose type is such as {@code text/xsl}.
     *
     * @throws IllegalArgumentException if either holds a character that XML cannot
     */
    public TermXml withStylesheet(String type, String href) {
        return new TermXml(mapping, byHand, rootType, Syntax.stylesheet(type, href), doctype);
    }

    /** Returns this writer with the {@link #dtd} of the root's type in each document, in place of any other DTD. */
    public TermXml withEmbeddedDtd() {
        return with(Doctype.EMBEDDED);
    }

    /**
     * Returns this writer with a reference to a DTD, in place of any other. The DTD is not read.
     *
     * @throws IllegalArgumentException if XML does not allow the identifier
     */
    public TermXml withExternalDtd(String systemId) {
        return with(Doctype.system(systemId));
    }

    /**
     * Returns this writer with a reference to a public DTD, in place of any other. The DTD is not read.
     *
     * @throws IllegalArgumentException if XML does not allow one of the identifiers
     */
    public TermXml withExternalDtd(String publicId, String systemId) {
        return with(Doctype.published(publicId, systemId));
    }

    /**
     * Returns the declarations that every value of a type is valid by, as the text of a DTD file.
     *
     * @throws IllegalArgumentException if there can be none: the type reaches one whose values cannot be listed, or one
     *     that is written by hand, or two constructors with one element and different contents
     */
    public String dtd(Type type) {
        return Dtd.generate(Declared.of(requireNonNull(type, "type")), new Catalog(mapping), byHand.types());
    }

    /**
     * Returns the document for a value, or for an {@link XmlNode.Element}. It says that it is in UTF-8.
     *
     * @throws IllegalArgumentException if the value holds itself, or a character that XML cannot; if it is not of the
     *     root type; or if a DTD is to be embedded, and there can be none
     * @throws IllegalStateException if the text would pass 25,000,000 characters
     */
    public String format(@Nullable Object value) {
        return BoundedText.collect(out -> format(value, out));
    }

    /**
     * Writes the document for a value as it is made. Encode it as UTF-8. The output is neither flushed nor closed.
     *
     * @throws IllegalArgumentException as {@link #format(Object)} does. A fault in the type is found before anything is
     *     written; one in the value, when it is reached.
     */
    public void format(@Nullable Object value, Appendable out) throws IOException {
        requireNonNull(out, "out");
        if (value != null && !rootType.admits(value.getClass())) {
            throw new IllegalArgumentException("the root is declared as " + rootType + ", but is a "
                    + value.getClass().getTypeName());
        }
        new DocumentWriter(new Catalog(mapping), byHand.applier(), doctype, out)
                .write(value, rootType, stylesheet, byHand.types());
    }

    private TermXml with(Doctype other) {
        return new TermXml(mapping, byHand, rootType, stylesheet, other);
    }
}
