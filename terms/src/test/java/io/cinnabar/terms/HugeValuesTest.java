package io.cinnabar.terms;

import static io.cinnabar.testkit.Fixtures.allocatedBy;
import static io.cinnabar.testkit.Fixtures.onSmallStack;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cinnabar.arrays.Array2d;
import io.cinnabar.arrays.Bitmap;
import io.cinnabar.arrays.VersionArray;
import io.cinnabar.arrays.VersionArray2d;
import io.cinnabar.arrays.VersionBitmap;
import io.cinnabar.lists.Cord;
import io.cinnabar.lists.PersistentList;
import io.cinnabar.maps.VersionStore;
import io.cinnabar.sets.EquivalenceClasses;
import io.cinnabar.sets.PersistentBag;
import io.cinnabar.sets.PersistentIntSet;
import io.cinnabar.sets.Ranges;
import io.cinnabar.testkit.Fixtures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Time follows the output, and the stack stays small. Allocated bytes stand for time. */
class HugeValuesTest {
    private static final PrettyPrinter PRINTER = PrettyPrinter.standard();
    private static final int MILLION = 1_000_000;

    private record Two(Object left, Object right) {}

    private record Link(Link next) {}

    /** Counts the characters that it is given. */
    private static final class Counter extends Writer {
        long count;

        @Override
        public void write(char[] text, int from, int length) {
            count += length;
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }

    @Test
    void billionsOfElements() {
        assertEquals("[0..1999999999]", cheaply(PersistentIntSet.empty().withRangeClosed(0, 1_999_999_999)));
        assertEquals("[-2147483648..6, 8..2147483647]", cheaply(Ranges.all().without(7)));
        assertThat(cheaply(Ranges.all().descendingSet()))
                .startsWith("[2147483647, 2147483646, ")
                .endsWith(", ...]");
        assertEquals(
                "[\"a\" x 2147483647]", cheaply(PersistentBag.<String>empty().with("a", Integer.MAX_VALUE)));
        for (PersistentList<Integer> list : List.<PersistentList<Integer>>of(PersistentList.of(1), Cord.of(1))) {
            assertThat(cheaply(repeat(30, list, half -> half.concat(half)))).endsWith("1, 1, ...]");
        }
    }

    @Test
    void noContainerIsCopied() {
        VersionStore store = repeat(
                100_000, VersionStore.empty(), smaller -> smaller.withRef(1).store());
        for (Object large : List.of(
                new byte[10 * MILLION],
                "a".repeat(10 * MILLION),
                Bitmap.filled(80 * MILLION, true),
                VersionBitmap.filled(48 * MILLION, true),
                VersionArray.filled(MILLION, 1),
                Array2d.filled(2, MILLION, 1),
                VersionArray2d.filled(2, MILLION, 1),
                PersistentIntSet.of(IntStream.range(0, MILLION).map(n -> 3 * n).toArray()),
                EquivalenceClasses.ofClasses(
                        Fixtures.range(0, 50_000).stream().map(List::of).toList()),
                store)) {
            assertThat(cheaply(large)).contains("...");
        }
    }

    @Test
    void partsThatAreSharedTwoToTheEightyTimes() {
        Object shared = HugeValuesTest.<Object>repeat(80, 1, half -> new Two(half, half));
        assertThat(cheaply(shared).lines()).hasSize(101).allMatch(line -> line.length() <= 78);
        Doc doc = repeat(80, Doc.text("x"), half -> Doc.group(half, Doc.spaceOrLine(), half));
        assertThat(cheaply(doc).lines()).hasSize(101);
    }

    @Test
    void aNestingOfAMillionIsCutShort() throws Exception {
        for (UnaryOperator<Object> wrap :
                List.<UnaryOperator<Object>>of(List::of, Optional::of, inner -> Map.entry(1, inner))) {
            Object deep = repeat(MILLION, 1, wrap);
            onSmallStack(() -> assertThat(cheaply(deep)).contains("..."));
        }
    }

    @Test
    void aDeepValueIsWrittenWholeInLinearSpace() throws Exception {
        int depth = 200_000;
        Link chain = repeat(depth, new Link(null), Link::new);
        Counter printed = new Counter();
        Counter xml = new Counter();
        onSmallStack(() -> {
            try {
                PRINTER.withoutLimits().format(chain, printed);
                TermXml.standard()
                        .withMapping(ElementMapping.simple().withAttributes())
                        .format(chain, xml);
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
        });
        assertThat(printed.count).isBetween(11L * depth, 78L * depth);
        assertThat(xml.count).isBetween(13L * depth, 80L * depth);
    }

    /** Measuring each of these groups afresh would take some 10^10 steps. */
    @Test
    void nestedGroupsAreMeasuredOnce() throws Exception {
        Doc deep = repeat(200_000, Doc.text("too wide"), Doc::group);
        onSmallStack(() -> assertEquals("too wide", PRINTER.withWidth(3).format(deep)));
    }

    @Test
    void aStringThatWouldFillTheHeapIsRefused() {
        List<String> endless = Collections.nCopies(Integer.MAX_VALUE, "a".repeat(1000));
        assertThatIllegalStateException()
                .isThrownBy(() ->
                        PRINTER.withoutLimits().withWidth(Integer.MAX_VALUE).format(endless))
                .withMessageContaining("25000000");
        assertThatIllegalStateException()
                .isThrownBy(() -> TermXml.standard().format(endless))
                .withMessageContaining("Appendable");
    }

    private static String cheaply(Object value) {
        assertThat(allocatedBy(() -> PRINTER.format(value))).isLessThan(3 * MILLION);
        return PRINTER.format(value);
    }

    private static <T> T repeat(int times, T first, UnaryOperator<T> step) {
        T result = first;
        for (int done = 0; done < times; done++) {
            result = step.apply(result);
        }
        return result;
    }
}
