package io.cinnabar.benchmarks.keys;

import static java.util.Objects.requireNonNull;

import io.cinnabar.benchmarks.model.KeySource;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.benchmarks.model.UsageException;
import io.cinnabar.benchmarks.model.Workload;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Keys from a user's class. It implements {@code IntFunction<K>}, to make a new key for each number from 0 up, and may
 * implement {@code Comparator<K>}. If its keys run out, it returns null or throws {@code IndexOutOfBoundsException}.
 */
public final class KeyClass implements KeySource {
    static final String PREFIX = "class:";

    /** How many keys are asked for at least, and checked. */
    private static final int POOL = 2 * CYCLED_ELEMENTS;

    private final IntFunction<?> maker;
    private final @Nullable Comparator<Object> comparator;
    private final List<Path> classPath;
    private final List<Object> keys = new ArrayList<>();
    private final Map<Object, Integer> numbers = new HashMap<>();
    private boolean exhausted;

    KeyClass(IntFunction<?> maker, @Nullable Comparator<Object> comparator, List<Path> classPath) {
        this.maker = maker;
        this.comparator = comparator;
        this.classPath = classPath;
    }

    /** Loads a class from a class path, which is written as for {@code java}, or says what is wrong with it. */
    @SuppressWarnings("unchecked")
    public static KeyClass load(String name, String classPath) {
        List<Path> entries = entries(classPath);
        Object supplier = instance(name, entries);
        if (!(supplier instanceof IntFunction<?> maker)) {
            throw new UsageException(name + " must implement java.util.function.IntFunction, to make a key from a"
                    + " number; it may implement Comparator too");
        }
        return new KeyClass(
                maker, supplier instanceof Comparator<?> order ? (Comparator<Object>) order : null, entries);
    }

    /** Checks, on the first keys, that the containers' answers will mean something. */
    public void check() {
        fill(POOL);
        if (keys.size() < 2) {
            throw new UsageException(name() + " must make at least two keys, for the numbers 0 and 1");
        }
        try {
            for (int i = 0; i < keys.size(); i++) {
                Object again = requireNonNull(maker.apply(i));
                if (!again.equals(keys.get(i))
                        || again.hashCode() != keys.get(i).hashCode()) {
                    throw new UsageException(name() + " made two keys for the number " + i + " that differ by equals or"
                            + " hashCode; a key must have both methods, and depend on its number alone");
                }
            }
            if (hasOrder()) {
                Set<Object> sorted = new TreeSet<>(comparator);
                for (Object key : keys) {
                    if (!sorted.add(key)) {
                        throw new UsageException(
                                "the order of " + name() + " takes " + key + " for another of its keys");
                    }
                }
            }
        } catch (UsageException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            throw new UsageException("comparing the keys of " + name() + " threw " + e);
        }
    }

    /** Returns whether the class brings a comparator. */
    public boolean hasComparator() {
        return comparator != null;
    }

    @Override
    public Workload workload(int size, int number) {
        require(size);
        List<Object> pool = keys.subList(0, Math.min(keys.size(), Math.max(POOL, 2 * size)));
        List<Object> drawn = Keys.draw(pool, 2 * size, new Random(1 + number));
        Workload workload = new Workload(
                drawn.subList(0, size),
                drawn.subList(size, 2 * size),
                key -> requireNonNull(maker.apply(requireNonNull(numbers.get(key)))));
        return comparator == null ? workload : workload.under(comparator);
    }

    @Override
    public boolean suits(Subject<?> subject) {
        return !subject.compares() || hasOrder();
    }

    @Override
    public String description() {
        return "keys from " + name() + (comparator == null ? "" : ", under its comparator");
    }

    @Override
    public String parameter(int size) {
        return PREFIX + name();
    }

    @Override
    public List<Path> classPath() {
        return classPath;
    }

    /** Refuses a size for which the class has too few keys. */
    public void require(int size) {
        fill(Math.max(POOL, 2 * size));
        if (keys.size() < 2 * size) {
            throw new UsageException(name() + " makes " + keys.size() + " keys, and a size of " + size
                    + " needs twice as many as that size, for the misses; give --size " + keys.size() / 2 + " or less");
        }
    }

    private boolean hasOrder() {
        fill(1);
        return comparator != null || keys.get(0) instanceof Comparable;
    }

    private void fill(int count) {
        while (keys.size() < count && !exhausted) {
            int number = keys.size();
            try {
                Object key = maker.apply(number);
                // A repeat ends the keys too: the class has gone round.
                exhausted = key == null || numbers.putIfAbsent(key, number) != null;
                if (!exhausted) {
                    keys.add(key);
                }
            } catch (IndexOutOfBoundsException e) {
                exhausted = true;
            } catch (RuntimeException | LinkageError e) {
                throw new UsageException(name() + " threw " + e + " for the number " + number);
            }
        }
    }

    private String name() {
        return maker.getClass().getName();
    }

    private static Object instance(String name, List<Path> classPath) {
        try {
            URL[] urls = new URL[classPath.size()];
            for (int i = 0; i < urls.length; i++) {
                urls[i] = classPath.get(i).toUri().toURL();
            }
            Constructor<?> constructor = ClassUtils.getClass(
                            new URLClassLoader(urls, KeyClass.class.getClassLoader()), name)
                    .getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (ClassNotFoundException e) {
            throw new UsageException("there is no class " + name + " on the class path " + classPath + "; give its full"
                    + " name, and as --class-path the jar or the folder that its package starts in");
        } catch (NoSuchMethodException | InstantiationException e) {
            throw new UsageException(name + " must be a class with a constructor that takes no arguments");
        } catch (ReflectiveOperationException | LinkageError | MalformedURLException | RuntimeException e) {
            throw new UsageException("cannot load " + name + ": "
                    + (e instanceof NoClassDefFoundError || e.getCause() == null ? e : e.getCause()));
        }
    }

    private static List<Path> entries(String classPath) {
        List<Path> entries = new ArrayList<>();
        for (String entry : StringUtils.split(classPath, File.pathSeparatorChar)) {
            boolean allJars = entry.endsWith("*");
            Path path = Path.of(allJars ? StringUtils.chop(entry) : entry)
                    .toAbsolutePath()
                    .normalize();
            if (!Files.exists(path)) {
                throw new UsageException("the class path names " + entry + ", which does not exist");
            }
            if (!allJars) {
                entries.add(path);
                continue;
            }
            try (Stream<Path> files = Files.list(path)) {
                files.filter(file -> file.toString().endsWith(".jar")).sorted().forEach(entries::add);
            } catch (IOException e) {
                throw UsageException.ofFile("cannot list " + path, e);
            }
        }
        return entries;
    }
}
