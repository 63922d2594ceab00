package io.cinnabar.terms.xml;

import static java.util.Objects.requireNonNull;

import io.cinnabar.terms.view.Literals;
import java.util.regex.Pattern;

/**
 * Which DTD a document has.
 *
 * @param reference what follows the root's name in the declaration of an external DTD; otherwise empty
 */
public record Doctype(boolean embedded, String reference) {
    public static final Doctype NONE = new Doctype(false, "");
    public static final Doctype EMBEDDED = new Doctype(true, "");

    private static final Pattern PUBLIC_ID = Pattern.compile("[ \\r\\na-zA-Z0-9\\-'()+,./:=?;!*#@$_%]*");

    public static Doctype system(String systemId) {
        return new Doctype(false, "SYSTEM " + systemLiteral(systemId));
    }

    public static Doctype published(String publicId, String systemId) {
        if (!PUBLIC_ID.matcher(requireNonNull(publicId, "publicId")).matches()) {
            throw new IllegalArgumentException("a public identifier may hold only ASCII letters, digits, spaces and "
                    + "-'()+,./:=?;!*#@$_%, but this is " + Literals.of(publicId, 200));
        }
        return new Doctype(false, "PUBLIC \"" + publicId + "\" " + systemLiteral(systemId));
    }

    boolean isExternal() {
        return !reference.isEmpty();
    }

    /** Nothing can be escaped in one. */
    private static String systemLiteral(String systemId) {
        Syntax.checkText(systemId, () -> "the system identifier");
        if (systemId.contains("\"") || systemId.contains("#")) {
            throw new IllegalArgumentException("a system identifier cannot hold \" or #; write them as %22 and %23 in "
                    + Literals.of(systemId, 200));
        }
        return '"' + systemId + '"';
    }
}
