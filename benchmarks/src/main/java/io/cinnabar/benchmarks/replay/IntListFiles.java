package io.cinnabar.benchmarks.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.cinnabar.benchmarks.model.UsageException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Reads a zip or folder of text files, each of which lists the members of a set. They are taken in order of name. */
final class IntListFiles {
    /** What archivers and authors leave beside the data. */
    private static final Pattern NOT_DATA =
            Pattern.compile("(?i)(.*/)?(\\.[^/]+|__MACOSX|README[^/]*|LICEN[SC]E[^/]*)(/.*)?");

    private static final int LONGEST_TOKEN = 30;

    private final Path path;
    private final SortedMap<String, int[]> lists = new TreeMap<>();
    private long members;

    private IntListFiles(Path path) {
        this.path = path;
    }

    static IntLists readFolder(Path folder, String name) throws IOException {
        IntListFiles files = new IntListFiles(folder);
        Path root = folder.toRealPath();
        try (Stream<Path> all = Files.walk(root)) {
            for (Path file : all.filter(Files::isRegularFile).sorted().toList()) {
                try (InputStream in = Files.newInputStream(file)) {
                    files.add(root.relativize(file).toString().replace(File.separatorChar, '/'), in);
                }
            }
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
        return files.finish(name);
    }

    /** Reads a copy of the zip at a path. */
    static IntLists readZip(Path copy, Path path, String name) throws IOException {
        IntListFiles files = new IntListFiles(path);
        // This charset takes any name; a zip says so itself if its names are UTF-8.
        try (ZipFile zip = new ZipFile(copy.toFile(), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry :
                    zip.stream().filter(each -> !each.isDirectory()).toList()) {
                try (InputStream in = zip.getInputStream(entry)) {
                    files.add(entry.getName(), in);
                }
            }
        }
        return files.finish(name);
    }

    private IntLists finish(String name) {
        if (lists.size() < 2 || members == 0) {
            throw new UsageException(path + " has " + lists.size() + " files of ints, with " + members
                    + " members; replay" + " needs two files at least, each a list of a set's members");
        }
        return new IntLists(name, List.copyOf(lists.values()));
    }

    private void add(String file, InputStream in) throws IOException {
        if (NOT_DATA.matcher(file).matches()) {
            return;
        }
        IntStream.Builder values = IntStream.builder();
        StringBuilder token = new StringBuilder();
        Reader text = new InputStreamReader(in, UTF_8);
        char[] chunk = new char[8192];
        for (int count = text.read(chunk); count >= 0; count = text.read(chunk)) {
            for (int i = 0; i < count; i++) {
                char next = chunk[i];
                if (next == ','
                        || next == ';'
                        || next == '\uFEFF'
                        || Character.isWhitespace(next)
                        || token.length() > LONGEST_TOKEN) {
                    take(token, file, values);
                } else {
                    token.append(next);
                }
            }
        }
        take(token, file, values);
        int[] sorted = values.build().sorted().toArray();
        lists.put(
                file,
                IntStream.range(0, sorted.length)
                        .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                        .map(i -> sorted[i])
                        .toArray());
    }

    private void take(StringBuilder token, String file, IntStream.Builder values) {
        if (token.isEmpty()) {
            return;
        }
        try {
            values.add(Integer.parseInt(token, 0, token.length(), 10));
        } catch (NumberFormatException e) {
            throw new UsageException(
                    file + " in " + path + " has '" + token.toString().replaceAll("\\P{Graph}", "?")
                            + "', which is no 32-bit integer; each file must list ints in UTF-8,"
                            + " between commas or white space");
        }
        token.setLength(0);
        if (++members > IntLists.MAX_MEMBERS) {
            throw new UsageException(String.format(
                    Locale.ROOT, "%s has more members than the limit of %,d", path, IntLists.MAX_MEMBERS));
        }
    }
}
