package io.cinnabar.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cinnabar.arrays.VersionArray;
import io.cinnabar.forms.Shape;
import io.cinnabar.forms.StandIns;
import io.cinnabar.sets.IntSetRepresentation;
import io.cinnabar.sets.PersistentBag;
import io.cinnabar.sets.Ranges;
import io.cinnabar.travellers.Huge;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Containers that are huge in a few bytes, or slow to index. */
class CostTest {
    @Test
    void whatIsHugeGivesAnAnswerOrNamesALimit() throws Exception {
        Huge.runInASmallHeap(InASmallHeap.class);
    }

    static final class InASmallHeap {
        private InASmallHeap() {}

        public static void main(String[] args) {
            for (Format format : Format.values()) {
                Huge.all()
                        .forEach((name, huge) -> Huge.answersOrRefuses(
                                format + " " + name, () -> format.plain().write(Map.of("v", huge))));
            }
            Jackson json = Format.JSON.plain();
            // This is under the limit that is known beforehand, and so fills the heap.
            Object wordy = PersistentBag.<String>empty().with("a".repeat(1000), 1 << 20);
            Huge.answersOrRefuses("long elements", () -> json.write(wordy));
            Huge.all().forEach((name, huge) -> Huge.answersOrRefuses(name, () -> json.convert(huge, Object.class)));
            assertThatThrownBy(() -> json.writeTo(
                            OutputStream.nullOutputStream(), Ranges.all().descendingSet()))
                    .isInstanceOf(Jackson.MAPPING_ERROR)
                    .hasMessageContaining("limit");
            for (IntSetRepresentation kind : IntSetRepresentation.values()) {
                Huge.answersOrRefuses(
                        kind.name(),
                        () -> json.read("[[0,2147483647]]", kind.empty().getClass()));
            }
        }
    }

    /**
     * An index into an old version replays its history, so the array must be gone through before anything is written.
     */
    @Test
    void anOldVersionArrayIsNotIndexed() throws Exception {
        VersionArray<Object> old = VersionArray.generate(3, index -> index);
        assertEquals(List.of(9, 1, 2), old.withReplaced(0, 9));
        assertThat(StandIns.of(Shape.ELEMENTS, old, false)).isExactlyInstanceOf(ArrayList.class);
        assertEquals("[0,1,2]", Format.JSON.plain().write(old));
    }
}
