package io.cinnabar.benchmarks.replay;

import static java.util.Objects.requireNonNullElse;

import io.cinnabar.benchmarks.model.Cluster;
import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.Input;
import io.cinnabar.benchmarks.model.Scratch;
import io.cinnabar.benchmarks.model.Task;
import io.cinnabar.benchmarks.model.UsageException;
import io.cinnabar.benchmarks.model.Workload;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Recorded data, with the operations that run on it. It is read and checked once; forks get it as arrays of ints. Each
 * fork checks its subject's results before it times them.
 */
public abstract sealed class Recording implements Input permits Trace, IntLists {
    private static final String PREFIX = "recording:";

    /** The operations hold their data, and take no keys. */
    private static final Workload NO_KEYS = new Workload(List.of(), List.of());

    private @Nullable Path copy;

    /** Reads a file or folder, of whichever kind its content shows, or says what is wrong with it. */
    public static Recording read(Path path) {
        String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
        try {
            if (Files.isDirectory(path)) {
                return IntListFiles.readFolder(path, name);
            }
            try (InputStream file = Files.newInputStream(path)) {
                return read(file, path, name);
            }
        } catch (EOFException | ZipException e) {
            throw new UsageException(
                    path + " is truncated or damaged: " + requireNonNullElse(e.getMessage(), "it ends too soon"));
        } catch (IOException e) {
            throw UsageException.ofFile("cannot read " + path, e);
        }
    }

    /** Returns the recording that gave a {@linkplain #parameter parameter}, if one did. */
    public static Optional<Recording> parse(String parameter) {
        if (!parameter.startsWith(PREFIX)) {
            return Optional.empty();
        }
        try {
            IntBuffer data = ByteBuffer.wrap(Files.readAllBytes(Path.of(parameter.substring(PREFIX.length()))))
                    .asIntBuffer();
            boolean isTrace = data.get() == 1;
            List<int[]> arrays = new ArrayList<>();
            while (data.hasRemaining()) {
                int[] array = new int[data.get()];
                data.get(array);
                arrays.add(array);
            }
            return Optional.of(isTrace ? Trace.of(parameter, arrays) : new IntLists(parameter, arrays));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the subjects that can run it, with its operations. */
    public abstract Cluster cluster();

    /** Returns the size of its cells: the edits of a trace, or the members of all the sets. */
    public abstract int size();

    abstract List<int[]> arrays();

    @Override
    public final Task prepare(Group<?> group, String subject, String operation, int size) {
        return group.prepare(subject, operation, NO_KEYS);
    }

    @Override
    public final long heap(int size) {
        return 256L + size / 2500;
    }

    @Override
    public final String parameter(int size) {
        if (copy == null) {
            Path file = Scratch.file();
            try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
                out.writeInt(this instanceof Trace ? 1 : 0);
                for (int[] array : arrays()) {
                    out.writeInt(array.length);
                    for (int value : array) {
                        out.writeInt(value);
                    }
                }
            } catch (IOException e) {
                throw UsageException.ofFile("cannot write " + file, e);
            }
            copy = file;
        }
        return PREFIX + copy;
    }

    /** Ends a fork whose subject gave a wrong result. */
    static void check(boolean isRight, String what) {
        if (!isRight) {
            throw new IllegalStateException("wrong result: " + what);
        }
    }

    private static Recording read(InputStream file, Path path, String name) throws IOException {
        byte[] start = file.readNBytes(2);
        InputStream whole = new SequenceInputStream(new ByteArrayInputStream(start), file);
        String magic = new String(start, StandardCharsets.ISO_8859_1);
        if (magic.equals("\u001f\u008b")) {
            return read(new GZIPInputStream(whole), path, name);
        }
        if (!magic.equals("PK")) {
            return TraceFile.read(whole, path, name);
        }
        // A zip has its index at its end, and the file may be a pipe.
        Path zip = Scratch.file();
        Files.copy(whole, zip, StandardCopyOption.REPLACE_EXISTING);
        return IntListFiles.readZip(zip, path, name);
    }
}
