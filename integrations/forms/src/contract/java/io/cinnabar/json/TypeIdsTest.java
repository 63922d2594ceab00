package io.cinnabar.json;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.cinnabar.arrays.Array2d;
import io.cinnabar.forms.Forms;
import io.cinnabar.forms.Shape;
import io.cinnabar.maps.MultiMap;
import io.cinnabar.maps.PersistentMap;
import io.cinnabar.maps.PersistentSortedMap;
import io.cinnabar.maps.RTree;
import io.cinnabar.sets.EncodedSet;
import io.cinnabar.travellers.Views;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.reflect.TypeUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Containers and views under default typing, and in fields that name their classes. */
class TypeIdsTest {
    private static final Jackson JSON = Format.JSON.plain();

    static class Anything {
        @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS)
        public Object v;
    }

    static class Declared {
        public Set<Annotated.Note> keys;
        public Collection<Object> values;
        public Map<String, Object> map;
        public List<Object> list;
    }

    @ParameterizedTest
    @CsvSource({
        "JSON, JAVA_LANG_OBJECT, WRAPPER_ARRAY",
        "JSON, OBJECT_AND_NON_CONCRETE, PROPERTY",
        "JSON, NON_CONCRETE_AND_ARRAYS, WRAPPER_OBJECT",
        "JSON, NON_FINAL, WRAPPER_ARRAY",
        "JSON, NON_FINAL, PROPERTY",
        "YAML, NON_FINAL, PROPERTY"
    })
    void everyContainerAndViewComesBack(Format format, String typing, JsonTypeInfo.As as) throws Exception {
        Jackson mapper = Jackson.withDefaultTyping(format, typing, as);
        for (Object sample : JsonTest.samples()) {
            Type declared = JsonTest.declared(sample.getClass());
            List<Type> types = new ArrayList<>(List.of(declared));
            // In an Object field, Jackson takes any string in YAML for a String, whatever its tag.
            if (format != Format.YAML
                    || !(Forms.of(sample.getClass()).shape() == Shape.TEXT || sample instanceof EncodedSet<?>)) {
                types.add(Object.class);
            }
            for (Type type : types) {
                Object read = roundTrip(mapper, sample, type);
                assertEquals(sample, read, type.getTypeName());
                assertEquals(sample.getClass(), read.getClass());
            }
        }
        for (Object view : Views.own()) {
            // This typing leaves out the ids of entries, which are then maps, as those of the JDK's are.
            if (!typing.equals("JAVA_LANG_OBJECT") || !Forms.hidesEntries(view.getClass())) {
                boolean ordered = view instanceof List;
                assertEquals(
                        Kind.describe(view, ordered), Kind.describe(roundTrip(mapper, view, Object.class), ordered));
            }
        }
        for (Kind kind : Kind.few()) {
            Class<?> element = kind.holds(Date.class) && format == Format.JSON ? Date.class : Integer.class;
            Object sample = JSON.read(Format.JSON.text(kind.json(List.of("1", "2", "3"))), kind.ours(element));
            assertEquals(sample, roundTrip(mapper, sample, kind.ours(element)));
        }
    }

    @Test
    void aFieldThatNamesItsClassKeepsIt() throws Exception {
        for (Object sample : JsonTest.samples()) {
            // As for a list of them, nothing names the class of a character or a region.
            if (!(sample instanceof EncodedSet<?> || sample instanceof RTree<?, ?>)) {
                Anything anything = new Anything();
                anything.v = sample;
                Object read = JSON.read(JSON.write(anything), Anything.class).v;
                assertEquals(sample, read);
                assertEquals(sample.getClass(), read.getClass());
            }
        }
    }

    @Test
    void aViewIsNamedAsAPublicClass() throws Exception {
        Anything anything = new Anything();
        anything.v = PersistentSortedMap.of("a", 1).keySet();
        assertEquals(Format.JSON.text("{'v':['io.cinnabar.sets.BTreeSet',['a']]}"), JSON.write(anything));
    }

    @Test
    void aViewInAFieldOfAJdkTypeComesBack() throws Exception {
        Jackson mapper = Jackson.withDefaultTyping(Format.JSON, "NON_FINAL", JsonTypeInfo.As.PROPERTY);
        Declared declared = new Declared();
        declared.keys = PersistentMap.of(new Annotated.Note(), 1).keySet();
        declared.values = PersistentMap.<String, Object>of("a", 1L).values();
        declared.map = PersistentSortedMap.<String, Object>of("a", 2L).descendingMap();
        declared.list = Array2d.<Object>filled(1, 1, 3L).column(0);
        Declared read = mapper.read(mapper.write(declared), Declared.class);
        assertEquals(
                "[[0], [1], {a=2}, [3]]",
                List.of(read.keys, read.values, read.map, read.list).toString());
    }

    @Test
    void theIdsOfRowsThatFormatVersion1WroteAreRead() throws Exception {
        Jackson mapper =
                Jackson.withDefaultTyping(Format.JSON, "OBJECT_AND_NON_CONCRETE", JsonTypeInfo.As.WRAPPER_ARRAY);
        assertEquals(
                MultiMap.of("a", 1),
                mapper.read(
                        Format.JSON.text("{'a':['java.util.ImmutableCollections$List12',[1]]}"),
                        JsonTest.declared(MultiMap.class)));
    }

    private static Object roundTrip(Jackson mapper, Object value, Type type) throws Exception {
        Type declared = TypeUtils.parameterize(Annotated.Component.class, type);
        String text = mapper.write(new Annotated.Component<>(value), declared);
        try {
            return ((Annotated.Component<?>) mapper.read(text, declared)).v();
        } catch (Exception e) {
            throw new AssertionError(text, e);
        }
    }
}
