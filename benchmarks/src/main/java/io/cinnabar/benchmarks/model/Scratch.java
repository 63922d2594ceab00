package io.cinnabar.benchmarks.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files that hand data to the forks. They are deleted when the command ends. */
public final class Scratch {
    private Scratch() {}

    public static Path file() {
        try {
            Path file = Files.createTempFile("cinnabar-bench", ".tmp");
            file.toFile().deleteOnExit();
            return file;
        } catch (IOException e) {
            throw UsageException.ofFile("cannot make a file in " + System.getProperty("java.io.tmpdir"), e);
        }
    }
}
