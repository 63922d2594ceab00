package io.cinnabar.benchmarks.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import io.cinnabar.benchmarks.model.UsageException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** The JSON file of a run. It is replaced whole after each cell, so it is valid whenever the run ends. */
public final class ResultsFile {
    private static final ObjectWriter JSON = new ObjectMapper()
            .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL)
            .writerWithDefaultPrettyPrinter();

    private final Path file;

    /** Whether it is a device or a pipe, which cannot be replaced and is written once, at the end. */
    private final boolean isStream;

    /** Checks that the file can be written, without changing it. */
    public ResultsFile(Path path) {
        if (Files.isDirectory(path)) {
            throw new UsageException("cannot write " + path + ": it is a directory");
        }
        try {
            isStream = Files.exists(path) && !Files.isRegularFile(path);
            file = Files.isRegularFile(path) ? path.toRealPath() : path.toAbsolutePath();
            if (Files.exists(file) && !Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            }
            if (!isStream) {
                Files.delete(Files.createFile(draft()));
            }
        } catch (IOException e) {
            throw UsageException.ofFile("cannot write " + path, e);
        }
    }

    /** Saves results, unless there are none yet to put in place of an earlier run's. */
    public synchronized void save(Results results, boolean isLast) {
        if (results.cells().isEmpty() || (isStream && !isLast)) {
            return;
        }
        try {
            Files.writeString(isStream ? file : draft(), JSON.writeValueAsString(results) + "\n");
            if (!isStream) {
                Files.move(draft(), file, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw UsageException.ofFile("cannot write " + file, e);
        }
    }

    private Path draft() {
        return file.resolveSibling(
                file.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
    }
}
