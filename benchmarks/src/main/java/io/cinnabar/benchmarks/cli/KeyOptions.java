package io.cinnabar.benchmarks.cli;

import io.cinnabar.benchmarks.model.Cluster;
import io.cinnabar.benchmarks.model.KeyFile;
import io.cinnabar.benchmarks.model.KeySource;
import io.cinnabar.benchmarks.model.Names;
import io.cinnabar.benchmarks.model.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose keys, and what follows from them. */
final class KeyOptions {
    private static final int DEFAULT_SIZE = 1000;

    @Option(
            names = "--keys",
            paramLabel = "FILE",
            description =
                    "Your own keys, one a line: text or integers, in UTF-8 or UTF-16. At most 64 MiB and 5,000,000 keys.")
    @Nullable
    Path file;

    @Option(
            names = {"--key-type", "--shape"},
            paramLabel = "TYPE",
            description =
                    "Random keys: integers (the default), strings, longs, or mixed (integers, after warming with all three); for int-sets, dense (the default), sparse, clustered or runs.")
    @Nullable
    String type;

    KeySource source(Cluster cluster) {
        if (file == null) {
            return type == null
                    ? cluster.keyTypes().get(0)
                    : Names.find("kind of keys", type, cluster.keyTypes(), Object::toString);
        }
        if (type != null) {
            throw new UsageException("--key-type and --shape make random keys, so they cannot go with --keys");
        }
        KeyFile keys = KeyFile.read(file);
        if (cluster.needsInts() && !(keys.keys().get(0) instanceof Integer)) {
            throw new UsageException(cluster.name() + " needs a 32-bit integer on every line, and the key file " + file
                    + " has '" + keys.firstNotAnInt() + "'");
        }
        return keys;
    }

    List<Path> inputs() {
        return Stream.ofNullable(file).toList();
    }

    static List<Integer> sizes(List<String> sizes, KeySource keys) {
        int limit = keys instanceof KeyFile file ? file.keys().size() : KeySource.MAX_SIZE;
        if (sizes.isEmpty()) {
            return List.of(keys instanceof KeyFile ? limit : DEFAULT_SIZE);
        }
        for (String size : sizes) {
            // A leading zero is most likely the tail of 100,000, which the comma has split.
            if (!size.strip().matches("[1-9][0-9]{0,8}") || Integer.parseInt(size.strip()) > limit) {
                throw new UsageException("bad size '" + size + "'; give whole numbers from 1 to " + limit
                        + (keys instanceof KeyFile ? " (the distinct keys in the file)" : "")
                        + ", without thousands separators");
            }
        }
        return sizes.stream()
                .map(size -> Integer.valueOf(size.strip()))
                .distinct()
                .toList();
    }

    /** Forks read a copy of a key file, because the original may be a pipe, or may change. */
    static String parameterFor(KeySource keys) throws IOException {
        if (!(keys instanceof KeyFile file)) {
            return keys.toString();
        }
        Path copy = Files.createTempFile("cinnabar-keys", ".txt");
        copy.toFile().deleteOnExit();
        file.write(copy);
        return copy.toString();
    }
}
