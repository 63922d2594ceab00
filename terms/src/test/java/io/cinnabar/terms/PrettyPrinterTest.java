package io.cinnabar.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cinnabar.arrays.Array2d;
import io.cinnabar.arrays.Bitmap;
import io.cinnabar.maps.Injection;
import io.cinnabar.maps.PersistentSortedMap;
import io.cinnabar.sets.IntSetRepresentation;
import io.cinnabar.sets.PersistentIntSet;
import io.cinnabar.testkit.Fixtures;
import io.cinnabar.testkit.Samples;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.CharBuffer;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.lang3.tuple.Pair;
import org.junit.jupiter.api.Test;

class PrettyPrinterTest {
    private static final PrettyPrinter PRINTER = PrettyPrinter.standard();

    private enum Status {
        PAID
    }

    private record Address(String street, String city) {}

    private record Customer(String name, Address address, Optional<String> email) {}

    private record Line(String sku, int count) {}

    private record Order(long id, Customer customer, List<Line> lines, Map<String, ?> notes, Status status) {}

    private record Call(String name, List<?> arguments) {}

    private record Two(Object left, Object right) {}

    private static final Order ORDER = new Order(
            17,
            new Customer("Ada \"A\"", new Address("12 High Street", "London"), Optional.empty()),
            List.of(new Line("oak", 2), new Line("ash", 10), new Line("elm", 1)),
            PersistentSortedMap.<String, Object>empty().with("gift", true).with("days", Fixtures.range(1, 16)),
            Status.PAID);

    @Test
    void anOrderAtTheStandardWidth() {
        assertEquals("""
                Order[id=17,
                  customer=Customer[name="Ada \\"A\\"",
                    address=Address[street="12 High Street", city="London"],
                    email=Optional.empty],
                  lines=[Line[sku="oak", count=2], Line[sku="ash", count=10],
                    Line[sku="elm", count=1]],
                  notes={"days"=[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15],
                    "gift"=true},
                  status=PAID]""", PRINTER.format(ORDER));
    }

    @Test
    void anOrderInFortyColumns() {
        assertEquals("""
                Order[id=17,
                  customer=Customer[name="Ada \\"A\\"",
                    address=Address[
                      street="12 High Street",
                      city="London"],
                    email=Optional.empty],
                  lines=[Line[sku="oak", count=2],
                    Line[sku="ash", count=10],
                    Line[sku="elm", count=1]],
                  notes={
                    "days"=[1, 2, 3, 4, 5, 6, 7, 8, 9,
                      10, 11, 12, 13, 14, 15],
                    "gift"=true},
                  status=PAID]""", PRINTER.withWidth(40).format(ORDER));
    }

    @Test
    void anOrderOnABudget() {
        assertEquals("""
                Order[id=17,
                  customer=Customer[name="Ada \\"A\\"",
                    address=Address[street="12 High Street", ...], email=Optional.empty],
                  lines=[Line[sku="oak", ...], Line[...], ...], notes={"days"=[...], ...},
                  status=PAID]""", PRINTER.withTriangularBudget(6).format(ORDER));
    }

    @Test
    void theRowsOfAGridStandUnderOneAnother() {
        var grid = Array2d.ofRows(List.of(List.of(1, 2, 3), List.of(4, 5, 6), List.of(7, 8, 9)));
        assertEquals("""
                [[1, 2, 3],
                 [4, 5, 6],
                 [7, 8, 9]]""", PRINTER.withWidth(15).format(grid));
    }

    @Test
    void mercurysBudgets() {
        PrettyPrinter calls =
                PRINTER.withFormatter(Call.class, call -> Doc.values(call.name + "(", call.arguments, ")"));
        Call f = new Call("f", List.of(new Call("g", List.of(1, 2)), new Call("g", List.of(3, 4))));
        assertEquals("f(g(1, 2),\n  g(3, 4))", calls.withWidth(12).format(f));
        assertEquals("f(g(1, 2), ...)", calls.withLinearBudget(4).format(f));
        assertEquals("f(g(1, ...), g(...))", calls.withTriangularBudget(3).format(f));
        assertEquals("...", calls.withLinearBudget(0).format(f));
    }

    @Test
    void aTriangularBudgetPrintsAnEntryWholeOrNotAtAll() {
        var map = PersistentSortedMap.<Integer, String>empty()
                .with(1, "a")
                .with(2, "b")
                .with(3, "c");
        assertEquals("{1=\"a\", 2=\"b\", ...}", PRINTER.withTriangularBudget(3).format(map));
        assertEquals("{1=\"a\", 2=..., ...}", PRINTER.withLinearBudget(4).format(map));
    }

    @Test
    void aValueMovesBelowItsLabelIfOnlyThatMakesItFit() {
        PrettyPrinter narrow = PRINTER.withWidth(24);
        assertEquals("""
                {"a rather long key"=
                   "and a long value"}""", narrow.format(Map.of("a rather long key", "and a long value")));
        assertEquals("""
                {"a rather long key"=
                   Address[
                     street="High St",
                     city="London"]}""", narrow.format(Map.of("a rather long key", new Address("High St", "London"))));
        Address far = new Address("12 High Street", "far too long for any line");
        assertEquals("""
                Address[
                  street=
                    "12 High Street",
                  city="far too long for any line"]""", narrow.format(far));
    }

    @Test
    void bracketsFillLinesOnceIndentationHasStopped() {
        Object deep = 1;
        for (int level = 0; level < 18; level++) {
            deep = List.of(deep);
        }
        assertEquals("""
                [[[[[[[[[[[[
                        [[[[
                        [[
                        1]]]]]]]]]]]]]]]]]]""", PRINTER.withWidth(12).format(deep));
    }

    @Test
    void marksAndLettersThatCannotBeSeenAreEscaped() {
        for (int point : new int[] {0x34F, 0x3164, 0xE000, 0xFE0F, 0xFFFF}) {
            assertEquals("\"a\\u%04x\"".formatted(point), PRINTER.format("a" + Character.toString(point)));
        }
        String accentedAndHan = "e" + Character.toString(0x301) + Character.toString(0x4E2D);
        assertEquals('"' + accentedAndHan + '"', PRINTER.format(accentedAndHan));
    }

    @Test
    void entriesAndPairs() {
        assertEquals(
                "[1=2, (3, null), (4, 5=6)]",
                PRINTER.format(List.of(Map.entry(1, 2), Pair.of(3, null), Map.entry(4, Map.entry(5, 6)))));
        assertEquals("{1=[3, 2]}", PRINTER.format(Injection.copyOfEntries(List.of(Pair.of(1, 2), Pair.of(1, 3)))));
    }

    @Test
    void everyContainerOfOursReadsAsItsToStringDoes() {
        Set<String> ownWay = Set.of("AssocList", "KvList", "Injection");
        Samples.all().forEach((name, sample) -> {
            String printed = PRINTER.withWidth(1000).format(sample);
            assertThat(PRINTER.withWidth(20).format(sample).replaceAll("\\s", ""))
                    .isEqualTo(printed.replace(" ", ""));
            if (!ownWay.contains(name)) {
                assertThat(printed.replaceAll("[\"']", "")).as(name).isEqualTo(sample.toString());
            }
        });
    }

    @Property(tries = 200, seed = "1")
    void aValueKeepsItsTextAndTheWidth(@ForAll long seed) {
        Random random = new Random(seed);
        Object value = generate(random, 4);
        int width = 50 + random.nextInt(30);
        String printed = PRINTER.withoutLimits().withWidth(width).format(value);
        assertEquals(String.valueOf(value), printed.replaceAll(",\n *", ", ").replaceAll("\n *", ""));
        assertThat(printed.lines()).allMatch(line -> line.length() <= width && !line.endsWith(" ") && !line.isEmpty());
    }

    private static Object generate(Random random, int depth) {
        Supplier<Object> part = () -> generate(random, depth - 1);
        return switch (depth == 0 ? 0 : random.nextInt(5)) {
            case 0 -> random.nextInt(1000);
            case 1 -> new Two(part.get(), random.nextBoolean() ? null : part.get());
            case 2 -> Optional.of(part.get());
            case 3 -> Map.of(1, part.get(), 2, part.get());
            default -> Stream.generate(part).limit(random.nextInt(7)).toList();
        };
    }

    @Property(tries = 30, seed = "1")
    void aLargeIntSetIsPrintedByItsRuns(@ForAll long seed) {
        Random random = new Random(seed);
        PersistentIntSet members =
                PersistentIntSet.of(Integer.MIN_VALUE).withRangeClosed(Integer.MAX_VALUE - 200, Integer.MAX_VALUE);
        for (int first = -3000; first < 3000; first += random.nextInt(400)) {
            members = members.withRangeClosed(first, first + random.nextInt(1 << random.nextInt(9)));
        }
        String runs = members.ranges().stream()
                .map(run ->
                        run.getMinimum() + (run.getMinimum().equals(run.getMaximum()) ? "" : ".." + run.getMaximum()))
                .collect(Collectors.joining(", ", "[", "]"));
        for (IntSetRepresentation kind : IntSetRepresentation.values()) {
            assertEquals(
                    runs,
                    PRINTER.withoutLimits()
                            .withWidth(10_000)
                            .format(kind.empty().union(members)));
        }
    }

    @Test
    void longTextIsCutBetweenCodePoints() {
        PrettyPrinter brief = PRINTER.withMaxTextLength(2);
        assertEquals(
                "[\"a\ud83d\ude00\"..., \"a\ud83d\ude00\", 12345]",
                brief.format(List.of("a\ud83d\ude00b", "a\ud83d\ude00", 12345)));
        assertEquals("ab...", brief.format(CharBuffer.wrap("abc")));
        assertEquals("<12:AB...>", brief.format(Bitmap.parse("<12:ABC0>")));
        assertThat(PRINTER.format("a".repeat(5000))).hasSize(1005);
        assertThat(PRINTER.withoutLimits().format("a".repeat(5000))).hasSize(5002);
    }

    @Test
    void anOpaqueValueOfSeveralLinesIsIndented() {
        assertEquals("Two[\n  left=a\n  b,\n  right=1]", PRINTER.format(new Two(CharBuffer.wrap("a \nb"), 1)));
    }

    @Test
    void aCycleIsMarkedAndSharingIsNot() {
        List<Object> list = new ArrayList<>();
        List<Integer> shared = List.of(1);
        list.add(new Two(shared, shared));
        list.add(new Object[] {list});
        assertEquals(
                "[Two[left=[1], right=[1]], [<cycle>]]", PRINTER.withoutLimits().format(list));
        Map.Entry<Integer, Object> entry = new AbstractMap.SimpleEntry<>(1, null);
        entry.setValue(entry);
        assertEquals("(1, <cycle>)", PRINTER.format(entry));
        assertEquals(
                "[<cycle>]",
                PRINTER.withFormatter(Two.class, two -> Doc.value(List.of(two))).format(new Two(1, 2)));
    }

    @Test
    void theMostSpecificFormatterWinsAndThenTheLast() {
        PrettyPrinter printer = PRINTER.withFormatter(List.class, list -> Doc.text("list"))
                .withFormatter(Collection.class, all -> Doc.text("collection"));
        Two both = new Two(new ArrayList<>(), Set.of());
        assertEquals("Two[left=list, right=collection]", printer.format(both));
        printer = printer.withFormatter(RandomAccess.class, array -> Doc.text("array"));
        assertEquals("Two[left=array, right=collection]", printer.format(both));
        assertEquals(
                "Two[left=again, right=collection]",
                printer.withFormatter(List.class, list -> Doc.text("again")).format(both));
        assertEquals("Two[left=[], right=[]]", PRINTER.format(both));
    }

    @Test
    void aFormatterCanAddToTheBuiltInLayout() {
        PrettyPrinter printer = PRINTER.withFormatter(int.class, n -> Doc.text("#" + n))
                .withFormatter(List.class, list -> Doc.concat(Doc.text(list.size() + ":"), Doc.unformatted(list)));
        assertEquals("3:[#1, doc, 1:[#2]]", printer.format(List.of(1, Doc.text("doc"), List.of(2))));
    }

    @Test
    void faultsReachTheCaller() throws IOException {
        StringWriter out = new StringWriter();
        PRINTER.format(ORDER, out);
        assertEquals(PRINTER.format(ORDER), out.toString());
        Writer closed = Writer.nullWriter();
        closed.close();
        assertThatThrownBy(() -> PRINTER.format(ORDER, closed)).isInstanceOf(IOException.class);
        assertThatNullPointerException()
                .isThrownBy(
                        () -> PRINTER.withFormatter(Line.class, line -> null).format(ORDER))
                .withMessageContaining("Line returned null");
        for (Supplier<?> bad : List.<Supplier<?>>of(
                () -> PRINTER.withWidth(-7),
                () -> PRINTER.withMaxLines(-7),
                () -> PRINTER.withMaxTextLength(-7),
                () -> PRINTER.withLinearBudget(-7),
                () -> PRINTER.withTriangularBudget(-7))) {
            assertThatIllegalArgumentException().isThrownBy(bad::get).withMessageContaining("but is -7");
        }
    }
}
