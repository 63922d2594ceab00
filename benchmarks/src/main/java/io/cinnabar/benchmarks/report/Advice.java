package io.cinnabar.benchmarks.report;

import static java.util.Objects.requireNonNull;

import io.cinnabar.benchmarks.model.Role;
import io.cinnabar.core.Cinnabar;
import io.cinnabar.core.Equivalence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * Ranks the results of one mix, and says how to get the winner.
 *
 * @param keyClass the class to declare it with
 * @param takesComparator the subjects that were measured under a comparator
 * @param mutable the subjects that change in place
 */
public record Advice(Class<?> keyClass, Set<String> takesComparator, Set<String> mutable) {
    /** A noisy subject may tie with one that is much faster. */
    private static final double FARTHEST_TIE = 1.25;

    private static final String NEEDS_EQUIVALENCE = "MutableHashTable";

    public String render(Results results) {
        Map<String, Double> bytes = results.memory().stream()
                .collect(Collectors.toMap(Results.Memory::subject, Results.Memory::bytesPerElement));
        ToDoubleFunction<Results.Entry> memory = cell -> bytes.getOrDefault(cell.subject(), Double.NaN);
        List<Results.Entry> timed = results.cells().stream()
                .filter(cell -> cell.time() != null)
                .sorted(Comparator.comparingDouble(cell -> time(cell).nanos()))
                .toList();
        List<Results.Entry> ranked =
                timed.stream().filter(cell -> cell.role() != Role.REFERENCE).toList();
        if (ranked.isEmpty()) {
            return "No representation finished.\n";
        }
        Results.Time best = time(ranked.get(0));
        List<List<String>> rows = new ArrayList<>(
                List.of(List.of("", "time a step", "margin", "/ fastest ", "bytes an element", "rank by memory")));
        for (Results.Entry cell : timed) {
            Results.Time time = time(cell);
            boolean isRanked = ranked.contains(cell);
            long smaller = ranked.stream()
                    .filter(other -> memory.applyAsDouble(other) < memory.applyAsDouble(cell))
                    .count();
            rows.add(List.of(
                    isRanked ? (ranked.indexOf(cell) + 1) + ". " + cell.subject() : "   (" + cell.subject() + ")",
                    Figures.time(time.nanos()),
                    time.percent(),
                    Tables.padded(time == best ? Figures.number(1) : time.over(best)),
                    Figures.number(memory.applyAsDouble(cell)),
                    isRanked ? String.valueOf(1 + smaller) : "-"));
        }
        return Figures.whole(ranked.get(0).size()) + " " + results.keys() + "; "
                + ranked.get(0).operation() + "\n"
                + Tables.aligned(rows)
                + (timed.size() > ranked.size()
                        ? "(Parentheses): mutable, and for scale. With --mutable it competes.\n"
                        : "")
                + "On " + results.setting() + ".\n"
                + (results.complete() ? "" : "The run ended early: these are the ones that it measured.\n")
                + "\n" + choice(results.cluster(), ranked, memory);
    }

    /** Returns the imports that a {@link #declaration} needs. */
    public List<String> imports(String cluster, String subject) {
        List<String> types = new ArrayList<>(List.of("io.cinnabar." + module(cluster, subject) + "." + subject));
        if (!keyClass.getPackageName().matches("|java\\.lang") && !isPlaceholder()) {
            types.add(keyClass.getName().replace('$', '.'));
        }
        if (subject.equals(NEEDS_EQUIVALENCE)) {
            types.add(Equivalence.class.getName());
        }
        return types.stream().sorted().map(name -> "import " + name + ";").toList();
    }

    /** Returns a line of Java that makes a container. */
    public String declaration(String cluster, String subject) {
        String key = isPlaceholder() ? "YourKey" : keyClass.getSimpleName();
        boolean isSearchQueue = subject.equals("PrioritySearchQueue");
        String types = switch (cluster) {
            case "int-sets" -> "";
            case "maps" -> "<" + key + ", Object>";
            default ->
                "<" + (isSearchQueue ? key + ", " : subject.equals("PersistentPriorityQueue") ? "Object, " : "") + key
                        + ">";
        };
        String arguments = subject.equals(NEEDS_EQUIVALENCE) ? "Equivalence.of(Object::hashCode, Object::equals)" : "";
        if (takesComparator.contains(subject)) {
            arguments = isSearchQueue ? "comparator, comparator" : "comparator";
        }
        return subject + types + " " + cluster.replace("int-", "").replaceFirst("s$", "") + " = " + subject + ".empty("
                + arguments + ");";
    }

    private String choice(String cluster, List<Results.Entry> ranked, ToDoubleFunction<Results.Entry> memory) {
        Results.Time best = time(ranked.get(0));
        List<Results.Entry> contenders =
                ranked.stream().filter(cell -> time(cell).ties(best)).toList();
        if (contenders.size() > 1
                && contenders.stream().anyMatch(cell -> time(cell).inconclusive())) {
            return "The result is inconclusive: the times are too noisy to choose among "
                    + contenders.stream().map(Results.Entry::subject).collect(Collectors.joining(", "))
                    + ". Quiet the machine, or try --thorough.\n";
        }
        List<Results.Entry> tied = contenders.stream()
                .filter(cell -> time(cell).nanos() <= FARTHEST_TIE * best.nanos())
                .toList();
        String winner =
                Collections.min(tied, Comparator.comparingDouble(memory)).subject();
        return "Use " + winner + (tied.size() > 1 ? ", the smallest of those that tie for fastest" : ", the fastest")
                + (mutable.contains(winner)
                        ? ". It changes in place, by " + (cluster.equals("maps") ? "put and remove" : "set")
                                + ", and keeps no old version"
                        : "")
                + ":\n\n"
                + String.join("\n", imports(cluster, winner)).indent(4) + "\n"
                + declaration(cluster, winner).indent(4) + "\n"
                + String.join(
                        "\n",
                        "    <dependency>",
                        "      <groupId>io.cinnabar</groupId>",
                        "      <artifactId>cinnabar-" + module(cluster, winner) + "</artifactId>",
                        "      <version>" + Cinnabar.version() + "</version>",
                        "    </dependency>\n");
    }

    /** Returns whether the keys are the benchmarks' own records, which stand for a class of the user's. */
    private boolean isPlaceholder() {
        return keyClass.getName().startsWith("io.cinnabar.benchmarks.");
    }

    private static String module(String cluster, String subject) {
        return subject.equals("RrbList") ? "lists" : cluster.replace("int-", "");
    }

    private static Results.Time time(Results.Entry cell) {
        return requireNonNull(cell.time());
    }
}
