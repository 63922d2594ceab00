package io.cinnabar.lists.rrb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertSame;

import io.cinnabar.core.nodes.Slots;
import io.cinnabar.testkit.Fixtures;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BuffersTest {
    private static final Object[] FOUR = {0, 1, 2, 3};

    @Test
    void everyEditAgreesWithAList() {
        for (int from = 0; from <= 4; from++) {
            for (int to = from; to <= 4; to++) {
                assertThat(Buffers.part(FOUR, from, to)).containsExactlyElementsOf(Fixtures.range(from, to));
                for (int count = 0; count < 3; count++) {
                    List<Integer> inserted = Fixtures.range(10, 10 + count);
                    List<Integer> model = new ArrayList<>(Fixtures.range(0, 4));
                    model.subList(from, to).clear();
                    model.addAll(from, inserted);
                    assertThat(Buffers.spliced(FOUR, from, to, inserted.toArray()))
                            .containsExactlyElementsOf(model);
                }
            }
        }
    }

    @Test
    void allOrNothingIsNotCopied() {
        assertSame(FOUR, Buffers.part(FOUR, -1, 5));
        assertSame(Slots.NONE, Buffers.part(FOUR, 2, 2));
    }
}
