package io.cinnabar.benchmarks.run;

import io.cinnabar.benchmarks.model.Scratch;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.benchmarks.model.UsageException;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.SystemUtils;
import org.jspecify.annotations.Nullable;

/**
 * A build of Cinnabar: the one in the benchmarks' jar, or that of an earlier commit.
 *
 * @param commit null outside a clone; it ends in {@code +changes} if the sources differ from it
 * @param classes the folders of an earlier commit's classes
 */
public record Library(@Nullable String commit, List<Path> classes) {
    private static final List<String> MODULES = List.of("core", "sets", "lists", "queues", "arrays", "maps");

    private static final class WorkingTree {
        static final Library LIBRARY = new Library(root().flatMap(Library::head).orElse(null), List.of());
    }

    public static Library current() {
        return WorkingTree.LIBRARY;
    }

    /** Builds the library of a commit under {@code benchmarks/target}, unless that has been done. */
    public static Library at(String revision, PrintWriter progress) {
        Path root =
                root().orElseThrow(() -> new UsageException("an earlier commit can be measured only from a git clone"));
        Program found =
                git(root, "rev-parse", "--verify", "--quiet", "--short=7", "--end-of-options", revision + "^{commit}");
        if (!found.succeeded()) {
            throw new UsageException("git knows no commit '" + revision + "' in " + root + "; a shallow clone may need"
                    + " git fetch --unshallow" + (found.output().isEmpty() ? "" : " (" + found.output() + ")"));
        }
        String commit = found.output().lines().reduce("", (earlier, last) -> last);
        Path tree = root.resolve("benchmarks/target/commits").resolve(commit);
        Path done = tree.resolve("built");
        if (!Files.exists(done)) {
            progress.println("Building the library of " + commit + "...");
            progress.flush();
            try {
                unpack(root, commit, tree);
                compile(commit, tree);
                Files.createFile(done);
            } catch (IOException e) {
                throw UsageException.ofFile("cannot write " + tree, e);
            }
        }
        return new Library(
                commit,
                MODULES.stream()
                        .map(module -> tree.resolve(module).resolve("target/classes"))
                        .toList());
    }

    /** Returns whether it has a subject. Cinnabar's are named for their classes. */
    public boolean has(Subject<?> subject) {
        String file = StringUtils.substringBefore(subject.name(), '.') + ".class";
        return classes.isEmpty()
                || !subject.role().isOurs()
                || IntStream.range(0, classes.size())
                        .anyMatch(i ->
                                Files.exists(classes.get(i).resolve("io/cinnabar/" + MODULES.get(i) + "/" + file)));
    }

    private static void unpack(Path root, String commit, Path tree) throws IOException {
        Path archive = Scratch.file();
        Program packed = git(root, "archive", "--format=zip", "--output=" + archive, commit);
        if (!packed.succeeded()) {
            throw new UsageException("git cannot unpack " + commit + ": " + packed.output());
        }
        try (FileSystem zip = FileSystems.newFileSystem(archive);
                Stream<Path> files = Files.walk(zip.getPath(""))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = tree.resolve(file.toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    private static void compile(String commit, Path tree) throws IOException {
        Program maven = Program.run(
                tree,
                List.of(
                        SystemUtils.IS_OS_WINDOWS ? "mvn.cmd" : "mvn",
                        "--batch-mode",
                        "--quiet",
                        "--projects",
                        String.join(",", MODULES),
                        "--also-make",
                        "compile"));
        if (!maven.succeeded()) {
            throw new UsageException("Maven cannot build the library of " + commit + "; see "
                    + Files.writeString(tree.resolve("build.log"), maven.output()));
        }
    }

    /** Returns the clone that the benchmarks were built in. */
    private static Optional<Path> root() {
        try {
            Path code = Path.of(Library.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            Path root = code.resolve("../../..").normalize();
            return Optional.of(root)
                    .filter(folder ->
                            code.startsWith(folder.resolve("benchmarks")) && Files.exists(folder.resolve(".git")));
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    private static Optional<String> head(Path root) {
        Program head = git(root, "rev-parse", "--short=7", "HEAD");
        Program changes = git(root, "--no-optional-locks", "status", "--porcelain", "--", "*/src/main/*", "*pom.xml");
        return head.succeeded()
                ? Optional.of(head.output() + (changes.output().isEmpty() ? "" : "+changes"))
                : Optional.empty();
    }

    private static Program git(Path root, String... arguments) {
        return Program.run(
                root, Stream.concat(Stream.of("git"), Stream.of(arguments)).toList());
    }
}
