package io.cinnabar.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.cinnabar.maps.VersionStore.Ref;
import io.cinnabar.testkit.Serialization;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class VersionStoreTest {
    private record Ring(String name, Ref<Ring> next) implements Serializable {}

    @Property(tries = 60, seed = "1")
    void branchesMatchHashMaps(@ForAll long seed) {
        Random random = new Random(seed);
        List<Ref<Integer>> refs =
                new ArrayList<>(List.of(VersionStore.empty().withRef(0).ref()));
        List<VersionStore> stores = new ArrayList<>(List.of(VersionStore.empty()));
        List<Map<Ref<Integer>, Integer>> models = new ArrayList<>(List.of(Map.of()));
        for (int step = 0; step < 100; step++) {
            int from = random.nextInt(10) == 0 ? random.nextInt(step + 1) : step;
            Map<Ref<Integer>, Integer> model = new HashMap<>(models.get(from));
            Ref<Integer> ref = refs.get(random.nextInt(refs.size()));
            if (model.containsKey(ref)) {
                stores.add(stores.get(from).with(ref, step));
                model.put(ref, step);
            } else {
                var made = stores.get(from).withRef(step);
                stores.add(made.store());
                refs.add(made.ref());
                model.put(made.ref(), step);
            }
            models.add(model);
        }
        for (int i = 0; i < stores.size(); i++) {
            VersionStore store = stores.get(i);
            assertEquals(models.get(i).size(), store.size());
            assertEquals(refs.stream().filter(store::contains).toList(), store.refs());
            assertThrows(IndexOutOfBoundsException.class, () -> store.refs().get(store.size()));
            for (Ref<Integer> ref : refs) {
                assertEquals(models.get(i).get(ref), store.contains(ref) ? store.get(ref) : null);
            }
        }
    }

    @Test
    void aForeignReferenceIsAnErrorAndNeverAValue() {
        VersionStore base = VersionStore.empty().withRef("shared").store();
        var number = base.withRef(1);
        var text = base.withRef("one");
        for (Executable misuse : List.<Executable>of(
                () -> text.store().get(number.ref()),
                () -> number.store().with(text.ref(), "two"),
                () -> base.get(text.ref()),
                () -> base.get(VersionStore.empty().withRef("shared").ref()))) {
            assertThat(assertThrows(IllegalArgumentException.class, misuse)).hasMessageContaining("another branch");
        }
    }

    @Test
    void aCycleSurvivesSerializationApartFromItsReference() {
        VersionStore.Allocated<Ring> ring = VersionStore.empty().withCyclicRef(self -> new Ring("a", self));
        VersionStore copy = Serialization.copy(ring.store());
        assertEquals(
                "a", copy.get(copy.get(Serialization.copy(ring.ref())).next()).name());
        assertEquals(ring.store().copy(), copy);
        assertEquals(ring.store().hashCode(), copy.hashCode());
    }
}
