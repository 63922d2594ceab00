package io.cinnabar.benchmarks.report;

import io.cinnabar.benchmarks.model.UsageException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** A file that a command writes. It is replaced whole, so it is valid whenever a run ends. */
public final class OutputFile {
    private final Path file;

    /** Whether it is a device or a pipe, which cannot be replaced and is written once, at the end. */
    private final boolean isStream;

    /** Checks that the file can be written, without changing it, and that it is none of some others. */
    public OutputFile(Path path, List<Path> others) {
        if (Files.isDirectory(path)) {
            throw new UsageException("cannot write " + path + ": it is a directory");
        }
        try {
            for (Path other : others) {
                if (path.toAbsolutePath()
                                .normalize()
                                .equals(other.toAbsolutePath().normalize())
                        || (Files.exists(path) && Files.exists(other) && Files.isSameFile(path, other))) {
                    throw new UsageException("writing " + path + " would overwrite " + other + "; name another file");
                }
            }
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

    /** Saves a text, which a later one replaces unless it is the last. */
    public synchronized void save(String text, boolean isLast) {
        if (isStream && !isLast) {
            return;
        }
        try {
            Files.writeString(isStream ? file : draft(), text);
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
