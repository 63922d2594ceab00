package io.cinnabar.terms;

import static java.util.Objects.requireNonNull;

import io.cinnabar.terms.layout.Layout;
import io.cinnabar.terms.layout.Limits;
import io.cinnabar.terms.layout.Node;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lays out any value within a width: Mercury's {@code pretty_printer}. It sees a value as a {@link Term}, and writes it
 * as {@code toString} would, but with strings quoted, long lines broken, and the excess left out.
 *
 * <pre>{@code
 * String text = PrettyPrinter.standard().withWidth(40).format(order);
 * }</pre>
 *
 * <p>Time follows the output, not the value, and the stack stays small. A value that is met inside itself is printed as
 * {@code <cycle>}. Lines are divided by {@code \n} on every platform. An exception from a formatter, an accessor or a
 * {@code toString} reaches the caller.
 *
 * <p>A printer is immutable, so threads can share one.
 */
public final class PrettyPrinter {
    private static final PrettyPrinter STANDARD =
            new PrettyPrinter(new Limits(78, 100, 1000, 100, true), new ByType<>());

    private final Limits limits;
    private final ByType<Doc> formatters;

    private PrettyPrinter(Limits limits, ByType<Doc> formatters) {
        this.limits = limits;
        this.formatters = formatters;
    }

    /**
     * Returns the printer for a log or a failed assertion: 78 columns, 100 lines, 1,000 characters of a string, and a
     * triangular budget of 100.
     */
    public static PrettyPrinter standard() {
        return STANDARD;
    }

    /**
     * Returns this printer with a width, in code points. Only text with no break in it makes a line longer.
     *
     * @throws IllegalArgumentException if the width is below 1
     */
    public PrettyPrinter withWidth(int width) {
        atLeast(1, width, "the width");
        return with(new Limits(width, limits.lines(), limits.textLength(), limits.budget(), limits.triangular()));
    }

    /**
     * Returns this printer with a limit on lines. Whatever remains after them is one more line, of {@code ...}.
     *
     * @throws IllegalArgumentException if the limit is below 1
     */
    public PrettyPrinter withMaxLines(int lines) {
        atLeast(1, lines, "the number of lines");
        return with(new Limits(limits.width(), lines, limits.textLength(), limits.budget(), limits.triangular()));
    }

    /**
     * Returns this printer with a limit on the code points of each string, and of each opaque value's {@code toString}.
     *
     * @throws IllegalArgumentException if the limit is negative
     */
    public PrettyPrinter withMaxTextLength(int length) {
        atLeast(0, length, "the length of text");
        return with(new Limits(limits.width(), limits.lines(), length, limits.budget(), limits.triangular()));
    }

    /**
     * Returns this printer with one budget for the whole output: it prints the first so many values, at any depth, and
     * {@code ...} for the others.
     *
     * @throws IllegalArgumentException if the budget is negative
     */
    public PrettyPrinter withLinearBudget(int budget) {
        return withBudget(budget, false);
    }

    /**
     * Returns this printer with a budget that shrinks with depth and position: a value that has N gives N - k to its
     * argument number k, whatever the earlier ones spent, and one that has 0 is {@code ...}. So a long list does not
     * hide the field after it.
     *
     * @throws IllegalArgumentException if the budget is negative
     */
    public PrettyPrinter withTriangularBudget(int budget) {
        return withBudget(budget, true);
    }

    /** Returns this printer with no budget and no limit on lines or text, so that it leaves nothing out. */
    public PrettyPrinter withoutLimits() {
        return with(new Limits(limits.width(), Long.MAX_VALUE, Integer.MAX_VALUE, Long.MAX_VALUE, false));
    }

    /**
     * Returns this printer with a layout for the instances of a class or an interface. Where several formatters fit a
     * value, a type wins over its supertypes, and otherwise the one given last.
     */
    public <T> PrettyPrinter withFormatter(Class<T> type, Function<? super T, Doc> formatter) {
        return new PrettyPrinter(limits, formatters.with(type, formatter));
    }

    /**
     * Returns the layout of a value or a {@link Doc}, with no line break added at its end.
     *
     * @throws IllegalStateException if the text would pass 25,000,000 characters
     */
    public String format(@Nullable Object value) {
        return BoundedText.collect(out -> format(value, out));
    }

    /** Writes the layout of a value or a {@link Doc} as it is made. The output is neither flushed nor closed. */
    public void format(@Nullable Object value, Appendable out) throws IOException {
        Function<Object, Optional<Doc>> formatter = formatters.applier();
        Layout.print(
                value instanceof Doc doc ? Doc.nodeOf(doc) : new Node.Value(value),
                limits,
                part -> (part instanceof Doc doc ? Optional.of(doc) : formatter.apply(part)).map(Doc::nodeOf),
                requireNonNull(out, "out"));
    }

    static void atLeast(int least, int number, String what) {
        if (number < least) {
            throw new IllegalArgumentException(what + " must be at least " + least + ", but is " + number);
        }
    }

    private PrettyPrinter withBudget(int budget, boolean triangular) {
        atLeast(0, budget, "the budget");
        return with(new Limits(limits.width(), limits.lines(), limits.textLength(), budget, triangular));
    }

    private PrettyPrinter with(Limits changed) {
        return changed.equals(limits) ? this : new PrettyPrinter(changed, formatters);
    }
}
