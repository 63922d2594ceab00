package io.cinnabar.benchmarks.sets;

import io.cinnabar.benchmarks.model.Task;
import io.cinnabar.benchmarks.model.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Liveness analysis to a fixed point, on a loop of blocks with random branches. The keys are the variables. */
final class Dataflow {
    private static final int BLOCKS = 32;

    private Dataflow() {}

    static <S> Task task(SetAdapter<S> sets, Workload workload) {
        List<S> used = parts(sets, workload.keys(), BLOCKS);
        List<S> defined = parts(sets, workload.keyCopies(), 2 * BLOCKS);
        int[] branches = new Random(1).ints(BLOCKS, 0, BLOCKS).toArray();
        return sink -> {
            List<S> live = new ArrayList<>(used);
            for (boolean changed = true; changed; ) {
                changed = false;
                for (int block = BLOCKS - 1; block >= 0; block--) {
                    S after = sets.union(live.get((block + 1) % BLOCKS), live.get(branches[block]));
                    S before = sets.union(sets.difference(after, defined.get(branches[block])), used.get(block));
                    // The sets only grow, so their sizes show a change.
                    changed |= sets.size(before) != sets.size(live.set(block, before));
                }
            }
            sink.container(live.get(0));
        };
    }

    private static <S> List<S> parts(SetAdapter<S> sets, List<Object> keys, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> sets.build(keys.subList(i * keys.size() / count, (i + 1) * keys.size() / count)))
                .toList();
    }
}
