package io.cinnabar.testkit;

import static java.lang.Integer.MAX_VALUE;
import static java.lang.Integer.MIN_VALUE;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.cinnabar.sets.AdaptiveIntSet;
import io.cinnabar.sets.EncodedSet;
import io.cinnabar.sets.IntEncoding;
import io.cinnabar.sets.PersistentBag;
import io.cinnabar.sets.PersistentIntSet;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Calls every operation of every container that can be huge in a few bytes, and passes those to every operation of the
 * others. {@link HugeContainersTest} runs it in a small heap. It prints a line for each call that went wrong.
 */
final class HugeSweep {
    /** A caller's function stops an operation that has called it this often: that one's time is the caller's choice. */
    private static final int PATIENCE = 1000;

    /** These read their argument one element at a time, and keep nothing of it. */
    private static final Set<String> WALKS = Set.of("isSubsequenceOf");

    private static final ObjectMapper JSON = new ObjectMapper().findAndRegisterModules();

    private static int calls;
    private static int refusals;

    private HugeSweep() {}

    public static void main(String[] unused) {
        Map<String, Object> huge = new LinkedHashMap<>();
        Samples.all().forEach((name, sample) -> inflate(name, sample, huge));
        huge.forEach((name, container) -> System.out.println("huge " + name));
        Map<String, Object> views = new LinkedHashMap<>();
        huge.forEach((name, container) -> views.putAll(lazyViews(name, container)));
        views.forEach((name, view) -> {
            sweep(name, view, List.of(view));
            attempt(name + " serialized", () -> {
                Fixtures.require(Serialization.copy(view).equals(view), "what is read is what was written");
                return view;
            });
            attempt(name + " as JSON", () -> json(() -> JSON.writeValueAsString(view)));
        });
        Samples.all()
                .forEach((name, sample) -> attempt(
                        name + " from JSON", () -> json(() -> JSON.readValue("[[0, 2147483647]]", sample.getClass()))));
        checkNearTheLimit();
        List<Object> arguments = new ArrayList<>(views.values());
        Set<Class<?>> receivers = new HashSet<>();
        arguments.add(Collections.unmodifiableSet(all()));
        Samples.all().forEach((name, sample) -> {
            Reflected.withViews(name, sample).forEach((path, view) -> {
                if (view.getClass().getName().startsWith("io.cinnabar.")
                        && !path.contains("Mutable")
                        && receivers.add(view.getClass())) {
                    passTo(path, view, Reflected.operations(view), arguments);
                }
            });
            List<Method> factories = Stream.of(sample.getClass().getMethods())
                    .filter(method -> Modifier.isStatic(method.getModifiers()))
                    .toList();
            passTo(name, sample, factories, arguments);
        });
        System.out.println("made " + calls + " calls, of which " + refusals + " were refused");
    }

    /** What 0.1.0 could make in this heap is still made. What passes the check and then does not fit is refused. */
    private static void checkNearTheLimit() {
        PersistentBag<String> bag = PersistentBag.<String>empty().with("oak", 35_000_000);
        Fixtures.require(bag.toArray().length == bag.size(), "an array of half the heap is made");
        try {
            var unused = bag.with("ash", 29_000_000).toArray(new String[0]);
            System.out.println("wrong: two arrays of 256 MB were made");
        } catch (IllegalStateException refusal) {
            Fixtures.require(refusal.getMessage().contains("limit of"), "a refusal names the limit");
        }
    }

    /** Jackson reports a refusal in an exception of its own. */
    private static Object json(Callable<Object> call) {
        try {
            return call.call();
        } catch (Exception e) {
            throw e.getMessage().contains("limit of")
                    ? new IllegalStateException(e.getMessage())
                    : new IllegalArgumentException(e);
        }
    }

    private static PersistentIntSet all() {
        return AdaptiveIntSet.empty().withRangeClosed(MIN_VALUE, MAX_VALUE);
    }

    /** Adds the huge containers of a sample's class, if it has any. */
    private static void inflate(String name, Object sample, Map<String, Object> huge) {
        if (sample instanceof PersistentIntSet ints) {
            attempt(name, () -> huge.put(name + " of all", ints.withRangeClosed(MIN_VALUE, MAX_VALUE)));
            attempt(
                    name,
                    () -> huge.put(
                            name + " of MAX",
                            ints.tailSet(0).withRangeClosed(0, MAX_VALUE).without(0)));
        } else if (sample instanceof EncodedSet) {
            huge.put(name + " of all", EncodedSet.ofCodes(IntEncoding.dates(), all()));
            huge.put(name + " of MAX", EncodedSet.ofCodes(IntEncoding.dates(), all().tailSet(1)));
        } else if (sample instanceof PersistentBag) {
            huge.put(name + " of MAX", PersistentBag.empty().with("oak", MAX_VALUE));
            huge.put(
                    name + " of more",
                    PersistentBag.empty().with("oak", MAX_VALUE).with("ash", MAX_VALUE));
        } else if (sample instanceof Collection<?> collection) {
            Stream.of("concat", "meld")
                    .flatMap(join -> Reflected.find(sample, join, 1).stream())
                    .forEach(
                            join -> doubled(collection, join).ifPresent(result -> huge.put(name + " doubled", result)));
        }
    }

    /** Joins a collection to itself until it has a billion elements, unless that copies them. */
    private static Optional<Object> doubled(Collection<?> sample, Method join) {
        Collection<?> result = sample;
        while (result.size() < 1 << 30) {
            Collection<?> half = result;
            if (half.size() > 1 << 16 && Fixtures.allocatedBy(() -> Reflected.call(join, half, half)) > 1 << 16) {
                return Optional.empty();
            }
            result = (Collection<?>) Reflected.call(join, half, half);
        }
        return Optional.of(result);
    }

    /** Returns a huge container with the views of it that are huge too. */
    private static Map<String, Object> lazyViews(String name, Object container) {
        Map<String, Object> views = new LinkedHashMap<>(Map.of(name, container));
        for (Method method : Reflected.operations(container)) {
            if (method.getParameterCount() == 0 && !method.getName().equals("reversed")) {
                attempt(name + "." + method.getName(), () -> {
                    if (Reflected.call(method, container) instanceof Collection<?> view
                            && view.getClass() != container.getClass()
                            && view.size() >= 1 << 30) {
                        views.put(name + "." + method.getName(), view);
                    }
                    return views;
                });
            }
        }
        return views;
    }

    private static void sweep(String name, Object container, List<Object> collections) {
        Object element = ((Collection<?>) container).iterator().next();
        for (Method method : Reflected.operations(container)) {
            if (WALKS.contains(method.getName()) || method.getName().equals("reversed")) {
                continue;
            }
            for (Object[] arguments : Reflected.arguments(method, type -> candidates(type, element, collections))) {
                attempt(name + "." + Reflected.signature(method), () -> {
                    Object result = Reflected.call(method, container, arguments);
                    return method.getName().matches("stream|parallelStream") ? ((Stream<?>) result).count() : result;
                });
            }
        }
    }

    private static void passTo(String name, Object receiver, List<Method> methods, List<Object> huge) {
        for (Method method : methods) {
            if (WALKS.contains(method.getName())
                    || Stream.of(method.getParameterTypes()).noneMatch(Iterable.class::isAssignableFrom)) {
                continue;
            }
            for (Object argument : huge) {
                for (Object[] arguments : Reflected.arguments(
                        method,
                        type -> candidates(type, "oak", List.of(argument)).stream()
                                .limit(1)
                                .toList())) {
                    attempt(
                            name + "." + Reflected.signature(method) + " of "
                                    + argument.getClass().getSimpleName(),
                            () -> Reflected.call(method, receiver, arguments));
                }
            }
        }
    }

    private static List<?> candidates(Class<?> type, Object element, List<Object> collections) {
        if (type == Object.class) {
            return List.of(collections.get(0), element);
        }
        return Stream.of(collections, List.of(element, List.of(element), new Object[0]))
                .flatMap(List::stream)
                .filter(type::isInstance)
                .collect(Collectors.collectingAndThen(
                        Collectors.toList(),
                        found -> found.isEmpty() ? Reflected.plainArguments(type, PATIENCE) : found));
    }

    /** An answer is right, and so is an exception about the arguments. Running out of memory is not, even if caught. */
    private static void attempt(String call, Supplier<?> operation) {
        calls++;
        try {
            var unused = operation.get();
        } catch (CancellationException stopped) {
            // The function had had enough.
        } catch (IllegalStateException refusal) {
            refusals++;
            if (!refusal.getMessage().contains("limit of") || refusal.getCause() != null) {
                System.out.println("wrong " + call + ": " + refusal);
            }
        } catch (RuntimeException unsuitable) {
            // The arguments were chosen by their classes alone.
        } catch (OutOfMemoryError | StackOverflowError | AssertionError failure) {
            System.out.println("wrong " + call + ": " + failure);
        }
    }
}
