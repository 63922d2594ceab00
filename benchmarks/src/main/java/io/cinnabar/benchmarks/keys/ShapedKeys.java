package io.cinnabar.benchmarks.keys;

import io.cinnabar.benchmarks.model.KeySource;
import io.cinnabar.benchmarks.model.Workload;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Ints from 0 up, in the patterns that set int sets apart. They are made in blocks, and a block is wholly present or
 * wholly absent, so half of a workload's keys has the shape of all of them.
 */
public enum ShapedKeys implements KeySource {
    /** One value in 10 is a member. */
    DENSE,
    /** One value in 400 is. */
    SPARSE,
    /** About 64 members within 256 values, and then a gap of about 20,000. */
    CLUSTERED,
    /** Runs of 1 to 200, with gaps of a few times that. */
    RUNS;

    @Override
    public Workload workload(int size, int number) {
        Random random = new Random(1 + number);
        List<int[]> blocks = new ArrayList<>();
        for (int count = 0, next = 0; count < 2 * size; ) {
            int[] block = block(random, next);
            blocks.add(block);
            count += block.length;
            next = block[block.length - 1] + 1;
        }
        Collections.shuffle(blocks, random);
        List<Object> keys = blocks.stream()
                .flatMapToInt(IntStream::of)
                .<Object>mapToObj(key -> key)
                .toList();
        return Workload.ofHalves(keys, size);
    }

    @Override
    public String description() {
        return "integers, " + this;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Gaps are half of what a set will have, since half of the blocks are absent. */
    private int[] block(Random random, int from) {
        return switch (this) {
            case DENSE -> new int[] {from + gap(random, 5)};
            case SPARSE -> new int[] {from + gap(random, 200)};
            case CLUSTERED -> {
                int start = from + gap(random, 10_000);
                yield random.ints(74, start, start + 256).distinct().sorted().toArray();
            }
            case RUNS -> {
                int start = from + 1 + gap(random, 100);
                yield IntStream.range(start, start + random.nextInt(1, 201)).toArray();
            }
        };
    }

    /** Returns the values that are skipped when each is taken with a chance of one in {@code spacing}. */
    private static int gap(Random random, int spacing) {
        return (int) (Math.log(1 - random.nextDouble()) / Math.log(1 - 1.0 / spacing));
    }
}
