package io.cinnabar.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;

/** Facts about the library itself: Mercury's {@code library} module. */
public final class Cinnabar {
    private Cinnabar() {}

    /** Returns the version of the library, such as {@code 0.2.0}. */
    public static String version() {
        try (InputStream in =
                requireNonNull(Cinnabar.class.getResourceAsStream("version.txt"), "the jar has no version.txt")) {
            return new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the processor, system and Java release that it runs on, such as {@code amd64-linux-java17}. */
    public static String architecture() {
        return System.getProperty("os.arch") + "-"
                + System.getProperty("os.name").toLowerCase(Locale.ROOT).replace(" ", "") + "-java"
                + Runtime.version().feature();
    }
}
