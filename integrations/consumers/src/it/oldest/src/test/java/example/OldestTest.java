package example;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.cinnabar.arrays.MutableArray;
import io.cinnabar.kryo.CinnabarKryo;
import io.cinnabar.lists.AssocList;
import io.cinnabar.lists.PersistentList;
import io.cinnabar.maps.MultiMap;
import io.cinnabar.maps.PersistentSortedMap;
import io.cinnabar.sets.PersistentIntSet;
import java.util.List;
import org.apache.commons.lang3.IntegerRange;
import org.apache.commons.lang3.tuple.Pair;
import tools.jackson.databind.json.JsonMapper;

/** The oldest Commons Lang, Jacksons and Kryo that the docs name. Jackson 3.0 needs the annotations of 2.20. */
public class OldestTest {
    private static final String TEXT = "{\"days\":{\"ali\":[[4,8]]},\"rota\":{\"a\":[1,2]},\"pairs\":[{\"b\":3}]}";

    public static class Plan {
        @JsonMerge
        public PersistentSortedMap<String, PersistentIntSet> days = PersistentSortedMap.empty();

        public MultiMap<String, Integer> rota;
        public AssocList<String, Integer> pairs;
    }

    public void testCommonsLang() {
        assert IntegerRange.class.getPackage().getImplementationVersion().equals("3.13.0");
        assert PersistentIntSet.of(1, 2, 3).ranges().equals(List.of(IntegerRange.of(1, 3)));
        assert PersistentList.of(1).zip(List.of("a")).equals(List.of(Pair.of(1, "a")));
        try {
            throw new AssertionError(MutableArray.filled(-1, "a"));
        } catch (IllegalArgumentException expected) {
            assert expected.getMessage().contains("-1");
        }
    }

    public void testJackson2() throws Exception {
        ObjectMapper json = new ObjectMapper().findAndRegisterModules();
        assert json.version().toString().equals("2.15.0") : json.version();
        assert json.writeValueAsString(json.readValue(TEXT, Plan.class)).equals(TEXT);
    }

    public void testJackson3() {
        JsonMapper json = JsonMapper.builder().findAndAddModules().build();
        assert json.version().toString().equals("3.0.0") : json.version();
        assert json.readTree(json.writeValueAsString(json.readValue(TEXT, Plan.class)))
                .equals(json.readTree(TEXT));
    }

    public void testKryo() {
        Kryo kryo = new Kryo();
        kryo.setRegistrationRequired(true);
        CinnabarKryo.register(kryo);
        Object map = PersistentSortedMap.of("a", PersistentIntSet.of(1, 2, 3)).descendingMap();
        Output output = new Output(64, -1);
        kryo.writeClassAndObject(output, map);
        assert kryo.readClassAndObject(new Input(output.toBytes())).equals(map);
    }
}
