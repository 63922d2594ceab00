package io.cinnabar.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.cinnabar.arrays.Array2d;
import io.cinnabar.arrays.Grid;
import io.cinnabar.core.Equivalence;
import io.cinnabar.forms.Forms;
import io.cinnabar.forms.Shape;
import io.cinnabar.lists.PersistentList;
import io.cinnabar.maps.MultiMap;
import io.cinnabar.maps.MutableHashTable;
import io.cinnabar.maps.PersistentMap;
import io.cinnabar.maps.PersistentSortedMap;
import io.cinnabar.queues.PersistentPriorityQueue;
import io.cinnabar.sets.EncodedSet;
import io.cinnabar.sets.EquivalenceClasses;
import io.cinnabar.sets.HashTrieSet;
import io.cinnabar.sets.IntEncoding;
import io.cinnabar.sets.PersistentIntSet;
import io.cinnabar.sets.PersistentSet;
import java.lang.reflect.Type;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.reflect.TypeUtils;
import org.junit.jupiter.api.Test;

/** What Jackson does by changing a collection that it has already made: merging, and resolving object ids. */
class UpdatingTest {
    private static final Jackson JSON = Format.JSON.plain();

    static class Team<T> {
        public T leads;
        public List<Annotated.Person> all;
    }

    static class Rules {
        @JsonMerge
        public PersistentSortedMap<String, PersistentList<Integer>> map =
                PersistentSortedMap.empty(String.CASE_INSENSITIVE_ORDER.reversed());

        @JsonMerge
        public PersistentSet<String> set = HashTrieSet.empty(Equivalence.by(String::length));

        @JsonMerge
        public MultiMap<String, Integer> groups = MultiMap.empty(Comparator.<String>reverseOrder());

        @JsonMerge
        public PersistentPriorityQueue<String, Integer> queue =
                PersistentPriorityQueue.empty(Comparator.<Integer>reverseOrder());

        @JsonMerge
        public MutableHashTable<String, Integer> table = MutableHashTable.empty(Equivalence.by(String::length));

        @JsonMerge
        public EncodedSet<Long> codes = EncodedSet.empty(IntEncoding.of(Long::intValue, code -> (long) code));
    }

    static class OnlyAGetter {
        private final PersistentList<String> hidden = PersistentList.empty();

        @JsonProperty("names")
        public PersistentList<String> getNames() {
            return hidden;
        }

        public MultiMap<String, Integer> getGroups() {
            return MultiMap.empty();
        }

        public Grid<Integer> getGrid() {
            return Array2d.empty();
        }

        @JsonProperty(access = JsonProperty.Access.READ_ONLY)
        public MultiMap<String, Integer> getDerived() {
            return MultiMap.empty();
        }
    }

    static class AnySetter {
        @JsonAnySetter
        public PersistentMap<String, Integer> rest = PersistentMap.empty();
    }

    @Test
    void mergingKeepsTheOrderOrEquivalence() throws Exception {
        String text = """
                {'map':{'a':[1],'b':[2],'A':[3]},'set':['x','y'],'groups':{'a':[1],'b':[2]},
                 'queue':[{'item':'a','priority':1},{'item':'b','priority':2}],'table':{'x':1,'y':2},'codes':[5]}""";
        Rules rules = JSON.read(Format.JSON.text(text), Rules.class);
        assertEquals("{b=[2], a=[1, 3]}", rules.map.toString());
        assertEquals("[x]", rules.set.toString());
        assertEquals("{b=[2], a=[1]}", rules.groups.toString());
        assertEquals("b", rules.queue.first().item());
        assertEquals("{x=2}", rules.table.toString());
        assertEquals(PersistentIntSet.of(5), rules.codes.codes());
    }

    @Test
    void mergingIntoAnyContainerGivesItsClassAndLeavesItAlone() throws Exception {
        for (Object sample : JsonTest.samples()) {
            Shape shape = Forms.of(sample.getClass()).shape();
            if (shape != Shape.TEXT) {
                String before = sample.toString();
                Type type = JsonTest.declared(sample.getClass());
                String more = sample instanceof EquivalenceClasses<?> ? "[[\"fir\"]]" : JSON.write(sample);
                assertEquals(sample.getClass(), JSON.update(sample, more, type).getClass());
                assertEquals(sample, JSON.update(sample, shape.isKeyed() ? "{}" : "[]", type));
                assertEquals(before, sample.toString());
            }
        }
    }

    @Test
    void whatCouldOnlyBeChangedInPlaceIsAnError() throws Exception {
        assertThatThrownBy(() -> JSON.read(Format.JSON.text("{'a':1}"), AnySetter.class))
                .isInstanceOf(Jackson.MAPPING_ERROR);
        Jackson byGetters = Stream.of(JSON, Jackson.switching(Format.JSON, feature("USE_GETTERS_AS_SETTERS")))
                .filter(Jackson::usesGettersAsSetters)
                .findFirst()
                .orElseThrow();
        for (String text : List.of("{'names':['a']}", "{'groups':{'a':[1]}}", "{'grid':[[1]]}")) {
            assertThatThrownBy(() -> byGetters.read(Format.JSON.text(text), OnlyAGetter.class))
                    .hasMessageContaining("needs a field, a setter or a creator");
        }
        assertThat(byGetters.read(Format.JSON.text("{'derived':{'a':[1]}}"), OnlyAGetter.class))
                .isNotNull();
    }

    @Test
    void anObjectIdGivesItsElementOrAnError() throws Exception {
        for (Kind kind : Kind.all()) {
            if (kind.holds(Annotated.Person.class)) {
                Type team = TypeUtils.parameterize(Team.class, kind.ours(Annotated.Person.class));
                String leads = "'leads':" + kind.json(List.of("{'id':2}", "1"));
                String all = "'all':[{'id':1}]";
                Team<?> read = (Team<?>) JSON.read(Format.JSON.text("{" + all + "," + leads + "}"), team);
                assertThat(kind.contents(read.leads)).contains("Person 1", "Person 2");
                assertThatThrownBy(
                                () -> JSON.read(Format.JSON.text("{" + leads + "," + all + "}"), team), kind.toString())
                        .isInstanceOf(Jackson.MAPPING_ERROR)
                        .hasMessageContaining(kind.shape() == Shape.ENTRIES ? "Object Id" : "defined only after it");
            }
        }
    }

    @Test
    void anObjectIdThatItsOwnContainerDefinesLaterIsResolved() throws Exception {
        List<?> read = (List<?>)
                JSON.read("[1,{\"id\":1}]", TypeUtils.parameterize(PersistentList.class, Annotated.Person.class));
        assertThat(read).hasSize(2);
        assertSame(read.get(0), read.get(1));
    }

    @Test
    void aRowWithATypeIdLosesNoElementEither() throws Exception {
        Jackson typed =
                Jackson.withDefaultTyping(Format.JSON, "OBJECT_AND_NON_CONCRETE", JsonTypeInfo.As.WRAPPER_ARRAY);
        Type team = TypeUtils.parameterize(
                Team.class, TypeUtils.parameterize(MultiMap.class, String.class, Annotated.Person.class));
        String leads = "'leads':{'a':['java.util.ArrayList',[1]]}";
        String all = "'all':['java.util.ArrayList',[{'id':1}]]";
        Team<?> read = (Team<?>) typed.read(Format.JSON.text("{" + all + "," + leads + "}"), team);
        assertEquals("{a=[1]}", read.leads.toString());
        assertThatThrownBy(() -> typed.read(Format.JSON.text("{" + leads + "," + all + "}"), team))
                .hasMessageContaining("defined only after it");
    }

    private static Enum<?> feature(String name) {
        return Jackson.features().stream()
                .filter(feature -> feature.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
