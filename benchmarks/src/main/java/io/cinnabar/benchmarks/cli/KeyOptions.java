package io.cinnabar.benchmarks.cli;

import static java.util.Objects.requireNonNullElse;

import io.cinnabar.benchmarks.keys.KeyClass;
import io.cinnabar.benchmarks.keys.KeyFile;
import io.cinnabar.benchmarks.keys.Variant;
import io.cinnabar.benchmarks.model.Cluster;
import io.cinnabar.benchmarks.model.KeySource;
import io.cinnabar.benchmarks.model.Names;
import io.cinnabar.benchmarks.model.Numbers;
import io.cinnabar.benchmarks.model.UsageException;
import io.cinnabar.benchmarks.run.Cell;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose keys, and what follows from them. */
final class KeyOptions {
    private static final int DEFAULT_SIZE = 1000;

    @Option(
            names = {"--key-type", "--shape"},
            paramLabel = "TYPE",
            description = "Generated keys: integers (the default), strings, longs, ids, timestamps, doubles, uuids,"
                    + " paths, records, or mixed (records, after the JIT has seen eight other classes). For int-sets:"
                    + " dense (the default), sparse, clustered or runs.")
    @Nullable
    String type;

    @Option(
            names = "--keys",
            paramLabel = "FILE",
            description = "Your own keys, one a line or as a CSV export: text, numbers or UUIDs, in UTF-8 or UTF-16."
                    + " At most 64 MiB and 5,000,000 keys.")
    @Nullable
    Path file;

    @Option(
            names = "--column",
            paramLabel = "NAME|N",
            description = "The column of --keys, by name or by number from 1; or 0, for whole lines.")
    @Nullable
    String column;

    @Option(
            names = "--key-class",
            paramLabel = "NAME",
            description = "A class of yours that implements IntFunction, to make a key from a number, and perhaps"
                    + " Comparator.")
    @Nullable
    String keyClass;

    @Option(
            names = "--class-path",
            paramLabel = "PATH",
            description = "Where --key-class is, as for java -cp. Default: the current folder.")
    @Nullable
    String classPath;

    @Option(names = "--grown", description = "Make each container by single updates, and not in bulk.")
    boolean grown;

    @Option(
            names = "--comparator",
            description = "Only the sorted containers, under a comparator and not in natural order.")
    boolean comparator;

    /** The keys that were chosen, and the sizes that they are to be measured at. */
    record Choice(KeySource keys, List<Integer> sizes, boolean hasComparator) {}

    /** Makes or reads the keys, and says to {@code notes} what a file needed guessing. */
    Choice choose(Cluster cluster, List<String> sizes, PrintWriter notes) {
        KeySource keys = source(cluster, notes);
        List<Integer> chosen = sizes(sizes, keys);
        boolean bringsComparator = false;
        if (keys instanceof KeyClass own) {
            own.require(Collections.max(chosen));
            bringsComparator = own.hasComparator();
        }
        return new Choice(
                Variant.of(keys, grown, comparator && !bringsComparator), chosen, comparator || bringsComparator);
    }

    List<Path> inputs() {
        return Stream.ofNullable(file).toList();
    }

    /** Leaves out the cells that these keys do not apply to, and says so where that is not what was asked. */
    List<Cell> fitting(List<Cell> cells, KeySource keys, PrintWriter notes) {
        List<Cell> asked = cells.stream()
                .filter(cell -> !comparator || cell.subject().compares())
                .toList();
        if (asked.isEmpty()) {
            throw new UsageException(
                    "--comparator is for the sorted sets and maps, and the priority queues; none of those was chosen");
        }
        return Selection.without(
                asked,
                subject -> !keys.suits(subject),
                keyClass == null
                        ? "cannot hold negative keys"
                        : "cannot sort keys that have neither a natural order nor a comparator",
                notes);
    }

    private KeySource source(Cluster cluster, PrintWriter notes) {
        if (Stream.of(type, file, keyClass).filter(Objects::nonNull).count() > 1) {
            throw new UsageException(
                    "--key-type, --keys and --key-class each choose the keys, so one cannot go with another");
        }
        if (column != null && file == null) {
            throw new UsageException("--column chooses a column of a key file, so it needs --keys");
        }
        if (classPath != null && keyClass == null) {
            throw new UsageException("--class-path says where --key-class is, so it needs that option");
        }
        if (keyClass != null) {
            if (cluster.needsInts()) {
                throw new UsageException(cluster.name() + " hold ints alone, so they take --keys and not --key-class");
            }
            KeyClass keys = KeyClass.load(keyClass, requireNonNullElse(classPath, "."));
            keys.check();
            return keys;
        }
        if (file != null) {
            return read(file, cluster, notes);
        }
        return type == null
                ? cluster.keyTypes().get(0)
                : Names.find("kind of keys", type, cluster.keyTypes(), Object::toString);
    }

    private KeyFile read(Path path, Cluster cluster, PrintWriter notes) {
        List<String> remarks = new ArrayList<>();
        KeyFile keys = KeyFile.read(path, column, remarks::add);
        if (cluster.needsInts() && keys.firstNotAnInt().isPresent()) {
            throw new UsageException(cluster.name() + " needs a 32-bit integer on every line, and the key file " + path
                    + " has " + keys.firstNotAnInt().get());
        }
        remarks.forEach(notes::println);
        notes.flush();
        return keys;
    }

    private static List<Integer> sizes(List<String> lists, KeySource keys) {
        if (lists.isEmpty()) {
            return List.of(keys instanceof KeyFile ? keys.limit() : DEFAULT_SIZE);
        }
        Set<Integer> sizes = new LinkedHashSet<>();
        for (String list : lists) {
            for (String size : list.split(",", -1)) {
                if (Numbers.isTail(size) && size.strip().startsWith("0") && list.contains(",")) {
                    throw new UsageException(
                            "bad size '" + list + "': a comma separates two sizes, so write each without"
                                    + " thousands separators, as in 10000 or 10k");
                }
                sizes.add(size(size, keys));
            }
        }
        return List.copyOf(sizes);
    }

    private static int size(String text, KeySource keys) {
        // 10.000 is more likely ten thousand than ten.
        return Numbers.parse(text)
                .filter(number -> !text.strip().matches("[0-9]+\\.000"))
                .filter(number -> number.stripTrailingZeros().scale() <= 0)
                .filter(number -> number.signum() > 0 && number.compareTo(BigDecimal.valueOf(keys.limit())) <= 0)
                .map(BigDecimal::intValueExact)
                .orElseThrow(
                        () -> new UsageException("bad size '" + text + "'; give whole numbers from 1 to " + keys.limit()
                                + (keys instanceof KeyFile ? " (the distinct keys in the file)" : "")
                                + ", without thousands separators, as in 2500, 100k or 1e5"));
    }
}
