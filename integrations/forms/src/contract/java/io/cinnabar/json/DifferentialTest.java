package io.cinnabar.json;

import static org.assertj.core.api.Assertions.assertThat;

import io.cinnabar.forms.Shape;
import io.cinnabar.maps.Injection;
import io.cinnabar.maps.SetMultiMap;
import io.cinnabar.sets.EquivalenceClasses;
import io.cinnabar.sets.PersistentSet;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.lang3.reflect.TypeUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A field of each of our types beside the same field of a JDK type, under Jackson's annotations and features. */
class DifferentialTest {
    private static final String ERROR = "an error";

    /** Texts that are no container, or the wrong one. */
    private static final List<String> ODD = List.of(
            "null", "4", "'4'", "''", "' '", "true", "[]", "{}", "[[4]]", "[[]]", "[4]", "{'k1':4}", "[{'k1':4}]");

    /** Lists of elements. The first is what gets written, and merged into. */
    private static final Map<Class<?>, List<String>> ELEMENTS = Map.of(
            Integer.class, List.of("9 0 5", "3", "2 null", "'7' 1.5", "'x'", "''", "3000000000"),
            Number.class, List.of("9"),
            String.class, List.of("'b' '' 'a'", "'c'", "'c' null", "4"),
            Date.class, List.of("86400000", "'02.01.2027'"),
            DayOfWeek.class, List.of("'FRIDAY' 'MONDAY'", "'sunday'", "2", "'NEVER'"),
            Annotated.Note.class, List.of("{'id':2,'note':'b'} {'id':1}", "{'id':3,'note':'c'}", "{'id':3,'other':0}"),
            Annotated.Figure.class, List.of("{'@type':'circle','id':2}", "{'@type':'square','id':3}", "{'id':3}"),
            Annotated.Person.class, List.of("{'id':1} {'id':2}", "{'id':3}", "4"),
            Annotated.Child.class, List.of("{'id':1} {'id':2}"));

    private final Map<List<Object>, Object> twinOutcomes = new HashMap<>();
    private final List<String> differences = new ArrayList<>();
    private int agreements;

    static Stream<Class<?>> annotated() {
        return Stream.of(Annotated.class, Handled.class)
                .flatMap(outer -> Stream.of(outer.getDeclaredClasses()))
                .filter(holder -> holder.getTypeParameters().length == 1)
                .sorted(Comparator.comparing(Class::getSimpleName));
    }

    static List<Enum<?>> features() {
        return Jackson.features();
    }

    private static List<Class<?>> elementsFor(Class<?> holder) {
        return switch (holder.getSimpleName()) {
            case "Plain" -> List.copyOf(ELEMENTS.keySet());
            case "ContentAs" -> List.of(Number.class);
            case "Patterned" -> List.of(Date.class);
            case "Managing" -> List.of(Annotated.Child.class);
            case "AsIds" -> List.of(Annotated.Person.class);
            case "Ignoring", "Including", "Filtered", "Typed", "Merged" -> List.of(Integer.class, Annotated.Note.class);
            case "NonEmpty", "NullsAsEmpty", "SingleAsArray" -> List.of(Integer.class, String.class);
            default -> List.of(Integer.class);
        };
    }

    @ParameterizedTest
    @MethodSource("annotated")
    void anAnnotationDoesWhatItDoesToTheJdksType(Class<?> holder) throws Exception {
        for (Format format : Format.values()) {
            for (Kind kind : format == Format.JSON || holder == Annotated.Plain.class ? Kind.all() : Kind.few()) {
                for (Class<?> element : elementsFor(holder)) {
                    compare(format, format.plain(), holder, kind, element);
                }
            }
        }
        assertThat(differences).isEmpty();
        assertThat(agreements).as("results that are no error").isPositive();
    }

    @ParameterizedTest
    @MethodSource("features")
    void aFeatureDoesWhatItDoesToTheJdksType(Enum<?> feature) throws Exception {
        String name = feature.name();
        Class<?> element = name.contains("ENUM")
                ? DayOfWeek.class
                : name.contains("DATE")
                        ? Date.class
                        : name.contains("SUBTYPE")
                                ? Annotated.Figure.class
                                : name.contains("OBJECT_ID")
                                        ? Annotated.Person.class
                                        : name.contains("UNKNOWN") ? Annotated.Note.class : Integer.class;
        for (Format format : Format.values()) {
            Jackson mapper = Jackson.switching(format, feature);
            for (Kind kind : Kind.few()) {
                compare(format, mapper, Annotated.Plain.class, kind, element);
            }
        }
        assertThat(differences).isEmpty();
    }

    @Test
    void aDifferenceIsNoticed() throws Exception {
        Kind mistaken = new Kind(PersistentSet.class, Shape.MAP);
        compareReading(Format.JSON, Format.JSON.plain(), Annotated.Plain.class, mistaken, Integer.class, "{}", null);
        assertThat(differences).hasSize(1);
    }

    private void compare(Format format, Jackson mapper, Class<?> holder, Kind kind, Class<?> element) throws Exception {
        if (!kind.holds(element)) {
            return;
        }
        List<String> texts = ELEMENTS.get(element).stream()
                .map(elements -> kind.json(List.of(elements.split(" ", -1))))
                .toList();
        String old = holder.getSimpleName().startsWith("Merged") ? texts.get(0) : null;
        for (String text : Stream.concat(texts.stream(), element == Integer.class ? ODD.stream() : Stream.empty())
                .toList()) {
            // These hold no element twice.
            if (!text.equals(old)
                    || !List.of(Injection.class, EquivalenceClasses.class, SetMultiMap.class)
                            .contains(kind.type())) {
                compareReading(format, mapper, holder, kind, element, text, old);
            }
        }
        if (!holder.isRecord() && holder != Annotated.Created.class) {
            for (String text : List.of(texts.get(0), texts.get(texts.size() > 1 ? 1 : 0), kind.json(List.of()))) {
                Object sample = attempt(() -> sample(text, kind.ours(element)));
                if (!(sample instanceof Exception)) {
                    compareWriting(format, mapper, holder, kind, element, sample);
                }
            }
        }
    }

    private void compareReading(
            Format format, Jackson mapper, Class<?> holder, Kind kind, Class<?> element, String json, String old) {
        String text = format.text("{'v':" + json + "}");
        Object twin = twinOutcomes.computeIfAbsent(
                List.of(mapper, kind.twin(element).getTypeName(), text),
                key -> Optional.ofNullable(attempt(() -> read(mapper, holder, kind.twin(element), text, old))));
        Object expected = ((Optional<?>) twin).orElse(null);
        Object actual = attempt(() -> read(mapper, holder, kind.ours(element), text, old));
        if (actual != null && !(actual instanceof Exception) && !kind.type().isInstance(actual)) {
            differences.add(kind + " was read as " + actual.getClass());
            return;
        }
        note(
                format + " " + kind + " of " + element.getSimpleName() + " from " + text,
                expected instanceof Exception || kind.refuses(expected) ? ERROR : kind.contents(copy(expected)),
                actual instanceof Exception ? ERROR : kind.contents(actual),
                actual);
    }

    private void compareWriting(
            Format format, Jackson mapper, Class<?> holder, Kind kind, Class<?> element, Object sample) {
        // In XML the JDK's inner lists run together, so ours differ; JsonTest reads them back. An any-getter must be a
        // Map.
        if (kind.shape().hasRows() && (format == Format.XML || holder == Annotated.AnyGetter.class)) {
            return;
        }
        // The ids of the JDK's entries cannot be read, so ours differ; TypeIdsTest reads them back.
        if (kind.shape() == Shape.ENTRIES && holder == Annotated.Typed.class) {
            return;
        }
        Object expected = attempt(() ->
                mapper.write(holding(holder, kind.twinOf(sample)), TypeUtils.parameterize(holder, kind.twin(element))));
        Object actual = attempt(
                () -> mapper.write(holding(holder, sample), TypeUtils.parameterize(holder, kind.ours(element))));
        note(
                format + " " + kind + " writing " + sample,
                expected instanceof String text ? text : ERROR,
                actual instanceof String text ? text : ERROR,
                actual);
    }

    private void note(String what, String expected, String actual, Object outcome) {
        if (!expected.equals(actual)) {
            differences.add((what + ": expected " + expected + " but got " + outcome).replace('\n', '~') + "\n");
        } else if (!expected.equals(ERROR)) {
            agreements++;
        }
    }

    private static Object copy(Object twin) {
        return twin instanceof Map<?, ?> map
                ? new HashMap<Object, Object>(map)
                : twin instanceof Collection<?> all ? new ArrayList<Object>(all) : twin;
    }

    private static Object sample(String json, Type type) throws Exception {
        return Format.JSON.plain().read(Format.JSON.text(json), type);
    }

    private static Object read(Jackson mapper, Class<?> holder, Type type, String text, String old) throws Exception {
        Type declared = TypeUtils.parameterize(holder, type);
        Object read = old == null
                ? mapper.read(text, declared)
                : mapper.update(holding(holder, sample(old, type)), text, declared);
        return read == null ? null : field(holder).get(read);
    }

    private static Object holding(Class<?> holder, Object value) throws Exception {
        Object made = holder.getDeclaredConstructor().newInstance();
        field(holder).set(made, value);
        return made;
    }

    private static Field field(Class<?> holder) throws NoSuchFieldException {
        Field field = holder.getDeclaredField("v");
        field.setAccessible(true);
        return field;
    }

    private static Object attempt(Callable<Object> step) {
        try {
            return step.call();
        } catch (Exception refused) {
            return refused;
        }
    }
}
