package io.cinnabar.terms.layout;

import io.cinnabar.sets.PersistentBag;
import io.cinnabar.sets.PersistentIntSet;
import io.cinnabar.terms.Term;
import io.cinnabar.terms.Term.Kind;
import io.cinnabar.terms.view.Lazily;
import io.cinnabar.terms.view.Literals;
import io.cinnabar.terms.view.TermView;
import java.util.BitSet;
import java.util.Iterator;
import java.util.function.Function;
import org.apache.commons.lang3.tuple.Pair;
import org.jspecify.annotations.Nullable;

/** The built-in layout of one level of a term, with the brackets that its {@code toString} would have. */
final class ValueLayout {
    /** An int set with more members is printed by its runs, as its {@code toString} does. */
    private static final int MOST_SINGLE_INTS = 100;

    private static final Node EQUALS = new Node.Text("=");

    private ValueLayout() {}

    static Node of(@Nullable Object value, int textLength) {
        TermView term = TermView.of(value);
        return switch (term.kind()) {
            case NULL, CONSTANT -> Node.text(term.name());
            case PRIMITIVE -> Node.text(Literals.of(value, value instanceof String ? textLength : Integer.MAX_VALUE));
            case OPAQUE -> Node.text(Literals.of(value, textLength));
            case RECORD -> arguments(term.name() + "[", term, ValueLayout::field, "]");
            case OPTIONAL ->
                term.arity() == 0
                        ? Node.text(term.name() + ".empty")
                        : arguments(term.name() + "[", term, ValueLayout::plain, "]");
            case SEQUENCE -> sequence(term, textLength);
            case MAP ->
                value instanceof PersistentBag<?>
                        ? arguments("[", term, ValueLayout::copies, "]")
                        : arguments("{", term, ValueLayout::plain, "}");
            case ENTRY -> entry(term);
        };
    }

    private static Node sequence(TermView term, int textLength) {
        if (term.value() instanceof PersistentIntSet ints && ints.cardinality() > MOST_SINGLE_INTS) {
            return Node.bracketed("[", () -> new RunIterator(ints), "]");
        }
        if (term.name().equals("Bitmap")) {
            return bitmap(term, textLength);
        }
        return term.value() instanceof BitSet
                ? arguments("{", term, ValueLayout::plain, "}")
                : arguments("[", term, ValueLayout::plain, "]");
    }

    private static Node arguments(String open, TermView term, Function<Term, Node> layout, String close) {
        return Node.bracketed(open, () -> Lazily.map(term.iterator(), layout), close);
    }

    private static Node plain(Term argument) {
        return new Node.Value(argument.value());
    }

    private static Node labelled(Term argument) {
        return new Node.Labelled(plain(argument));
    }

    private static Node field(Term argument) {
        return Node.concat(new Node.Text(argument.findField().orElseThrow() + "="), labelled(argument));
    }

    private static Node copies(Term entry) {
        String count = entry.findArgument(1).orElseThrow().name();
        return Node.concat(
                plain(entry.findArgument(0).orElseThrow()), Node.text(count.equals("1") ? "" : " x " + count));
    }

    /** An entry within an entry is put in brackets, as a pair is: {@code a=b=c} could be read in two ways. */
    private static Node entry(TermView term) {
        Term key = term.findArgument(0).orElseThrow();
        Term value = term.findArgument(1).orElseThrow();
        return term.value() instanceof Pair<?, ?> || isBareEntry(key) || isBareEntry(value)
                ? arguments("(", term, ValueLayout::plain, ")")
                : new Node.Keyed(plain(key), Node.concat(EQUALS, labelled(value)));
    }

    private static boolean isBareEntry(Term term) {
        return term.kind() == Kind.ENTRY && !(term.value() instanceof Pair<?, ?>);
    }

    /** Returns a bitmap's own text, with a limit on its digits. */
    private static Node bitmap(TermView term, int mostDigits) {
        StringBuilder text = new StringBuilder("<").append(term.arity()).append(':');
        long digits = (term.arity() + 7) / 8 * 2;
        Iterator<TermView> bits = term.iterator();
        for (long written = 0; written < Math.min(digits, mostDigits); written++) {
            int digit = 0;
            for (int bit = 0; bit < 4; bit++) {
                digit = 2 * digit
                        + (bits.hasNext() && Boolean.TRUE.equals(bits.next().value()) ? 1 : 0);
            }
            text.append(Character.toUpperCase(Character.forDigit(digit, 16)));
        }
        return Node.text(text + (digits > mostDigits ? Literals.ELLIPSIS : "") + ">");
    }
}
