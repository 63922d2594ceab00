package io.cinnabar.terms.view;

import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The text of a value that has no arguments. */
public final class Literals {
    /** What stands for whatever is left out. */
    public static final String ELLIPSIS = "...";

    private static final String SPECIAL = "\b\t\n\f\r\\";
    private static final String ESCAPES = "btnfr\\";

    /** Joiners, fillers and variation selectors, which count as marks or letters; and what will never be assigned. */
    private static final Pattern BLANK =
            Pattern.compile("[\\x{34F}\\x{115F}\\x{1160}\\x{17B4}\\x{17B5}\\x{3164}\\x{FFA0}"
                    + "\\x{180B}-\\x{180F}\\x{FE00}-\\x{FE0F}\\x{E0100}-\\x{E01EF}\\p{IsNoncharacter_Code_Point}]");

    private Literals() {}

    /**
     * O(limit), beside {@code toString}. Returns a string or a character as Java source has it, and anything else as
     * its {@code toString}. An ellipsis stands for the code points past the limit.
     */
    public static String of(@Nullable Object value, int limit) {
        String text = textOf(value);
        if (value instanceof Character) {
            return quoted(text, '\'');
        }
        int end = text.length() <= limit ? text.length() : 0;
        for (int count = 0; count < limit && end < text.length(); count++) {
            end += Character.charCount(text.codePointAt(end));
        }
        String kept = value instanceof String ? quoted(text.substring(0, end), '"') : text.substring(0, end);
        return end < text.length() ? kept + ELLIPSIS : kept;
    }

    /** Returns a value's {@code toString}, even if the value is null or the method returns null. */
    public static String textOf(@Nullable Object value) {
        return String.valueOf((Object) String.valueOf(value));
    }

    private static String quoted(String text, char quote) {
        StringBuilder out = new StringBuilder(text.length() + 2).append(quote);
        for (int at = 0; at < text.length(); ) {
            int point = text.codePointAt(at);
            at += Character.charCount(point);
            int special = SPECIAL.indexOf(point);
            if (special >= 0 || point == quote) {
                out.append('\\').append(special >= 0 ? ESCAPES.charAt(special) : quote);
            } else if (isInvisible(point)) {
                for (char unit : Character.toChars(point)) {
                    out.append("\\u").append(HexFormat.of().toHexDigits(unit));
                }
            } else {
                out.appendCodePoint(point);
            }
        }
        return out.append(quote).toString();
    }

    /** Two strings that differ in one of these would look the same in a failed assertion. */
    private static boolean isInvisible(int point) {
        return switch (Character.getType(point)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.PRIVATE_USE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> true;
            case Character.SPACE_SEPARATOR -> point != ' ';
            case Character.NON_SPACING_MARK, Character.OTHER_LETTER, Character.UNASSIGNED ->
                BLANK.matcher(Character.toString(point)).matches();
            default -> false;
        };
    }
}
