package io.cinnabar.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cinnabar.arrays.Array2d;
import io.cinnabar.sets.EncodedSet;
import io.cinnabar.sets.IntEncoding;
import io.cinnabar.sets.Ranges;
import io.cinnabar.terms.Term.Kind;
import io.cinnabar.testkit.Samples;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.commons.lang3.tuple.Pair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SuppressWarnings("JdkObsolete") // A LinkedList is both a list and a queue.
class TermTest {
    private record Pt(int x, int y) {}

    private record Faulty(int good, Supplier<Object> bad) {
        @Override
        @SuppressWarnings("UnusedMethod") // A term calls it by reflection.
        public Supplier<Object> bad() {
            throw new ArithmeticException("from the accessor");
        }
    }

    private enum Sign {
        PLUS {
            @Override
            public String toString() {
                return "+";
            }
        }
    }

    @Test
    void aRecordHasItsComponentsByIndexAndByName() {
        Term term = Term.of(new Pt(1, 2));
        assertView(term.value(), Kind.RECORD, "Pt", 1, 2);
        assertThat(term.findArgument("y").map(Term::value)).contains(2);
        assertThat(term.findArgument(0).flatMap(Term::findField)).contains("x");
        assertThat(term.findField()).isEmpty();
        assertThat(List.of(term.findArgument(2), term.findArgument(-1), term.findArgument("z")))
                .allMatch(Optional::isEmpty);
        assertThat(term).hasToString("Pt/2");
    }

    @Test
    void leavesAreNamedByTheirText() {
        assertView(null, Kind.NULL, "null");
        assertView(1.5, Kind.PRIMITIVE, "1.5");
        assertView('\'', Kind.PRIMITIVE, "'\\''");
        assertView("a\"'\n\\\u0000\u00a0\ud800\u00e9", Kind.PRIMITIVE, "\"a\\\"'\\n\\\\\\u0000\\u00a0\\ud800\u00e9\"");
        assertView(Sign.PLUS, Kind.CONSTANT, "PLUS");
        assertView(LocalDate.of(2001, 1, 31), Kind.OPAQUE, "2001-01-31");
        assertView(Path.of("name"), Kind.OPAQUE, "name"); // It is an Iterable of itself.
    }

    @Test
    void theJdksContainersAreSeenByTheirContents() {
        assertView(new int[] {1, 2}, Kind.SEQUENCE, "Array", 1, 2);
        assertView(new String[] {"a", null}, Kind.SEQUENCE, "Array", "a", null);
        assertView(new LinkedList<>(List.of(1, 2)), Kind.SEQUENCE, "List", 1, 2);
        assertView(Set.of(1), Kind.SEQUENCE, "Set", 1);
        assertView(new ArrayDeque<>(List.of(1, 2)), Kind.SEQUENCE, "Queue", 1, 2);
        assertView(Map.of(1, 2).values(), Kind.SEQUENCE, "Collection", 2);
        assertView(BitSet.valueOf(new long[] {5}), Kind.SEQUENCE, "BitSet", 0, 2);
        assertView(Map.of(1, 2), Kind.MAP, "Map", Map.entry(1, 2));
        assertView(Pair.of(1, null), Kind.ENTRY, "Entry", 1, null);
        assertView(Optional.of("a"), Kind.OPTIONAL, "Optional", "a");
        assertView(Optional.empty(), Kind.OPTIONAL, "Optional");
        assertView(OptionalInt.of(1), Kind.OPTIONAL, "OptionalInt", 1);
        assertView(OptionalLong.of(1), Kind.OPTIONAL, "OptionalLong", 1L);
        assertView(OptionalDouble.empty(), Kind.OPTIONAL, "OptionalDouble");
    }

    /** A new container that is neither a collection nor a map fails here until it has a row in {@code Containers}. */
    @Test
    void everyContainerOfOursIsSeenByItsContents() {
        Samples.all().forEach((name, sample) -> {
            Term term = Term.of(sample);
            assertThat(term.kind()).as(name).isIn(Kind.SEQUENCE, Kind.MAP);
            assertThat(term.arguments().count()).as(name).isPositive().isEqualTo(term.arity());
            if (sample instanceof Collection<?> elements && term.kind() == Kind.SEQUENCE) {
                assertView(sample, Kind.SEQUENCE, term.name(), elements.toArray());
            } else if (sample instanceof Map<?, ?> map) {
                assertView(sample, Kind.MAP, "Map", map.entrySet().toArray());
            }
        });
        assertView(
                Array2d.ofRows(List.of(List.of(1, 2), List.of(3, 4))),
                Kind.SEQUENCE,
                "Grid",
                List.of(1, 2),
                List.of(3, 4));
    }

    @Test
    void theArityPassesTheRangeOfAnInt() {
        Ranges all = Ranges.all();
        for (Object huge : List.of(all, all.descendingSet(), EncodedSet.ofCodes(IntEncoding.dates(), all))) {
            assertThat(Term.of(huge).arity()).isEqualTo(1L << 32);
            assertThat(Term.of(huge).arguments().limit(3).count()).isEqualTo(3);
        }
    }

    @Test
    void anAccessorIsCalledOnlyWhenItsArgumentIsReached() {
        Term term = Term.of(new Faulty(1, null));
        assertThat(term.arity()).isEqualTo(2);
        assertThat(term.arguments().findFirst().map(Term::value)).contains(1);
        assertThatThrownBy(() -> term.findArgument("bad").isPresent())
                .isInstanceOf(ArithmeticException.class)
                .hasMessage("from the accessor");
    }

    @Test
    void aRecordInAClosedModuleIsOpaque(@TempDir Path folder) throws Exception {
        Map<String, String> sources = Map.of(
                "module-info",
                "module vault { exports shown; opens ajar; }",
                "Door",
                "package shown; public record Door(int n) {"
                        + " record Hinge(int n) {}"
                        + " public static Object[] all() {"
                        + " return new Object[] {new Door(1), ajar.Gap.make(), new Hinge(3), new shut.Safe(4)}; } }",
                "Gap",
                "package ajar; public class Gap {"
                        + " private record Draught(int n) {} public static Object make() { return new Draught(2); } }",
                "Safe",
                "package shut; public record Safe(int n) {}");
        Path classes = folder.resolve("classes");
        Stream.Builder<String> arguments =
                Stream.<String>builder().add("-proc:none").add("-d").add(classes.toString());
        for (var source : sources.entrySet()) {
            arguments.accept(Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue())
                    .toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, arguments.build().toArray(String[]::new)))
                .isZero();
        ModuleLayer boot = ModuleLayer.boot();
        ModuleLayer layer = boot.defineModulesWithOneLoader(
                boot.configuration().resolve(ModuleFinder.of(classes), ModuleFinder.of(), Set.of("vault")), null);
        Object[] all = (Object[]) layer.findLoader("vault")
                .loadClass("shown.Door")
                .getMethod("all")
                .invoke(null);

        assertView(all[0], Kind.RECORD, "Door", 1);
        assertView(all[1], Kind.RECORD, "Draught", 2);
        assertView(all[2], Kind.OPAQUE, "Hinge[n=3]");
        assertView(all[3], Kind.OPAQUE, "Safe[n=4]");
        assertThat(Documents.validate(TermXml.standard().withEmbeddedDtd().format(all[3]))
                        .getTextContent())
                .isEqualTo("Safe[n=4]");
    }

    private static void assertView(Object value, Kind kind, String name, Object... arguments) {
        Term term = Term.of(value);
        assertThat(term.kind()).isEqualTo(kind);
        assertThat(term.name()).isEqualTo(name);
        assertThat(term.arity()).isEqualTo(arguments.length);
        assertThat(term.arguments().map(Term::value)).containsExactly(arguments);
        for (int index = 0; index < arguments.length; index++) {
            assertThat(term.findArgument(index).orElseThrow().value()).isEqualTo(arguments[index]);
        }
        assertThat(term.findArgument(arguments.length)).isEmpty();
    }
}
