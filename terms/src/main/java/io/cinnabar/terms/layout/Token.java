package io.cinnabar.terms.layout;

/** One step of a document, in reading order. */
sealed interface Token {
    /** Text, its width in code points, and its length in chars without the blanks that end it. */
    record Text(String text, int width, int visible) implements Token {
        static Text of(String text) {
            int visible = text.length();
            while (visible > 0 && (text.charAt(visible - 1) == ' ' || text.charAt(visible - 1) == '\t')) {
                visible--;
            }
            return new Text(text, text.codePointCount(0, text.length()), visible);
        }

        int trailingBlanks() {
            return text.length() - visible;
        }
    }

    record Indent(Text prefix) implements Token {}

    enum Mark implements Token {
        SOFT_BREAK,
        FIRM_BREAK,
        HARD_BREAK,
        /** Opens an indentation under a bracket. */
        HANG,
        CLOSE_INDENT,
        CLOSE_GROUP,
        END
    }

    /** Opens a group. {@link Lookahead} measures it, in columns of the document written on one line. */
    sealed class Group implements Token {
        static final long UNKNOWN = -1;

        long start;

        /** Where the text ends that comes before the first break after the group. */
        long end = UNKNOWN;

        boolean hasHardBreak;
    }

    /** A soft break that is taken if the item after it does not fit, and then the group of that item. */
    final class Item extends Group {
        final Row row;

        /** The item's text up to its first break. */
        final Group head = new Group();

        Item(Row row) {
            this.row = row;
        }
    }

    /** The place after a label. It measures the text up to the next break, and opens an indentation, not a group. */
    final class Joint extends Group {}

    /** What the items of one fill share. */
    final class Row {
        /** The line on which the latest item began, or -1. */
        long line = -1;
    }
}
