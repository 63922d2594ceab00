package io.cinnabar.terms.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A document. It may be deep or share its parts, so nothing compares, hashes or prints one recursively. */
public sealed interface Node {
    Node EMPTY = new Concat(List.of());

    /** Text without a line break, which is not empty. */
    record Text(String text) implements Node {}

    enum Break implements Node {
        /** Taken outside a flat group, if the column is past the indentation. */
        SOFT,
        /** Taken outside a flat group, at any column. */
        FIRM,
        HARD
    }

    record Concat(List<Node> parts) implements Node {}

    record Group(Node body) implements Node {}

    /** Gives each new line a prefix. With none, the lines hang under an opening bracket, as the layout sees fit. */
    record Indent(@Nullable String prefix, Node body) implements Node {}

    /**
     * As many items on a line as fit.
     *
     * @param budgeted whether one ellipsis stands for the items that remain when the budget is spent
     */
    record Fill(Iterable<Node> items, Node separator, boolean budgeted) implements Node {}

    /** What follows a label. It moves to the next line only if it cannot start on this one, and can on that. */
    record Labelled(Node body) implements Node {}

    /** A value, which costs 1. */
    record Value(@Nullable Object value) implements Node {}

    /** A value in its built-in layout. It is free, since a formatter that holds it has been paid for. */
    record Unformatted(@Nullable Object value) implements Node {}

    /** A suspension, which costs 1. */
    record Lazy(Supplier<Node> body) implements Node {}

    /**
     * The whole layout of a value that is only a key and what goes with it. Both get the budget that the value had, so
     * that an entry is printed whole or not at all.
     */
    record Keyed(Node key, Node rest) implements Node {}

    /** Returns any text, with a hard break for each line break in it. */
    static Node text(String text) {
        if (text.indexOf('\n') < 0 && text.indexOf('\r') < 0) {
            return text.isEmpty() ? EMPTY : new Text(text);
        }
        List<Node> parts = new ArrayList<>();
        for (String line : text.split("\r\n|\r|\n", -1)) {
            parts.add(Break.HARD);
            parts.add(text(line));
        }
        return new Concat(parts.subList(1, parts.size()));
    }

    static Node concat(Node... parts) {
        return new Concat(List.of(parts));
    }

    /** Returns items that fill lines between brackets, with commas. */
    static Node bracketed(String open, Iterable<Node> items, String close) {
        return concat(text(open), new Indent(null, new Fill(items, new Text(", "), true)), text(close));
    }
}
