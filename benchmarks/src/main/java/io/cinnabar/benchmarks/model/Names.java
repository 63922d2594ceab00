package io.cinnabar.benchmarks.model;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Looks up what a user named. */
public final class Names {
    private Names() {}

    /**
     * Returns the choice of a name. Case and punctuation do not count, nor does a last word such as "Set", so the
     * constants of the representation enums serve as names too.
     */
    public static <T> T find(String kind, String name, List<T> choices, Function<T, String> nameOf) {
        String wanted = plain(name);
        for (String suffix : List.of("", "set", "list", "queue", "map")) {
            for (T choice : choices) {
                if (plain(nameOf.apply(choice)).equals(wanted + suffix)) {
                    return choice;
                }
            }
        }
        throw new UsageException("unknown " + kind + " '" + name + "'; choose from "
                + choices.stream().map(nameOf).distinct().collect(Collectors.joining(", ")));
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_. ]", "");
    }
}
