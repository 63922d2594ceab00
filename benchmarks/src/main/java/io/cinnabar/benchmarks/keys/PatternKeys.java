package io.cinnabar.benchmarks.keys;

import io.cinnabar.benchmarks.model.KeySource;
import io.cinnabar.benchmarks.model.Workload;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Ints in runs of one length, which start at multiples of a period. A random half of the runs is present. */
public record PatternKeys(int run, int period) implements KeySource {
    private static final Pattern NAME = Pattern.compile("runs of (\\d+) every (\\d+)");

    static Optional<KeySource> parse(String name) {
        Matcher match = NAME.matcher(name);
        return match.matches()
                ? Optional.of(new PatternKeys(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2))))
                : Optional.empty();
    }

    @Override
    public Workload workload(int size, int number) {
        List<Integer> starts = IntStream.range(0, 2 * size / run + 1)
                .mapToObj(i -> i * period)
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(starts, new Random(1 + number));
        List<Object> keys = starts.stream()
                .flatMapToInt(start -> IntStream.range(start, start + run))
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
        return "runs of " + run + " every " + period;
    }
}
