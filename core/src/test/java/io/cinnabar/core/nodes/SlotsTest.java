package io.cinnabar.core.nodes;

import static org.junit.jupiter.api.Assertions.assertEquals;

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
}
