package io.cinnabar.benchmarks.model;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A user's own keys, one a line. They are numbers if every line is an integer as Java prints it, and otherwise text. */
public final class KeyFile implements KeySource {
    /** Without leading zeros, which would make "007" and "7" one key, and short enough for a {@code long} to be tried. */
    private static final Pattern INTEGER = Pattern.compile("0|-?[1-9][0-9]{0,18}");

    private final String name;
    private final List<Object> keys;

    private KeyFile(String name, List<Object> keys) {
        this.name = name;
        this.keys = keys;
    }

    /** Reads the file once, so it may be a pipe. Space around a key, blank lines and repeats are dropped. */
    public static KeyFile read(Path file) {
        List<String> lines = TextFile.read(file, "the key file " + file)
                .replace("\uFEFF", "") // Joining files leaves their byte order marks in the middle.
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .distinct()
                .limit(MAX_SIZE + 1)
                .toList();
        if (lines.isEmpty()) {
            throw new UsageException("the key file " + file + " has no keys; write one a line");
        }
        if (lines.size() > MAX_SIZE) {
            throw new UsageException(
                    String.format(Locale.ROOT, "the key file %s has more keys than the limit of %,d", file, MAX_SIZE));
        }
        return new KeyFile(String.valueOf(file.getFileName()), typed(lines));
    }

    /** Returns the distinct keys, in the order of the file. */
    public List<Object> keys() {
        return keys;
    }

    /** Returns the first line that keeps the keys from being {@code Integer}s. There must be one. */
    public String firstNotAnInt() {
        return keys.stream()
                .map(Object::toString)
                .filter(line -> !(typed(List.of(line)).get(0) instanceof Integer))
                .findFirst()
                .orElseThrow();
    }

    /** Writes the keys in a form that {@link #read} reads back. */
    public void write(Path file) throws IOException {
        Files.writeString(file, keys.stream().map(Object::toString).collect(Collectors.joining("\n")));
    }

    /** Takes a random sample. Absent keys are the file's others and, when those run out, near misses of its keys. */
    @Override
    public Workload workload(int size) {
        Random random = new Random(1);
        List<Object> all = new ArrayList<>(keys);
        Collections.shuffle(all, random);
        Set<Object> taken = new HashSet<>(all);
        for (int i = 0; all.size() < 2 * size; i++) {
            Object miss = all.get(i);
            for (int tries = 0; !taken.add(miss); tries++) {
                miss = near(miss, tries, random);
            }
            all.add(miss);
        }
        return new Workload(all.subList(0, size), all.subList(size, 2 * size));
    }

    @Override
    public String description() {
        Object first = keys.get(0);
        return (first instanceof String ? "strings" : first instanceof Long ? "longs" : "integers") + " from " + name;
    }

    /** A number strays further with each try, to get out of a dense run. */
    private static Object near(Object key, int tries, Random random) {
        if (key instanceof String text) {
            return text + (char) random.nextInt('a', 'z' + 1);
        }
        int reach = 4 << Math.min(tries, 24);
        int step = random.nextInt(-reach, reach);
        if (key instanceof Long number) {
            return number + step;
        }
        return (Integer) key + step;
    }

    private static List<Object> typed(List<String> lines) {
        if (!lines.stream().allMatch(INTEGER.asMatchPredicate())) {
            return List.copyOf(lines);
        }
        int bits = lines.stream()
                .mapToInt(line -> new BigInteger(line).bitLength())
                .max()
                .orElseThrow();
        if (bits >= Long.SIZE) {
            return List.copyOf(lines);
        }
        Function<String, Object> parse = bits < Integer.SIZE ? Integer::valueOf : Long::valueOf;
        return lines.stream().map(parse).toList();
    }
}
