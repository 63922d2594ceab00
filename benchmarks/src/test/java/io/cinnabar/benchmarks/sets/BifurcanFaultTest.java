package io.cinnabar.benchmarks.sets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.lacuna.bifurcan.Set;
import org.junit.jupiter.api.Test;

/** Why Bifurcan's hash set is left out of {@code dataflow}. When this fails, it can go back in. */
class BifurcanFaultTest {
    /**
     * A node may be edited in place by the map that has its editor. A persistent map's editor is null, and its bulk
     * operations give their new nodes that editor, so a later {@code difference} takes them for its own.
     */
    @Test
    void aDifferenceChangesTheUnionThatItIsTakenFrom() {
        Set<Integer> union = Set.of(11).union(Set.of(41));
        assertThat(union.stream()).containsExactlyInAnyOrder(11, 41);
        assertThat(union.difference(Set.of(11)).stream()).containsExactly(41);
        assertFalse(union.contains(11));
    }
}
