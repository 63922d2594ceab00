package io.cinnabar.terms.xml;

import static java.util.Objects.requireNonNull;

import io.cinnabar.terms.view.Literals;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** What XML 1.0 allows in names and text, and how to escape the rest. */
public final class Syntax {
    private static final String NAME_START = ":A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\x{2FF}\\x{370}-\\x{37D}"
            + "\\x{37F}-\\x{1FFF}\\x{200C}\\x{200D}\\x{2070}-\\x{218F}\\x{2C00}-\\x{2FEF}\\x{3001}-\\x{D7FF}"
            + "\\x{F900}-\\x{FDCF}\\x{FDF0}-\\x{FFFD}\\x{10000}-\\x{EFFFF}";
    private static final Pattern NAME =
            Pattern.compile("[" + NAME_START + "][" + NAME_START + "\\-.0-9\\xB7\\x{300}-\\x{36F}\\x{203F}\\x{2040}]*");

    private Syntax() {}

    /** Refuses what is not a name. The owner is what would have it, with its article. */
    public static void checkName(String name, String owner) {
        if (!NAME.matcher(requireNonNull(name, "name")).matches()) {
            throw new IllegalArgumentException(Literals.of(name, 100) + " cannot be the name of " + owner + " in XML");
        }
    }

    /** Refuses the characters that XML has no way to write, not even as references. */
    public static void checkText(String text, Supplier<String> place) {
        requireNonNull(text, () -> place.get() + " is null");
        for (int at = 0; at < text.length(); ) {
            int point = text.codePointAt(at);
            boolean allowed = point < ' '
                    ? point == '\t' || point == '\n' || point == '\r'
                    : point < 0xD800 || (point >= 0xE000 && point != 0xFFFE && point != 0xFFFF);
            if (!allowed) {
                throw new IllegalArgumentException(String.format(
                        Locale.ROOT, "XML cannot hold U+%04X, which is at index %d of %s", point, at, place.get()));
            }
            at += Character.charCount(point);
        }
    }

    public static String stylesheet(String type, String href) {
        checkText(type, () -> "the stylesheet's type");
        checkText(href, () -> "the stylesheet's href");
        return "<?xml-stylesheet" + attribute("type", type) + attribute("href", href) + "?>\n";
    }

    /** Returns an attribute, with the space before it. */
    static String attribute(String name, String value) {
        return " " + name + "=" + quoted(value);
    }

    static String quoted(String value) {
        return '"' + escape(value, true) + '"';
    }

    static String text(String text) {
        return escape(text, false);
    }

    static String cdata(String text) {
        return "<![CDATA[" + text.replace("]]>", "]]]]><![CDATA[>").replace("\r", "]]>&#13;<![CDATA[") + "]]>";
    }

    static String comment(String text) {
        return "<!-- " + text.replace("--", " - ") + " -->";
    }

    /** A parser turns a bare return into a line feed, and in an attribute both of those and a tab into a space. */
    private static String escape(String text, boolean inAttribute) {
        StringBuilder out = null;
        int copied = 0;
        for (int at = 0; at < text.length(); at++) {
            String reference = switch (text.charAt(at)) {
                case '<' -> "&lt;";
                case '>' -> "&gt;";
                case '&' -> "&amp;";
                case '\'' -> "&apos;";
                case '"' -> "&quot;";
                case '\r' -> "&#13;";
                case '\n' -> inAttribute ? "&#10;" : null;
                case '\t' -> inAttribute ? "&#9;" : null;
                default -> null;
            };
            if (reference != null) {
                out = (out == null ? new StringBuilder() : out)
                        .append(text, copied, at)
                        .append(reference);
                copied = at + 1;
            }
        }
        return out == null ? text : out.append(text, copied, text.length()).toString();
    }
}
