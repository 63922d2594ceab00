package io.cinnabar.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import io.cinnabar.testkit.Serialization;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TwoWayMapsTest {
    @Property(tries = 60, seed = "1")
    void bimapsMatchGuavas(@ForAll boolean sorted, @ForAll long seed) {
        Random random = new Random(seed);
        int universe = random.nextInt(2, 150);
        PersistentBimap<Integer, String> bimap = sorted
                ? PersistentBimap.empty(Comparator.<Integer>naturalOrder(), Comparator.<String>reverseOrder())
                : PersistentBimap.empty();
        BiMap<Integer, String> model = HashBiMap.create();
        IdentityHashMap<PersistentBimap<Integer, String>, Map<Integer, String>> history = new IdentityHashMap<>();
        for (int step = 0; step < 200; step++) {
            int key = random.nextInt(universe);
            String value = "v" + random.nextInt(universe);
            switch (random.nextInt(8)) {
                case 0 -> {
                    bimap = bimap.without(key);
                    model.remove(key);
                }
                case 1 -> {
                    bimap = bimap.withoutValue(value);
                    model.inverse().remove(value);
                }
                case 2 -> {
                    bimap = bimap.filter((each, any) -> each % 20 != key);
                    model.keySet().removeIf(each -> each % 20 == key);
                }
                case 3 -> {
                    bimap = bimap.withIfAbsent(key, value);
                    if (!model.containsValue(value)) {
                        model.putIfAbsent(key, value);
                    }
                }
                default -> {
                    bimap = bimap.with(key, value);
                    model.forcePut(key, value);
                }
            }
            MapInvariants.check(bimap);
            history.put(bimap, Map.copyOf(model));
        }
        history.forEach((version, expected) -> assertEquals(expected, version));
        assertEquals(
                bimap.inverse().toString(), Serialization.copy(bimap).inverse().toString());
    }

    @Test
    void aBimapRefusesOrEvicts() {
        PersistentBimap<String, Integer> bimap = PersistentBimap.of("a", 1).withNew("b", 2);
        assertEquals(Map.of("a", 2), bimap.with("a", 2));
        assertSame(bimap, bimap.with("a", 1));
        assertEquals(Map.of("c", 1, "b", 2), bimap.withAll(Map.of("c", 1)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> bimap.withNew("a", 3))
                .withMessage("the key a has two values: 1 and 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> bimap.withNew("c", 2))
                .withMessage("the value 2 has two keys: b and c");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> bimap.withAllNew(Map.of("c", 2)))
                .withMessage("the value 2 has two keys: b and c");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> bimap.mapValues(value -> 0))
                .withMessageContaining("the value 0 has two keys");
        assertEquals(Map.of(1, "aa", 2, "bb"), bimap.mapKeys(key -> key + key).inverse());
        assertEquals(Map.of(2, "b"), bimap.withoutAll(List.of("a")).inverse());
        assertEquals(
                bimap,
                PersistentBimap.<String, Integer>builder()
                        .put("a", 2)
                        .put("b", 2)
                        .put("a", 1)
                        .build());
    }

    @Property(tries = 60, seed = "1")
    void injectionsMatchTwoHashMaps(@ForAll long seed) {
        Random random = new Random(seed);
        Injection<Integer, Integer> injection = Injection.empty();
        Map<Integer, Integer> current = new HashMap<>();
        Map<Integer, Integer> owners = new HashMap<>();
        for (int step = 0; step < 200; step++) {
            int key = random.nextInt(10);
            int value = random.nextInt(60);
            Injection<Integer, Integer> old = injection;
            int choice = random.nextInt(10);
            if (choice == 0) {
                injection = old.without(key);
                current.remove(key);
                owners.values().removeIf(owner -> owner == key);
            } else if (choice < 3 && current.containsValue(value)) {
                assertThrows(IllegalArgumentException.class, () -> old.withoutValue(value));
            } else if (choice < 3) {
                injection = old.withoutValue(value);
                owners.remove(value);
            } else if (owners.getOrDefault(value, key) != key) {
                assertThrows(IllegalArgumentException.class, () -> old.with(key, value));
            } else {
                injection = old.with(key, value);
                current.put(key, value);
                owners.put(value, key);
            }
            MapInvariants.check(injection);
            assertEquals(current, injection.asMap());
            assertEquals(owners, injection.owners());
        }
        assertEquals(injection, Serialization.copy(injection));
    }

    @Test
    void aKeyOwnsItsFormerValues() {
        Injection<String, Integer> injection =
                Injection.of("a", 1).withUpdated("a", 2).withNew("b", 3);
        assertEquals("{a=2 (was [1]), b=3}", injection.toString());
        assertThat(injection.findKey(1)).hasValue("a");
        assertEquals(Set.of(1, 2), injection.valuesOf("a"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> injection.withUpdated("a", 1))
                .withMessageContaining("not new");
        assertThatIllegalArgumentException().isThrownBy(() -> injection.withAllNew(Injection.of("a", 9)));
        assertThatIllegalArgumentException().isThrownBy(() -> injection.mapValues(value -> value % 2));
        assertEquals(
                "{a=2 (was [1]), b=9 (was [3])}",
                injection.withAll(Injection.of("b", 9)).toString());
        assertEquals(
                "{x=2 (was [1, 3])}", injection.mapKeys(key -> "x", Math::min).toString());
        assertEquals("{a=0, b=1}", injection.mapValues(value -> value / 3).toString());
        assertEquals(Injection.copyOf(Map.of("b", 3)), injection.filterKeys("b"::equals));
    }
}
