package io.cinnabar.benchmarks.model;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where the keys come from. */
public interface KeySource {
    /** The largest container that can be measured. */
    int MAX_SIZE = 5_000_000;

    /** Returns the keys for a container of a size. */
    Workload workload(int size);

    /** Returns other keys to send through the same code first, as a real program would. */
    default List<KeySource> warmups() {
        return List.of();
    }

    /** Returns a few words for the heading of a table. */
    String description();

    /** Returns the source that a fork is told of: a type of random keys, or else the path of a key file. */
    static KeySource parse(String parameter) {
        for (KeySource type : Stream.<KeySource>concat(Stream.of(RandomKeys.values()), Stream.of(ShapedKeys.values()))
                .toList()) {
            if (type.toString().equals(parameter)) {
                return type;
            }
        }
        return PatternKeys.parse(parameter).orElseGet(() -> KeyFile.read(Path.of(parameter)));
    }
}
