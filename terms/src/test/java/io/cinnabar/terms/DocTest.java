package io.cinnabar.terms;

import static io.cinnabar.terms.Doc.concat;
import static io.cinnabar.terms.Doc.group;
import static io.cinnabar.terms.Doc.hardLine;
import static io.cinnabar.terms.Doc.indent;
import static io.cinnabar.terms.Doc.line;
import static io.cinnabar.terms.Doc.text;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cinnabar.testkit.Fixtures;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DocTest {
    private static final PrettyPrinter PRINTER = PrettyPrinter.standard();
    private static final Doc COMMA = text(", ");

    @Test
    void aGroupIsFlatIfItAndTheTextAfterItFit() {
        Doc doc = group(text("ab "), indent(line(), text("cd")));
        assertEquals("ab cd", at(5, doc));
        assertEquals("ab\n  cd", at(4, doc));
        assertEquals("ab\n  cd;", at(5, concat(doc, text(";"))));
        assertEquals("ab cd\n;", at(5, concat(doc, text("  "), line(), text(";"))));
    }

    @Test
    void aLineBreaksOnlyPastTheIndentation() {
        assertEquals(
                "a\nb", concat(line(), text("a"), line(), line(), text("b")).toString());
    }

    @Test
    void widthIsInCodePoints() {
        String faces = "\ud83d\ude00\ud83d\ude00";
        assertEquals(faces + " a", at(4, group(text(faces), Doc.spaceOrLine(), text("a"))));
    }

    @Test
    void aHardLineBreaksItsGroupsAndKeepsTheirIndentation() {
        Doc doc = group(
                text("says"),
                indent("> ", line(), group(text("b\r\n\nc")), line(), group(text("d"), line(), text("e"))));
        assertEquals("says\n> b\n>\n> c\n> de", doc.toString());
    }

    @Test
    void whatRemainsAfterTheLastLineIsAnEllipsis() {
        PrettyPrinter two = PRINTER.withMaxLines(2);
        assertEquals("a\nb\n...", two.format(text("a\nb\nc")));
        assertEquals("a\n  b\n  ...", two.format(indent(text("a\nb\nc\nd"))));
        assertEquals("a\nb", two.format(text("a\nb")));
        assertEquals("a\nb\n", two.format(text("a\nb\n")));
    }

    @Test
    void theCombinatorsOfPprint() {
        List<Doc> words = Stream.of("oak", "ash", "elm").map(Doc::text).toList();
        Doc block = Doc.bracketed("{", Doc.separated(concat(text(","), Doc.spaceOrLine()), words), "}");
        assertEquals("{oak, ash, elm}", at(15, block));
        assertEquals("{\n  oak,\n  ash,\n  elm\n}", at(14, block));
        assertEquals("oak, ash,\nelm", at(9, Doc.packed(COMMA, Fixtures.oneShot(words))));
        assertEquals("to be or\n    not to\n    be", at(10, indent(4, Doc.wordWrapped(" to be\nor  not to be "))));
        assertEquals(
                "",
                concat(Doc.empty(), Doc.wordWrapped(" "), Doc.separated(COMMA, List.of()))
                        .toString());
    }

    @Test
    void valuesAndSuspensionsSpendTheBudget() {
        AtomicInteger made = new AtomicInteger();
        Doc lazy = Doc.lazy(() -> text("n" + made.incrementAndGet()));
        assertEquals("n1n2...", PRINTER.withLinearBudget(2).format(group(group(lazy), lazy, lazy)));
        assertEquals(2, made.get());
        Iterable<Integer> endless = () -> Stream.iterate(1, n -> n + 1).iterator();
        assertEquals("1, 2, 3, ...", PRINTER.withTriangularBudget(3).format(Doc.values(COMMA, endless)));
    }

    @Test
    void badArgumentsAreNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> indent("a\n").toString())
                .withMessageContaining("\"a\\n\"");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> indent(-1).toString())
                .withMessageContaining("-1");
    }

    @Property(tries = 1500, seed = "1")
    void theLayoutIsThatOfTheRule(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> tokens = new ArrayList<>();
        Doc doc = generate(random, 5, tokens);
        int width = 1 + random.nextInt(30);
        assertEquals(
                byTheRule(tokens, width),
                PRINTER.withoutLimits().withWidth(width).format(doc),
                tokens::toString);
    }

    /** Makes a document, and lists it as text, (groups), [indentations], soft breaks | and hard breaks !. */
    private static Doc generate(Random random, int depth, List<String> tokens) {
        int choice = random.nextInt(depth == 0 ? 20 : 50);
        if (choice < 20) {
            String leaf = choice == 0 ? "!" : choice < 9 ? "|" : "x".repeat(random.nextInt(4)) + " ".repeat(choice % 2);
            tokens.add(leaf);
            return choice == 0 ? hardLine() : choice < 9 ? line() : text(leaf);
        }
        boolean isGroup = choice < 40;
        tokens.add(isGroup ? "(" : "[");
        Doc[] parts = Stream.generate(() -> generate(random, depth - 1, tokens))
                .limit(random.nextInt(6))
                .toArray(Doc[]::new);
        tokens.add(isGroup ? ")" : "]");
        return isGroup ? group(parts) : indent(parts);
    }

    /** The rule as it is stated, with each group measured afresh. */
    private static String byTheRule(List<String> tokens, int width) {
        StringBuilder out = new StringBuilder();
        int indent = 0;
        int flatUntil = -1;
        for (int at = 0; at < tokens.size(); at++) {
            int column = out.length() - out.lastIndexOf("\n") - 1;
            String token = tokens.get(at);
            if (token.equals("(") && at > flatUntil) {
                int close = at;
                for (int depth = 1; depth > 0; ) {
                    close++;
                    depth += tokens.get(close).equals("(")
                            ? 1
                            : tokens.get(close).equals(")") ? -1 : 0;
                }
                String inside = String.join("", tokens.subList(at, close));
                String after =
                        String.join("", tokens.subList(close, tokens.size())).split("[|!]", 2)[0];
                int length =
                        (inside + after).replaceAll("[^x ]", "").stripTrailing().length();
                if (!inside.contains("!") && column + length <= width) {
                    flatUntil = close;
                }
            } else if (token.equals("!") || (token.equals("|") && at > flatUntil && column > indent)) {
                out.append('\n').append(" ".repeat(indent));
            } else if (token.equals("[") || token.equals("]")) {
                indent += token.equals("[") ? 2 : -2;
            } else {
                out.append(token.replaceAll("[^x ]", ""));
            }
        }
        return Stream.of(out.toString().split("\n", -1))
                .map(String::stripTrailing)
                .collect(Collectors.joining("\n"));
    }

    private static String at(int width, Doc doc) {
        return PRINTER.withWidth(width).format(doc);
    }
}
