package io.cinnabar.terms.layout;

import io.cinnabar.terms.layout.Token.Mark;
import io.cinnabar.terms.layout.Token.Text;
import io.cinnabar.terms.view.Literals;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Function;

/** Puts a document's tokens on lines. */
public final class Layout {
    private static final Text NO_PREFIX = Text.of("");
    private static final Text ONE_SPACE = Text.of(" ");
    private static final Text TWO_SPACES = Text.of("  ");

    private final Lookahead tokens;
    private final Limits limits;
    private final Appendable out;

    /** The open indentations, the innermost first; all of them as text; and its width. */
    private final Deque<Text> prefixes = new ArrayDeque<>();

    private final StringBuilder indentation = new StringBuilder();
    private long indentWidth;

    /** The blanks that end the line so far. They are written only if something visible follows. */
    private final StringBuilder blanks = new StringBuilder();

    private long column;
    private long breaks;

    /** How many open groups are flat. They are the innermost ones. */
    private int flat;

    /** Whether the last token was a bracket that had no room to indent what it holds. */
    private boolean cramped;

    private Layout(Lookahead tokens, Limits limits, Appendable out) {
        this.tokens = tokens;
        this.limits = limits;
        this.out = out;
    }

    public static void print(Node document, Limits limits, Function<Object, Optional<Node>> formatters, Appendable out)
            throws IOException {
        new Layout(new Lookahead(new Expansion(document, limits, formatters)), limits, out).run();
    }

    private void run() throws IOException {
        for (Token token = tokens.next(); token != Mark.END; token = tokens.next()) {
            if (breaks == limits.lines() && (token instanceof Text || token == Mark.HARD_BREAK)) {
                write(Text.of(Literals.ELLIPSIS));
                return;
            } else if (token instanceof Text text) {
                write(text);
            } else if (token instanceof Token.Joint joint) {
                join(joint);
            } else if (token instanceof Token.Group group) {
                open(group);
            } else if (token instanceof Token.Indent indent) {
                indent(indent.prefix());
            } else if (token == Mark.HANG) {
                indent(hangingPrefix());
            } else if (token == Mark.CLOSE_INDENT) {
                Text prefix = prefixes.pop();
                indentation.setLength(indentation.length() - prefix.text().length());
                indentWidth -= prefix.width();
            } else if (token == Mark.CLOSE_GROUP) {
                flat = Math.max(0, flat - 1);
            } else if (token == Mark.HARD_BREAK) {
                newLine();
            } else if (flat == 0) {
                breakIf(token == Mark.FIRM_BREAK || column > indentWidth);
            }
            cramped = token == Mark.HANG && prefixes.element().width() == 0;
        }
    }

    private void join(Token.Joint joint) throws IOException {
        Text prefix = hangingPrefix();
        boolean moves = flat == 0 && !fits(joint) && tokens.fits(joint, limits.width() - indentWidth - prefix.width());
        indent(moves ? prefix : NO_PREFIX);
        breakIf(moves);
    }

    private void open(Token.Group group) throws IOException {
        if (group instanceof Token.Item item && flat == 0) {
            // After an item of several lines, the next would look like a part of it.
            boolean afterTallItem = item.row.line >= 0 && item.row.line < breaks;
            // Without indentation a break after each bracket shows nothing, and a deep value would spend a line on it.
            if (afterTallItem || !fits(cramped ? item.head : item)) {
                breakIf(column > indentWidth);
            }
            item.row.line = breaks;
        }
        if (flat > 0 || fits(group)) {
            flat++;
        }
    }

    private boolean fits(Token.Group group) {
        return tokens.fits(group, limits.width() - column);
    }

    /**
     * Lines go straight under a bracket that opens a line, and otherwise two columns in. A third of the width is always
     * left for text; without that, the output for a deep value would be mostly spaces, and quadratic.
     */
    private Text hangingPrefix() {
        Text prefix = column == indentWidth + 1 ? ONE_SPACE : TWO_SPACES;
        return 3 * (indentWidth + prefix.width()) > 2L * limits.width() ? NO_PREFIX : prefix;
    }

    private void indent(Text prefix) {
        prefixes.push(prefix);
        indentation.append(prefix.text());
        indentWidth += prefix.width();
    }

    private void breakIf(boolean wanted) throws IOException {
        if (wanted && breaks < limits.lines()) {
            newLine();
        }
    }

    private void newLine() throws IOException {
        out.append('\n');
        breaks++;
        column = 0;
        blanks.setLength(0);
        write(Text.of(indentation.toString()));
    }

    private void write(Text text) throws IOException {
        if (text.visible() > 0) {
            if (!blanks.isEmpty()) {
                out.append(blanks.toString());
                blanks.setLength(0);
            }
            out.append(text.text().substring(0, text.visible()));
        }
        blanks.append(text.text(), text.visible(), text.text().length());
        column += text.width();
    }
}
