package io.cinnabar.maps;

import static org.assertj.core.api.Assertions.assertThat;

import io.cinnabar.core.Equivalence;
import io.cinnabar.maps.buckets.Link;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class MutableHashTableTest {
    @Test
    void hashesThatDifferFillShortChains() {
        List<IntUnaryOperator> patterns = List.of(
                i -> i,
                i -> i << 4,
                i -> i << 10,
                i -> i << 16,
                i -> (i << 16) | i,
                i -> ((i / 100) << 16) | (i % 100),
                Float::floatToIntBits);
        for (IntUnaryOperator pattern : patterns) {
            MutableHashTable<Integer, Integer> table = MutableHashTable.empty(Equivalence.by(key -> key));
            for (int i = 0; i < 20_000; i++) {
                table.put(pattern.applyAsInt(i), i);
            }
            for (Link<Integer, Integer> first : table.buckets) {
                int length = 0;
                for (Link<Integer, Integer> link = first; link != null; link = link.next) {
                    length++;
                }
                assertThat(length).isLessThan(16);
            }
        }
    }
}
