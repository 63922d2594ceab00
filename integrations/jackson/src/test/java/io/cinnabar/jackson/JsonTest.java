package io.cinnabar.jackson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.cinnabar.arrays.Array2d;
import io.cinnabar.arrays.Bitmap;
import io.cinnabar.arrays.Grid;
import io.cinnabar.lists.OneOrMore;
import io.cinnabar.lists.PersistentList;
import io.cinnabar.maps.Box;
import io.cinnabar.maps.MultiMap;
import io.cinnabar.maps.OneOrMoreMap;
import io.cinnabar.maps.PersistentBimap;
import io.cinnabar.maps.PersistentMap;
import io.cinnabar.maps.PersistentSortedMap;
import io.cinnabar.maps.RTree;
import io.cinnabar.queues.PersistentQueue;
import io.cinnabar.sets.EncodedSet;
import io.cinnabar.sets.PersistentIntSet;
import io.cinnabar.sets.PersistentSet;
import io.cinnabar.sets.PersistentSortedSet;
import io.cinnabar.sets.Ranges;
import io.cinnabar.testkit.Samples;
import java.io.IOException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
    private static final ObjectMapper JSON = new ObjectMapper().findAndRegisterModules();

    record Tree(String name, PersistentList<Tree> children) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
    @JsonSubTypes(@JsonSubTypes.Type(value = Circle.class, name = "circle"))
    interface Figure {}

    record Circle(int radius) implements Figure {}

    record Nested(
            PersistentSortedMap<LocalDate, PersistentSet<Long>> visits,
            MultiMap<DayOfWeek, Figure> figures,
            PersistentQueue<Figure> queue,
            Tree tree,
            EncodedSet<DayOfWeek> days,
            Grid<Long> grid) {}

    record Formatted(
            @JsonFormat(pattern = "dd.MM.yyyy") PersistentList<LocalDate> days,
            @JsonFormat(pattern = "yyyy/MM/dd") MultiMap<String, LocalDate> events,
            @JsonSetter(nulls = Nulls.AS_EMPTY) PersistentSet<String> tags) {}

    record Ports(PersistentList<PersistentIntSet> runs, Set<Integer> plain) {}

    record Strict(
            PersistentSet<String> set,
            OneOrMore<String> some,
            PersistentBimap<String, Integer> codes,
            Array2d<Integer> grid,
            OneOrMoreMap<String, Integer> groups,
            Ranges ints,
            PersistentSortedSet<Tree> sorted,
            Bitmap bits,
            PersistentMap<String, Integer> map) {}

    private static String quoted(String text) {
        return text.replace('\'', '"');
    }

    @Test
    void everyClassIsWrittenAndReadAsFormatVersion1() throws IOException {
        Map<String, String> stored = Samples.stored("json-1.txt");
        Map<String, Object> samples = Samples.all();
        samples.keySet().removeAll(List.of("VersionStore", "MutableHashTable"));
        for (Map.Entry<String, Object> sample : samples.entrySet()) {
            Class<?> type = sample.getValue().getClass();
            String written = JSON.writeValueAsString(sample.getValue());
            List<Class<?>> arguments = type == RTree.class
                    ? List.of(Box.class, String.class)
                    : type == EncodedSet.class ? List.of(Character.class) : List.of(String.class, Integer.class);
            JavaType declared = JSON.getTypeFactory()
                    .constructParametricType(
                            type,
                            arguments
                                    .subList(0, type.getTypeParameters().length)
                                    .toArray(new Class<?>[0]));
            assertThat(stored)
                    .as("add the line: %s %s", sample.getKey(), written)
                    .containsKey(sample.getKey());
            for (String text : List.of(written, stored.get(sample.getKey()))) {
                Object read = JSON.readValue(text, declared);
                assertEquals(type, read.getClass());
                assertEquals(sample.getValue(), read);
            }
        }
    }

    @Test
    void nestedGenericsRecordsAndKeysComeBack() throws IOException {
        String text = quoted("{'visits':{'2027-01-02':[1]},'figures':{'MONDAY':[{'@type':'circle','radius':2}]},"
                + "'queue':[{'@type':'circle','radius':3}],"
                + "'tree':{'name':'a','children':[{'name':'b','children':[]}]},'days':['FRIDAY'],'grid':[[1],[2]]}");
        Nested nested = JSON.readValue(text, Nested.class);
        assertEquals(Set.of(1L), nested.visits().lookup(LocalDate.of(2027, 1, 2)));
        assertEquals(List.of(new Circle(2)), nested.figures().get(DayOfWeek.MONDAY));
        assertEquals(2L, nested.grid().get(1, 0));
        assertEquals(text, JSON.writeValueAsString(nested));
    }

    @Test
    void annotationsReachTheElements() throws IOException {
        Formatted read = JSON.readValue(
                quoted("{'days':['02.01.2027'],'events':{'a':['2027/01/02']},'tags':null}"), Formatted.class);
        assertEquals(List.of(LocalDate.of(2027, 1, 2)), read.days());
        assertEquals(
                quoted("{'days':['02.01.2027'],'events':{'a':['2027/01/02']},'tags':[]}"),
                JSON.writeValueAsString(read));
    }

    @Test
    void intSetsGoByRunsWhereTheyCanBeReadBack() throws IOException {
        Ports ports = new Ports(
                PersistentList.of(PersistentIntSet.of(1, 2, 4, 5, 6), Ranges.all()), PersistentIntSet.of(1, 2, 3));
        String text = JSON.writeValueAsString(ports);
        assertEquals(quoted("{'runs':[[1,2,[4,6]],[[-2147483648,2147483647]]],'plain':[1,2,3]}"), text);
        assertEquals(ports, JSON.readValue(text, Ports.class));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'set':['a',null]}            | set/1    | cannot hold null
            {'map':{'a':null}}            | map/a    | cannot hold null
            {'grid':[[1],[null]]}         | grid/1/0 | cannot hold null
            {'grid':[[1],[1,2]]}          | grid     | row 1 has length 2
            {'some':[]}                   | some     | at least one element
            {'groups':{'a':[]}}           | groups/a | at least one value
            {'codes':{'a':1,'b':1}}       | codes    | the value 1 has two keys
            {'ints':[1,[5,2]]}            | ints/1   | found [5,2]
            {'ints':[1.5]}                | ints/0   | found 1.5
            {'sorted':[{'name':'a'}]}     | sorted   | Comparable
            {'bits':'<4:F>'}              | bits     | position 4
            {'set':7}                     | set      | from Integer value
            """)
    void badInputIsAnErrorWithItsPath(String text, String path, String message) {
        JsonMappingException error =
                assertThrows(JsonMappingException.class, () -> JSON.readValue(quoted(text), Strict.class));
        assertEquals(
                path,
                error.getPath().stream()
                        .map(step -> Objects.toString(step.getFieldName(), String.valueOf(step.getIndex())))
                        .collect(Collectors.joining("/")));
        assertThat(error).hasMessageContaining(message);
    }
}
