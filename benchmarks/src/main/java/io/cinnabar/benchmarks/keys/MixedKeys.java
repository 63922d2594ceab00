package io.cinnabar.benchmarks.keys;

import io.cinnabar.benchmarks.model.KeySource;
import io.cinnabar.benchmarks.model.Workload;
import java.util.List;
import java.util.Locale;

/** Keys that are timed once the JIT has seen others in the same code, as it has in a real program. */
public enum MixedKeys implements KeySource {
    /**
     * Records, after eight other classes. Three of those are records too, so that the generic call sites see at least
     * four classes, whichever of the JDK's a library has fast paths for.
     */
    MIXED;

    @Override
    public Workload workload(int size, int number) {
        return RandomKeys.RECORDS.workload(size, number);
    }

    @Override
    public List<KeySource> predecessors() {
        return List.of(
                RandomKeys.INTEGERS,
                RandomKeys.STRINGS,
                RandomKeys.LONGS,
                RandomKeys.UUIDS,
                SeriesKeys.DOUBLES,
                new KeyClass(number -> new Account(31L * number), null, List.of()),
                new KeyClass(number -> new Label("label " + number), null, List.of()),
                new KeyClass(number -> new Weight(number / 4.0), null, List.of()),
                RandomKeys.RECORDS);
    }

    @Override
    public String description() {
        return "two-int records, after eight other classes";
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    private record Account(long id) implements Comparable<Account> {
        @Override
        public int compareTo(Account other) {
            return Long.compare(id, other.id);
        }
    }

    private record Label(String text) implements Comparable<Label> {
        @Override
        public int compareTo(Label other) {
            return text.compareTo(other.text);
        }
    }

    private record Weight(double grams) implements Comparable<Weight> {
        @Override
        public int compareTo(Weight other) {
            return Double.compare(grams, other.grams);
        }
    }
}
