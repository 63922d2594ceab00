package io.cinnabar.benchmarks.model;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A workload of several operations, in random order.
 *
 * @param weights how often each comes, relative to the rest; all are positive
 * @param oldVersions whether each works on an old version, and not on the newest
 */
public record Mix(Map<String, Double> weights, boolean oldVersions) {
    private static final String NEWEST = "mix ";
    private static final String OLD = "old mix ";
    private static final Pattern PART = Pattern.compile("\\s*([^=]+?)\\s*=([^%]+)%?\\s*");

    /** Reads text such as {@code contains=80,with=20}, or throws a {@link UsageException} that lists the choices. */
    public static Mix parse(String text, List<String> choices, boolean oldVersions) {
        String help = "; give NAME=WEIGHT,... with weights of 0 or more, and choose from " + String.join(", ", choices);
        Map<String, Double> weights = new LinkedHashMap<>();
        for (String part : text.split(",", -1)) {
            Matcher match = PART.matcher(part);
            Optional<BigDecimal> weight = match.matches() ? Numbers.parse(match.group(2)) : Optional.empty();
            if (weight.isEmpty()) {
                throw new UsageException("bad part '" + part + "' of the mix"
                        + (Numbers.isTail(part) ? " (a comma ends a part, so write 10,000 as 10000 or 10k)" : "")
                        + help);
            }
            String name = Names.find("operation", match.group(1), choices, choice -> choice);
            if (weights.put(name, weight.get().doubleValue()) != null) {
                throw new UsageException("the mix names " + name + " twice" + help);
            }
        }
        weights.values().removeIf(weight -> weight == 0);
        if (weights.isEmpty()) {
            throw new UsageException("the mix needs a weight above 0" + help);
        }
        return new Mix(weights, oldVersions);
    }

    /** Returns the operations that an adapter can mix. */
    public static List<String> choices(Adapter<?> adapter) {
        return adapter.steps(new Workload(List.of(0), List.of(1))).stream()
                .map(Step::name)
                .toList();
    }

    /** Returns the operation, if a name is one that {@link #name} gave. */
    static <A extends Adapter<?>> Optional<Operation<A>> operation(String name) {
        boolean old = name.startsWith(OLD);
        return old || name.startsWith(NEWEST)
                ? Optional.of(Operation.<A>of(
                                name,
                                "one step of the mix",
                                Operation.Per.fixed("a step", old ? Probes.BATCH : Script.STEPS),
                                (adapter, workload) -> Script.task(
                                        (Adapter<?>) adapter,
                                        workload,
                                        parse(name.substring((old ? OLD : NEWEST).length()), choices(adapter), old)))
                        .onOneContainer())
                : Optional.empty();
    }

    /** Returns whether an operation is a mix whose task is to be {@linkplain Task#stage staged} before each run. */
    public static boolean isStaged(String operation) {
        return operation.startsWith(NEWEST);
    }

    /** Returns the name by which every group knows this mix as an operation. */
    public String name() {
        return weights.entrySet().stream()
                .map(part -> part.getKey() + "="
                        + BigDecimal.valueOf(part.getValue())
                                .stripTrailingZeros()
                                .toPlainString())
                .collect(Collectors.joining(",", oldVersions ? OLD : NEWEST, ""));
    }

    String pick(Random random) {
        double total = 0;
        for (double weight : weights.values()) {
            total += weight;
        }
        double rest = random.nextDouble() * total;
        String last = "";
        for (Map.Entry<String, Double> part : weights.entrySet()) {
            if (rest >= 0) {
                last = part.getKey();
            }
            rest -= part.getValue();
        }
        return last;
    }
}
