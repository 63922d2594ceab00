package io.cinnabar.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cinnabar.maps.PersistentSortedMap;
import io.cinnabar.sets.PersistentBag;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Counts words, and keeps the counts as they stood after each line at no cost. */
class WordCountTest {
    @Test
    void everySnapshotStaysAsItWas() {
        List<PersistentSortedMap<String, Integer>> snapshots = new ArrayList<>();
        PersistentSortedMap<String, Integer> counts = PersistentSortedMap.empty();
        String text = "the ash and the oak\nthe oak and the elm\nan elm";
        for (String line : text.lines().toList()) {
            for (String word : line.split(" ", -1)) {
                counts = counts.withMerged(word, 1, Integer::sum);
            }
            snapshots.add(counts);
        }
        assertEquals("{and=1, ash=1, oak=1, the=2}", snapshots.get(0).toString());
        assertEquals("{an=1, and=2, ash=1}", counts.headMap("b").toString());
        assertEquals(counts, PersistentBag.of(text.split("\\s", -1)).counts());
    }
}
