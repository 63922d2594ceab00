package example;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.cinnabar.core.Cinnabar;
import io.cinnabar.kryo.CinnabarKryo;
import io.cinnabar.lists.PersistentList;
import io.cinnabar.maps.Box;
import io.cinnabar.maps.PersistentSortedMap;
import io.cinnabar.maps.RTree;
import io.cinnabar.maps.VersionStore;
import io.cinnabar.sets.EncodedSet;
import io.cinnabar.sets.IntEncoding;
import io.cinnabar.sets.PersistentIntSet;
import java.time.DayOfWeek;
import tools.jackson.databind.json.JsonMapper;

public class ModulePathTest {
    private static final Atlas ATLAS =
            new Atlas(PersistentSortedMap.of("a", PersistentIntSet.of(1, 2, 3)), RTree.of(Box.at(1, 2), "well"));

    public void testTheEnginesAreHidden() {
        Module core = Cinnabar.class.getModule();
        assert "io.cinnabar.core".equals(core.getName()) : core;
        assert !core.isExported("io.cinnabar.core.tables", getClass().getModule());
        assert !Cinnabar.version().isEmpty();
    }

    public void testJacksonFindsItsModule() throws Exception {
        ObjectMapper json = new ObjectMapper().findAndRegisterModules();
        assert json.readValue(json.writeValueAsString(ATLAS), Atlas.class).equals(ATLAS);
    }

    public void testJackson3FindsItsModule() {
        JsonMapper json = JsonMapper.builder().findAndAddModules().build();
        assert json.readValue(json.writeValueAsString(ATLAS), Atlas.class).equals(ATLAS);
    }

    public void testKryoNeedsNothingOpened() {
        Kryo kryo = new Kryo();
        CinnabarKryo.register(kryo);
        kryo.register(DayOfWeek.class);
        Object parts = PersistentList.of(
                ATLAS.pages().descendingMap(),
                ATLAS.places(),
                EncodedSet.of(IntEncoding.enums(DayOfWeek.class), DayOfWeek.MONDAY),
                VersionStore.empty().withRef("oak").store());
        Output output = new Output(64, -1);
        kryo.writeClassAndObject(output, parts);
        assert kryo.readClassAndObject(new Input(output.toBytes())).equals(parts);
    }
}
