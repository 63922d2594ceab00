package io.cinnabar.terms;

import static java.util.Objects.requireNonNull;

import io.cinnabar.terms.layout.Node;
import io.cinnabar.terms.view.Lazily;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Text with the places where it may break: the documents of Mercury's {@code pretty_printer} and {@code pprint}. Give
 * one to {@link PrettyPrinter#format(Object)}, or return one from a {@linkplain PrettyPrinter#withFormatter formatter}.
 *
 * <p>There is one rule. A {@link #group} is <i>flat</i> if its text, and the text after it up to the next break, fit in
 * the rest of the line. In a flat group no {@link #line} breaks. In any other, its own lines break, and each inner
 * group decides afresh. Blanks at the end of a line are not written, and need not fit.
 *
 * <p>A document is immutable. It can be used any number of times, and nested to any depth.
 */
public final class Doc {
    private static final Doc EMPTY = new Doc(Node.EMPTY);
    private static final Doc LINE = new Doc(Node.Break.SOFT);
    private static final Doc HARD_LINE = new Doc(Node.Break.HARD);
    private static final Doc SPACE_OR_LINE = concat(text(" "), LINE);

    private final Node node;

    private Doc(Node node) {
        this.node = node;
    }

    /** Returns the document that prints nothing. */
    public static Doc empty() {
        return EMPTY;
    }

    /** Returns text that is printed as it is, and never split. A line break in it is a {@link #hardLine}. */
    public static Doc text(String text) {
        return new Doc(Node.text(requireNonNull(text, "text")));
    }

    /**
     * Returns a break that is taken outside a flat group, if the column is past the indentation; or else is nothing.
     */
    public static Doc line() {
        return LINE;
    }

    /** Returns a {@link #line} that is a space where it does not break. */
    public static Doc spaceOrLine() {
        return SPACE_OR_LINE;
    }

    /** Returns a break that is always taken. A group that holds one is not flat. */
    public static Doc hardLine() {
        return HARD_LINE;
    }

    /** Returns documents one after another. */
    public static Doc concat(Doc... parts) {
        return concat(Arrays.asList(parts));
    }

    /** Returns documents one after another. */
    public static Doc concat(Iterable<Doc> parts) {
        return new Doc(new Node.Concat(nodesOf(parts)));
    }

    /** Returns documents whose lines either all break, or, if they fit, none. */
    public static Doc group(Doc... parts) {
        return new Doc(new Node.Group(concat(parts).node));
    }

    /** Returns documents in which each new line starts two spaces further in. */
    public static Doc indent(Doc... parts) {
        return indent(2, parts);
    }

    /**
     * Returns documents in which each new line starts some spaces further in.
     *
     * @throws IllegalArgumentException if the number is negative
     */
    public static Doc indent(int spaces, Doc... parts) {
        PrettyPrinter.atLeast(0, spaces, "the indentation");
        return indent(" ".repeat(spaces), parts);
    }

    /**
     * Returns documents in which each new line has a prefix, such as {@code "> "}, after the indentation so far.
     *
     * @throws IllegalArgumentException if the prefix holds a line break
     */
    public static Doc indent(String prefix, Doc... parts) {
        if (prefix.contains("\n") || prefix.contains("\r")) {
            throw new IllegalArgumentException(
                    "a prefix cannot hold a line break: " + Term.of(prefix).name());
        }
        return new Doc(new Node.Indent(prefix, concat(parts).node));
    }

    /** Returns a group between brackets. Unless it is flat, the body is indented on lines of its own. */
    public static Doc bracketed(String open, Doc body, String close) {
        return group(text(open), indent(new Doc(Node.Break.FIRM), body), LINE, text(close));
    }

    /** Returns documents with a separator between each two. */
    public static Doc separated(Doc separator, Iterable<Doc> items) {
        List<Node> parts = new ArrayList<>();
        Node between = nodeOf(separator);
        for (Node item : nodesOf(items)) {
            if (!parts.isEmpty()) {
                parts.add(between);
            }
            parts.add(item);
        }
        return new Doc(new Node.Concat(parts));
    }

    /**
     * Returns documents that fill lines, with a separator after each but the last. Each is a group. It starts a new
     * line if it does not fit, or if the one before it took several.
     */
    public static Doc packed(Doc separator, Iterable<Doc> items) {
        return new Doc(new Node.Fill(nodesOf(items), nodeOf(separator), false));
    }

    /** Returns the words of a text, which any white space divides, {@linkplain #packed packed} with single spaces. */
    public static Doc wordWrapped(String text) {
        return packed(
                text(" "),
                Arrays.stream(text.split("\\s+"))
                        .filter(word -> !word.isEmpty())
                        .map(Doc::text)
                        .toList());
    }

    /** Returns a value, as the printer's formatter for it, or else its built-in layout, has it. It costs 1. */
    public static Doc value(@Nullable Object value) {
        return new Doc(new Node.Value(value));
    }

    /** Returns a value in its built-in layout, for a formatter that adds to that. Formatters apply to what it holds. */
    public static Doc unformatted(@Nullable Object value) {
        return new Doc(new Node.Unformatted(value));
    }

    /**
     * Returns {@linkplain #value values}, {@linkplain #packed packed}. When the budget is spent, one {@code ...} stands
     * for the rest. They are iterated at each printing, and only as far as it goes, so they may be endless.
     */
    public static Doc values(Doc separator, Iterable<?> values) {
        return new Doc(new Node.Fill(lazyValues(values), nodeOf(separator), true));
    }

    /** Returns {@link #values} with commas, between brackets, as a list's are laid out: {@code f(1, 2)}. */
    public static Doc values(String open, Iterable<?> values, String close) {
        return new Doc(
                Node.bracketed(requireNonNull(open, "open"), lazyValues(values), requireNonNull(close, "close")));
    }

    /** Returns a document that is made when a printing reaches it, each time. It costs 1. */
    public static Doc lazy(Supplier<Doc> supplier) {
        requireNonNull(supplier, "supplier");
        return new Doc(new Node.Lazy(() -> requireNonNull(supplier.get(), "the supplier returned null").node));
    }

    /** Returns what the {@linkplain PrettyPrinter#standard standard printer} makes of this. */
    @Override
    public String toString() {
        return PrettyPrinter.standard().format(this);
    }

    static Node nodeOf(Doc doc) {
        return requireNonNull(doc, "a document is null").node;
    }

    private static List<Node> nodesOf(Iterable<Doc> docs) {
        List<Node> nodes = new ArrayList<>();
        docs.forEach(doc -> nodes.add(nodeOf(doc)));
        return nodes;
    }

    private static Iterable<Node> lazyValues(Iterable<?> values) {
        requireNonNull(values, "values");
        return () -> Lazily.map(values.iterator(), value -> new Node.Value(value));
    }
}
