package io.cinnabar.benchmarks.keys;

import io.cinnabar.benchmarks.model.KeySource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** The generated keys, and the way from a fork's parameter back to its source. */
public final class Keys {
    /** The choices of {@code --key-type}, the usual one first. */
    public static final List<KeySource> TYPES = List.of(
            RandomKeys.INTEGERS,
            RandomKeys.STRINGS,
            RandomKeys.LONGS,
            SeriesKeys.IDS,
            SeriesKeys.TIMESTAMPS,
            SeriesKeys.DOUBLES,
            RandomKeys.UUIDS,
            RandomKeys.PATHS,
            RandomKeys.RECORDS,
            MixedKeys.MIXED);

    private Keys() {}

    /** Returns the source that gave a {@linkplain KeySource#parameter parameter}. Other text names a key file. */
    public static KeySource parse(String parameter) {
        boolean grown = parameter.startsWith(Variant.GROWN);
        String rest = parameter.substring(grown ? Variant.GROWN.length() : 0);
        boolean comparator = rest.startsWith(Variant.COMPARATOR);
        return Variant.of(parseBase(rest.substring(comparator ? Variant.COMPARATOR.length() : 0)), grown, comparator);
    }

    /** Returns some keys drawn at random, none of them twice. */
    static List<Object> draw(List<Object> keys, int count, Random random) {
        List<Object> all = new ArrayList<>(keys);
        for (int i = 0; i < count; i++) {
            Collections.swap(all, i, random.nextInt(i, all.size()));
        }
        return new ArrayList<>(all.subList(0, count));
    }

    private static KeySource parseBase(String parameter) {
        for (KeySource[] family : List.<KeySource[]>of(
                RandomKeys.values(), SeriesKeys.values(), MixedKeys.values(), ShapedKeys.values())) {
            for (KeySource type : family) {
                if (type.toString().equals(parameter)) {
                    return type;
                }
            }
        }
        if (parameter.startsWith(KeyClass.PREFIX)) {
            return KeyClass.load(parameter.substring(KeyClass.PREFIX.length()), "");
        }
        if (parameter.startsWith(KeyFile.PREFIX)) {
            return KeyFile.ofSample(Path.of(parameter.substring(KeyFile.PREFIX.length())));
        }
        return PatternKeys.parse(parameter).orElseGet(() -> KeyFile.read(Path.of(parameter)));
    }
}
