package io.cinnabar.benchmarks.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cinnabar.benchmarks.Catalog;
import io.cinnabar.benchmarks.keys.RandomKeys;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptTest {
    /** A queue of two lists, as counts, which notes the work that is done while the clock runs. */
    private static final class TwoLists implements Adapter<int[]> {
        boolean isTimed;
        long builds;
        long served;
        long reversed;
        final IntSummaryStatistics sizes = new IntSummaryStatistics();

        @Override
        public int[] build(List<Object> keys) {
            builds += isTimed ? 1 : 0;
            return new int[] {keys.size(), 0, 0};
        }

        @Override
        public List<Step<int[]>> steps(Workload workload) {
            return List.of(
                    Step.update("with", 1, (queue, key, index, sink) -> next(queue, queue[0], queue[1] + 1)),
                    Step.update("withoutFirst", -1, (queue, key, index, sink) -> serve(queue)));
        }

        private int[] serve(int[] queue) {
            served += isTimed ? 1 : 0;
            reversed += isTimed && queue[0] == 0 ? queue[1] : 0;
            return queue[0] == 0 ? next(queue, queue[1] - 1, 0) : next(queue, queue[0] - 1, queue[1]);
        }

        private int[] next(int[] queue, int front, int back) {
            assertEquals(0, queue[2]++, "earlier uses of this version");
            sizes.accept(front + back);
            return new int[] {front, back, 0};
        }
    }

    @ParameterizedTest
    @CsvSource({"10, 50", "1000, 50", "1000, 70", "1000, 30", "5000, 50"})
    void aMixStaysOnTheNewestVersionAtItsSizeAndPaysForDeferredWork(int size, double adding) {
        TwoLists queues = new TwoLists();
        Task task = Script.task(
                queues,
                RandomKeys.INTEGERS.workload(size),
                new Mix(new TreeMap<>(Map.of("with", adding, "withoutFirst", 100 - adding)), false));
        for (int run = 0; run < 2000; run++) {
            task.stage();
            queues.isTimed = true;
            task.run(new Sink.Deaf());
            queues.isTimed = false;
        }
        assertEquals(0, queues.builds);
        assertThat(queues.sizes.getMin()).isGreaterThanOrEqualTo(size - Math.max(1, size / 4));
        assertThat(queues.sizes.getMax()).isLessThanOrEqualTo(size + Math.max(1, size / 4));
        // Each element that is served has been reversed once.
        assertThat((double) queues.reversed / queues.served).isBetween(0.8, 1.2);
    }

    @Test
    void anOverwriteChangesAValueAndNotTheKeys() {
        Workload workload = RandomKeys.STRINGS.workload(4000);
        List<Map<?, ?>> maps = new ArrayList<>();
        Catalog.cluster("maps")
                .groupOf("HashTrieMap")
                .prepare("HashTrieMap", "mix overwrite=1", workload)
                .run(new Sink.Deaf() {
                    @Override
                    public void container(Object map) {
                        maps.add((Map<?, ?>) map);
                    }
                });
        assertEquals(Set.copyOf(workload.keys()), maps.get(0).keySet());
        assertThat(maps.get(0).values().stream().filter(Long.class::isInstance).count())
                .isBetween(200L, 256L);
    }
}
