package io.cinnabar.testkit;

import io.cinnabar.arrays.VersionArray;
import io.cinnabar.maps.VersionHashTable;
import io.cinnabar.sets.EncodedSet;
import io.cinnabar.sets.OrdListSet;
import io.cinnabar.sets.PersistentSet;
import io.cinnabar.sets.Ranges;
import io.cinnabar.sets.SparseBitset;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Counts the {@link Steps} of each binary operation at two sizes, and lists those that grow faster than they may. */
public final class PairCosts implements Supplier<List<String>> {
    /** A loop that is known to be quadratic. */
    static final String CONTROL = "a lookup in Ranges for each member";

    private static final int SMALL = 48;

    /** A growth is measured again from this size, so that the change from one form of node to another is no finding. */
    private static final int LARGE = 16 * SMALL;

    private static final int FACTOR = 4;

    /** Four times the size is about five times the steps at n log n, and sixteen times if they are quadratic. */
    private static final double QUADRATIC = 8;

    /** Sixteen times the size is less than twice the steps at log n. */
    private static final double LINEAR = 8;

    /** It makes one update an element, and the updates of a linked list are linear. */
    private static final String ONE_AT_A_TIME = "withoutAllExisting";

    /** Their results are as long as the product of the two sizes. */
    private static final String PRODUCTS = "intersperseAll|plus";

    /** The mutable types have these from the JDK. */
    private static final String MUTATORS = "(add|put|remove|retain)All";

    private final List<String> findings = new ArrayList<>();

    // By size. Two copies keep a receiver and its argument from sharing their nodes.
    private final Map<Integer, Map<String, Object>> receivers = new HashMap<>();
    private final Map<Integer, Map<String, Object>> arguments = new HashMap<>();

    public PairCosts() {}

    @Override
    public List<String> get() {
        check(CONTROL + " is quadratic", FACTOR, QUADRATIC, size -> lookups(Ranges.copyOf(keys(size))));
        receivers(SMALL).forEach((name, receiver) -> {
            if (receiver.getClass().getName().startsWith("io.cinnabar.")) {
                checkNearLinear(name, receiver);
            }
            if (receiver instanceof PersistentSet<?> set && !name.contains("Encoded") && !isList(name, set)) {
                checkAgainstTinySets(name);
            }
        });
        return findings;
    }

    private void checkNearLinear(String name, Object receiver) {
        List<Method> operations = binaryOperations(receiver);
        arguments(SMALL).forEach((other, argument) -> {
            if (argument instanceof Map || holdsKeys(argument) == holdsKeys(receiver)) {
                for (Method method : operations) {
                    check(
                            name + "." + method.getName() + "(" + other + ") is quadratic",
                            FACTOR,
                            QUADRATIC,
                            size -> steps(
                                    method,
                                    receivers(size).get(name),
                                    arguments(size).get(other)));
                }
            }
        });
    }

    /** The guarantees: a tiny set meets a huge one quickly, either way round, if they tell elements apart alike. */
    private void checkAgainstTinySets(String name) {
        arguments(3).forEach((other, tiny) -> {
            if (tiny instanceof PersistentSet && !other.contains("Encoded")) {
                for (String operation : List.of("intersect", "isDisjointFrom", "isSubsetOf")) {
                    Method forth = Reflected.find(tiny, operation, 1).orElseThrow();
                    Method back = Reflected.find(receivers(SMALL).get(name), operation, 1)
                            .orElseThrow();
                    check(
                            operation + " of " + name + " and a tiny " + other + " is linear",
                            FACTOR * FACTOR,
                            LINEAR,
                            size -> steps(forth, tiny, receivers(size).get(name))
                                    + steps(back, receivers(size).get(name), tiny));
                }
            }
        });
    }

    private boolean isList(String name, Set<?> small) {
        return lookups((Set<?>) receivers(FACTOR * SMALL).get(name)) > QUADRATIC * lookups(small);
    }

    private void check(String finding, int factor, double growth, IntToLongFunction steps) {
        boolean grows = IntStream.of(SMALL, LARGE).allMatch(size -> {
            long before = steps.applyAsLong(size);
            return before > 0 && steps.applyAsLong(factor * size) > growth * before;
        });
        if (grows) {
            findings.add(finding);
        }
    }

    private Map<String, Object> receivers(int size) {
        return receivers.computeIfAbsent(size, PairCosts::operands);
    }

    private Map<String, Object> arguments(int size) {
        return arguments.computeIfAbsent(size, PairCosts::operands);
    }

    private static List<Method> binaryOperations(Object receiver) {
        return Reflected.operations(receiver).stream()
                .filter(method -> method.getName().equals("equals")
                        || Stream.of(method.getParameterTypes()).anyMatch(PairCosts::isContainer))
                .filter(method -> !method.getName().matches(String.join("|", ONE_AT_A_TIME, PRODUCTS, MUTATORS)))
                .toList();
    }

    /** The others hold entries or priorities. */
    private static boolean holdsKeys(Object container) {
        return !(container instanceof Iterable<?> elements)
                || elements.iterator().next() instanceof Integer;
    }

    private static boolean isContainer(Class<?> type) {
        return Iterable.class.isAssignableFrom(type)
                || Map.class.isAssignableFrom(type)
                || type.getPackageName().matches("io\\.cinnabar\\.(sets|maps|arrays)");
    }

    /** Returns 0 if the method does not take such an argument. */
    private static long steps(Method method, Object receiver, Object argument) {
        List<Object[]> choices = Reflected.arguments(method, type -> {
            if (type.isInstance(argument)
                    && (type != Object.class || method.getName().equals("equals"))) {
                return List.of(argument);
            }
            return type == Object.class ? List.of(0) : Reflected.plainArguments(type, Integer.MAX_VALUE);
        });
        try {
            return choices.isEmpty() ? 0 : Steps.of(() -> Reflected.call(method, receiver, choices.get(0)));
        } catch (RuntimeException unsuitable) {
            return 0;
        }
    }

    private static long lookups(Set<?> set) {
        Object[] members = set.toArray();
        return Steps.of(() -> Stream.of(members).forEach(member -> Fixtures.require(set.contains(member), "found")));
    }

    /** Each has a word and a run of its own. */
    private static List<Integer> keys(int count) {
        return IntStream.range(0, count).mapToObj(i -> 131 * i).toList();
    }

    /** Returns a container of each class with the same keys, each kind of view once, and the slow forms of some. */
    private static Map<String, Object> operands(int count) {
        List<Integer> keys = keys(count);
        Map<String, Object> all = new LinkedHashMap<>(Containers.of(keys));
        Set<Class<?>> classes = new HashSet<>();
        all.values().forEach(container -> classes.add(container.getClass()));
        new TreeMap<>(all)
                .forEach((name, container) -> Reflected.withViews(name, container)
                        .forEach((path, view) -> {
                            if (view.getClass().getName().startsWith("io.cinnabar.") && classes.add(view.getClass())) {
                                all.put(path, view);
                            }
                        }));
        all.put("EncodedSet on Ranges", EncodedSet.ofCodes(Containers.AS_IT_IS, Ranges.copyOf(keys)));
        all.put("EncodedSet on a bitset", EncodedSet.ofCodes(Containers.AS_IT_IS, SparseBitset.copyOf(keys)));
        all.put("descending Ranges", Ranges.copyOf(keys).descendingSet());
        all.put("descending OrdListSet", OrdListSet.copyOf(keys).descendingSet());
        all.put("reversed OrdListSet", OrdListSet.copyOf(Comparator.<Integer>reverseOrder(), keys));
        Map<Integer, Integer> map = new HashMap<>();
        keys.forEach(key -> map.put(key, key));
        VersionArray<Integer> array = VersionArray.copyOf(keys);
        VersionHashTable<Integer, Integer> table = VersionHashTable.copyOf(map);
        // The updates are all of one place, so that a lookup elsewhere walks the whole log.
        var unusedArray = keys.stream().reduce(array, (later, key) -> later.withReplaced(0, ~key), (a, b) -> a);
        var unusedTable = keys.stream().reduce(table, (later, key) -> later.with(0, ~key), (a, b) -> a);
        all.put("an old VersionArray", array);
        all.put("an old VersionHashTable", table);
        all.put("an old table's keys", table.keySet());
        all.put("an old table's entries", table.entrySet());
        for (Object jdk : List.<Object>of(new HashSet<>(keys), new TreeSet<>(keys), keys, map)) {
            all.put(jdk instanceof List ? "List" : jdk.getClass().getSimpleName(), jdk);
        }
        return all;
    }
}
