package example;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.cinnabar.core.Cinnabar;
import io.cinnabar.maps.Box;
import io.cinnabar.maps.PersistentSortedMap;
import io.cinnabar.maps.RTree;
import io.cinnabar.sets.PersistentIntSet;

public class ModulePathTest {
    public void testTheEnginesAreHidden() {
        Module core = Cinnabar.class.getModule();
        assert "io.cinnabar.core".equals(core.getName()) : core;
        assert !core.isExported("io.cinnabar.core.internal", getClass().getModule());
        assert !Cinnabar.version().isEmpty();
    }

    public void testJacksonFindsItsModule() throws Exception {
        ObjectMapper json = new ObjectMapper().findAndRegisterModules();
        Atlas atlas =
                new Atlas(PersistentSortedMap.of("a", PersistentIntSet.of(1, 2, 3)), RTree.of(Box.at(1, 2), "well"));
        assert json.readValue(json.writeValueAsString(atlas), Atlas.class).equals(atlas);
    }
}
