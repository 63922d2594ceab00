package io.cinnabar.core.nodes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SlotsTest {
    /** Odd places for pairs are those of trie nodes, whose children come first. */
    @Test
    void insertsAtEveryPlaceOfEveryLength() {
        for (int stride = 1; stride <= 2; stride++) {
            for (int length = 0; length <= 40; length++) {
                Object[] slots = IntStream.range(0, length).boxed().toArray();
                for (int at = length; at >= 0; at -= stride) {
                    List<Object> expected = new ArrayList<>(Arrays.asList(slots));
                    expected.addAll(at, List.of("key", "value").subList(0, stride));
                    Object[] actual = Slots.inserted(slots, at, stride, "key", stride == 1 ? "key" : "value");
                    assertEquals(expected, Arrays.asList(actual));
                    assertEquals(IntStream.range(0, length).boxed().toList(), Arrays.asList(slots));
                }
            }
        }
    }

    @Test
    void everyEditMakesACopy() {
        Object[] slots = {"a", "b", "c", "d"};
        assertThat(Slots.replaced(slots, 1, "x")).containsExactly("a", "x", "c", "d");
        assertThat(Slots.appended(slots, "x")).containsExactly("a", "b", "c", "d", "x");
        assertThat(Slots.prepended("x", slots)).containsExactly("x", "a", "b", "c", "d");
        assertThat(Slots.removed(slots, 1, 2)).containsExactly("a", "d");
        assertThat(Slots.spliced(slots, 1, 1, Slots.entry(2, "x", "y"))).containsExactly("a", "x", "y", "c", "d");
        assertThat(Slots.concat(slots, Slots.entry(1, "x", "x"))).containsExactly("a", "b", "c", "d", "x");
        assertThat(Slots.range(slots, 1, 3)).containsExactly("b", "c");
        assertThat(slots).containsExactly("a", "b", "c", "d");
    }

    @Test
    void valuesAreCopiedOnlyIfOneChanges() {
        Object[] slots = {"child", "a", 1, "b", 2};
        assertSame(slots, Slots.mapValues(slots, 1, (key, value) -> value));
        assertThat(Slots.mapValues(slots, 1, (key, value) -> key + "=" + value))
                .containsExactly("child", "a", "a=1", "b", "b=2");
        assertThat(slots).containsExactly("child", "a", 1, "b", 2);
    }
}
