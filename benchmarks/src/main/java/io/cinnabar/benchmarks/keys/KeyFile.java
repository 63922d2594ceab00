package io.cinnabar.benchmarks.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import io.cinnabar.benchmarks.model.KeySource;
import io.cinnabar.benchmarks.model.Probes;
import io.cinnabar.benchmarks.model.Scratch;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.benchmarks.model.UsageException;
import io.cinnabar.benchmarks.model.Workload;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A user's own keys: the lines of a file, or a column of it. The distinct keys are kept in a scratch file, and each
 * fork gets a sample of them, so that neither this process nor a fork needs memory for keys that it does not use.
 */
public final class KeyFile implements KeySource {
    static final String PREFIX = "sample:";

    private final String name;
    private final ValueType type;
    private final Path store;
    private final int count;
    private final @Nullable String firstNotAnInt;
    private final Map<Integer, Path> samples = new HashMap<>();
    private @Nullable List<Object> loaded;

    private KeyFile(String name, ValueType type, Path store, int count, @Nullable String firstNotAnInt) {
        this.name = name;
        this.type = type;
        this.store = store;
        this.count = count;
        this.firstNotAnInt = firstNotAnInt;
    }

    /** Reads a file of one column. */
    public static KeyFile read(Path file) {
        return read(file, null, note -> {});
    }

    /**
     * Reads the file once, so it may be a pipe. Space around a key, blank lines and repeats are dropped.
     *
     * @param column its name or number, if the user gave one
     * @param notes hears of what was guessed, and of what the user may not expect
     */
    public static KeyFile read(Path file, @Nullable String column, Consumer<String> notes) {
        String name = String.valueOf(file.getFileName());
        TextFile text = new TextFile(file, "the key file " + file);
        try {
            KeyColumn values = KeyColumn.find(text, name, column, notes);
            KeyCensus census = new KeyCensus();
            values.forEach(census);
            if (census.values() == 0) {
                throw new UsageException(text + " has no keys in that column");
            }
            Path store = Scratch.file();
            int count = storeDistinct(values, census, store);
            if (count > MAX_SIZE) {
                throw new UsageException(
                        String.format(Locale.ROOT, "%s has more keys than the limit of %,d", text, MAX_SIZE));
            }
            census.explain(text, notes);
            return new KeyFile(
                    column == null || column.equals("0") ? name : "column " + column + " of " + name,
                    census.type(),
                    store,
                    count,
                    census.firstNotAnInt().orElse(null));
        } catch (IOException e) {
            throw UsageException.ofFile("cannot read " + text, e);
        }
    }

    /** Opens the file that {@link #parameter} wrote. */
    static KeyFile ofSample(Path sample) {
        try (DataInputStream in = reader(sample)) {
            return new KeyFile(sample.toString(), ValueType.valueOf(in.readUTF()), sample, in.readInt(), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the distinct keys, in the order of the file. */
    public List<Object> keys() {
        if (loaded == null) {
            List<Object> keys = new ArrayList<>(count);
            forEachKey(text -> keys.add(type.parse(text)));
            loaded = keys;
        }
        return loaded;
    }

    /** Returns the first value that keeps the keys from being {@code Integer}s, with its line. */
    public Optional<String> firstNotAnInt() {
        return Optional.ofNullable(firstNotAnInt);
    }

    /** Takes a random sample. Absent keys are the file's others and, when those run out, near misses of its keys. */
    @Override
    public Workload workload(int size, int number) {
        Random random = new Random(1 + number);
        List<Object> all = Keys.draw(keys(), Math.min(count, 2 * size), random);
        Set<Object> taken = new HashSet<>(all.size() < 2 * size ? all : List.of());
        for (int i = 0; all.size() < 2 * size; i++) {
            Object miss = all.get(i);
            for (int tries = 0; !taken.add(miss); tries++) {
                miss = type.near(miss, tries, random);
            }
            all.add(miss);
        }
        return Workload.ofHalves(all, size);
    }

    @Override
    public String parameter(int size) {
        return PREFIX + samples.computeIfAbsent(Math.min(count, 2 * size * KeySource.containers(size)), this::sample);
    }

    @Override
    public int limit() {
        return count;
    }

    @Override
    public Class<?> keyClass() {
        return type.keyClass;
    }

    @Override
    public boolean suits(Subject<?> subject) {
        boolean[] negative = {false};
        if (!subject.holdsNegatives()) {
            forEachKey(text -> negative[0] |= text.startsWith("-"));
        }
        return !negative[0];
    }

    /** Long keys need room: each probe is a copy, and so are the keys of the containers. */
    @Override
    public long heap(int size) {
        long copies = Probes.LENGTH + 6L * size * KeySource.containers(size);
        return KeySource.super.heap(size) + ((2 * copies * (store.toFile().length() / count)) >> 20);
    }

    @Override
    public String description() {
        return type.plural + " from " + name;
    }

    /** Writes some keys to a file of their own, each with the same chance. */
    private Path sample(int wanted) {
        Path file = Scratch.file();
        Random random = new Random(1);
        try (DataOutputStream out = writer(file, type, wanted)) {
            int[] left = {count, wanted};
            forEachKey(text -> {
                if (random.nextInt(left[0]--) < left[1]) {
                    left[1]--;
                    write(text, out);
                }
            });
        } catch (IOException e) {
            throw UsageException.ofFile("cannot write " + file, e);
        }
        return file;
    }

    private interface TextAction {
        void accept(String text) throws IOException;
    }

    private void forEachKey(TextAction action) {
        try (DataInputStream in = reader(store)) {
            in.skipNBytes(in.readUnsignedShort() + (long) Integer.BYTES);
            for (int i = 0; i < count; i++) {
                action.accept(new String(in.readNBytes(in.readInt()), UTF_8));
            }
        } catch (IOException e) {
            throw UsageException.ofFile("cannot use " + store, e);
        }
    }

    /**
     * Stores the distinct values, up to one past the limit, and returns their number. Only their 64-bit fingerprints
     * are held, in one open table. At the limit, two keys share one in about one file of a million.
     */
    private static int storeDistinct(KeyColumn values, KeyCensus census, Path store) throws IOException {
        ValueType type = census.type();
        long[] seen = new long[(int) (Math.min(census.values(), MAX_SIZE + 1L) * 5 / 4 + 1)];
        int[] count = {0};
        try (DataOutputStream out = writer(store, type, 0)) {
            values.forEach((value, line) -> {
                if (value.isEmpty() || count[0] > MAX_SIZE) {
                    return;
                }
                long print = Hashing.farmHashFingerprint64()
                        .hashBytes(type.parse(value).toString().getBytes(UTF_8))
                        .asLong();
                int slot = Math.floorMod(print, seen.length);
                while (seen[slot] != 0 && seen[slot] != print) {
                    slot = slot + 1 == seen.length ? 0 : slot + 1;
                }
                if (seen[slot] == 0) {
                    seen[slot] = print;
                    count[0]++;
                    write(value, out);
                }
            });
        }
        return count[0];
    }

    private static void write(String text, DataOutputStream out) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    /** Starts a file of keys. Only a sample, which a fork opens knowing nothing else, needs its true count. */
    private static DataOutputStream writer(Path file, ValueType type, int count) throws IOException {
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
        out.writeUTF(type.name());
        out.writeInt(count);
        return out;
    }

    private static DataInputStream reader(Path file) throws IOException {
        return new DataInputStream(new BufferedInputStream(Files.newInputStream(file)));
    }
}
