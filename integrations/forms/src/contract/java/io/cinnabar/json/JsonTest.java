package io.cinnabar.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import io.cinnabar.arrays.Array2d;
import io.cinnabar.arrays.Bitmap;
import io.cinnabar.arrays.Grid;
import io.cinnabar.lists.ConsList;
import io.cinnabar.lists.ListDiff;
import io.cinnabar.lists.OneOrMore;
import io.cinnabar.lists.PersistentList;
import io.cinnabar.maps.Box;
import io.cinnabar.maps.InsertionOrderMap;
import io.cinnabar.maps.MultiMap;
import io.cinnabar.maps.MutableHashTable;
import io.cinnabar.maps.OneOrMoreMap;
import io.cinnabar.maps.PersistentBimap;
import io.cinnabar.maps.PersistentMap;
import io.cinnabar.maps.PersistentSortedMap;
import io.cinnabar.maps.RTree;
import io.cinnabar.maps.VersionStore;
import io.cinnabar.queues.PersistentQueue;
import io.cinnabar.sets.EncodedSet;
import io.cinnabar.sets.InsertionOrderSet;
import io.cinnabar.sets.IntSetRepresentation;
import io.cinnabar.sets.PersistentIntSet;
import io.cinnabar.sets.PersistentSet;
import io.cinnabar.sets.PersistentSortedSet;
import io.cinnabar.sets.Ranges;
import io.cinnabar.testkit.Samples;
import io.cinnabar.travellers.Views;
import java.lang.reflect.Type;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.reflect.TypeUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The forms: format version 1, the other data formats, and bad input. */
class JsonTest {
    private static final Jackson JSON = Format.JSON.plain();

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
            @JsonSetter(nulls = Nulls.AS_EMPTY) PersistentSet<String> tags,
            @JsonSetter(nulls = Nulls.AS_EMPTY) Bitmap bits) {}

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
            PersistentMap<String, Integer> map,
            MutableHashTable<String, Integer> table) {}

    /** Returns a container of each class that can be read. */
    static List<Object> samples() {
        return Samples.all().values().stream()
                .filter(sample -> !(sample instanceof VersionStore || sample instanceof MutableHashTable<?, ?>))
                .toList();
    }

    /** Returns the type of a class's sample. */
    static Type declared(Class<?> type) {
        Type[] arguments = type == RTree.class
                ? new Type[] {Box.class, String.class}
                : type == EncodedSet.class ? new Type[] {Character.class} : new Type[] {String.class, Integer.class};
        int count = type.getTypeParameters().length;
        return count == 0 ? type : TypeUtils.parameterize(type, Arrays.copyOf(arguments, count));
    }

    private static String quoted(String text) {
        return Format.JSON.text(text);
    }

    @Test
    void everyClassIsWrittenAndReadAsFormatVersion1() throws Exception {
        Map<String, String> stored = Samples.stored("json-1.txt");
        for (Object sample : samples()) {
            String name = sample.getClass().getSimpleName();
            String written = JSON.write(sample);
            assertThat(stored).as("add the line: %s %s", name, written).containsKey(name);
            for (String text : List.of(written, stored.get(name))) {
                Object read = JSON.read(text, declared(sample.getClass()));
                assertEquals(sample.getClass(), read.getClass());
                assertEquals(sample, read);
            }
            // A hashed container's order is no part of the form.
            assertThat(written.toCharArray())
                    .containsExactlyInAnyOrder(stored.get(name).toCharArray());
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyClassComesBackAloneAndInAField(Format format) throws Exception {
        Jackson mapper = format.plain();
        for (Object sample : samples()) {
            Type type = declared(sample.getClass());
            assertEquals(sample, mapper.read(mapper.write(sample), type), mapper.write(sample));
            assertEquals(sample, mapper.convert(sample, type));
            Type holder = TypeUtils.parameterize(Annotated.Component.class, type);
            Annotated.Component<?> component = new Annotated.Component<>(sample);
            assertEquals(component, mapper.read(mapper.write(component, holder), holder));
        }
    }

    @Test
    void anIntSetLosesNoMemberOnItsWayToXmlThroughAMap() throws Exception {
        Jackson xml = Format.XML.plain();
        Object converted = xml.convert(new Numbers(PersistentIntSet.of(1, 2, 3, 9)), Map.class);
        assertEquals(Map.of("v", List.of(1, 2, 3, 9)), converted);
    }

    record Numbers(PersistentIntSet v) {}

    @ParameterizedTest
    @EnumSource
    void aViewIsWrittenAsItsCopyIs(Format format) throws Exception {
        for (Object view : Views.all()) {
            Object copy = view instanceof Map<?, ?> map
                    ? new LinkedHashMap<Object, Object>(map)
                    : new ArrayList<Object>((Collection<?>) view);
            assertEquals(format.plain().write(Map.of("v", copy)), format.plain().write(Map.of("v", view)));
        }
    }

    @Test
    void nestedGenericsRecordsAndKeysComeBack() throws Exception {
        String text = quoted("{'visits':{'2027-01-02':[1]},'figures':{'MONDAY':[{'@type':'circle','radius':2}]},"
                + "'queue':[{'@type':'circle','radius':3}],'tree':{'name':'a','children':[{'name':'b','children':[]}]},"
                + "'days':['FRIDAY'],'grid':[[1],[2]]}");
        Nested nested = JSON.read(text, Nested.class);
        assertEquals(Set.of(1L), nested.visits().lookup(LocalDate.of(2027, 1, 2)));
        assertEquals(List.of(new Circle(2)), nested.figures().get(DayOfWeek.MONDAY));
        assertEquals(2L, nested.grid().get(1, 0));
        assertEquals(text, JSON.write(nested));
    }

    @Test
    void annotationsReachTheElements() throws Exception {
        Formatted read = JSON.read(
                quoted("{'days':['02.01.2027'],'events':{'a':['2027/01/02']},'tags':null,'bits':null}"),
                Formatted.class);
        assertEquals(List.of(LocalDate.of(2027, 1, 2)), read.days());
        assertEquals(
                quoted("{'days':['02.01.2027'],'events':{'a':['2027/01/02']},'tags':[],'bits':'<0:>'}"),
                JSON.write(read));
    }

    @Test
    void aFieldCanNameItsRepresentation() throws Exception {
        Handled.As read = JSON.read(quoted("{'list':[1],'grid':[[2]],'groups':{'3':[4]}}"), Handled.As.class);
        assertThat(read.list).isInstanceOf(ConsList.class).containsExactly(1L);
        assertEquals(Array2d.filled(1, 1, 2L), (Array2d<Long>) read.grid);
        assertEquals(MultiMap.<Number, Long>of(3L, 4L), read.groups);
    }

    @Test
    void intSetsGoByRunsWhereTheyCanBeReadBack() throws Exception {
        Ports ports = new Ports(
                PersistentList.of(PersistentIntSet.of(1, 2, 4, 5, 6), Ranges.all()), PersistentIntSet.of(1, 2, 3));
        String text = JSON.write(ports);
        assertEquals(quoted("{'runs':[[1,2,[4,6]],[[-2147483648,2147483647]]],'plain':[1,2,3]}"), text);
        assertEquals(ports, JSON.read(text, Ports.class));
    }

    @ParameterizedTest
    @EnumSource
    void aLargeIntSetIsWrittenInWholeRuns(IntSetRepresentation kind) throws Exception {
        PersistentIntSet set = kind.empty()
                .withRangeClosed(-200_000, 100_000)
                .withRangeClosed(100_002, 400_000)
                .with(Integer.MIN_VALUE);
        assertEquals("[-2147483648,[-200000,100000],[100002,400000]]", JSON.write(set));
    }

    @Test
    void aFieldsOwnHandlersSeeEveryMemberOfARun() throws Exception {
        Type reading = TypeUtils.parameterize(Handled.ReadContentUsing.class, PersistentIntSet.class);
        Handled.ReadContentUsing<?> read = (Handled.ReadContentUsing<?>) JSON.read(quoted("{'v':[[1,3],9]}"), reading);
        assertEquals(quoted("{'v':[11,12,13,19]}"), JSON.write(read, reading));
        assertThatThrownBy(() -> JSON.read(quoted("{'v':[[0,2147483647]]}"), reading))
                .hasMessageContaining("limit of 1048576");

        Annotated.AsStrings<PersistentIntSet> strings = new Annotated.AsStrings<>();
        strings.v = PersistentIntSet.of(1, 2, 3);
        assertEquals(
                quoted("{'v':['1','2','3']}"),
                JSON.write(strings, TypeUtils.parameterize(Annotated.AsStrings.class, PersistentIntSet.class)));
    }

    @ParameterizedTest
    @EnumSource
    void theOrderOfInsertionIsKept(Format format) throws Exception {
        InsertionOrderMap<String, Integer> map = InsertionOrderMap.of("oak", 1, "ash", 2, "yew", 3, "elm", 4);
        for (Object ordered : List.of(map, InsertionOrderSet.copyOf(map.keySet()))) {
            Object read = format.plain().read(format.plain().write(ordered), declared(ordered.getClass()));
            assertEquals(ordered.toString(), read.toString());
        }
    }

    @Test
    void aDiffComesBack() throws Exception {
        ListDiff<Long> diff = ListDiff.between(List.of(1L, 2L), List.of(1L, 3L));
        String text = quoted("[{'from':1,'laterFrom':1,'before':[2],'after':[3]}]");
        assertEquals(text, JSON.write(diff));
        assertEquals(diff, (ListDiff<?>) JSON.read(text, TypeUtils.parameterize(ListDiff.class, Long.class)));
    }

    @Test
    void aStoreIsRefused() {
        VersionStore.Allocated<String> allocated = VersionStore.empty().withRef("oak");
        assertThatThrownBy(() -> JSON.write(allocated.store())).hasMessageContaining("no JSON");
        assertThatThrownBy(() -> JSON.write(allocated.ref())).hasMessageContaining("no JSON");
        assertThatThrownBy(() -> JSON.read("{}", VersionStore.class)).hasMessageContaining("no JSON");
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
            {'ints':[[1,2,3]]}            | ints/0   | found [1,2,3]
            {'ints':[true]}               | ints/0   | from Boolean value
            {'sorted':[{'name':'a'}]}     | sorted   | Comparable
            {'bits':'<4:F>'}              | bits     | position 4
            {'set':7}                     | set      | PersistentSet<java.lang.String>
            {'table':{}}                  | table    | no equivalence
            """)
    void badInputIsAnErrorWithItsPath(String text, String path, String message) {
        Exception error = assertThrows(Jackson.MAPPING_ERROR, () -> JSON.read(quoted(text), Strict.class));
        assertEquals(path, Jackson.path(error));
        assertThat(error).hasMessageContaining(message);
    }
}
