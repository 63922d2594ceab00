package io.cinnabar.benchmarks.report;

import static java.util.Objects.requireNonNull;

import io.cinnabar.core.Cinnabar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Ranks the results of one mix, and says how to get the winner. */
public final class Advice {
    private Advice() {}

    public static String render(Results results, String keyType) {
        Map<String, Double> bytes = results.memory().stream()
                .collect(Collectors.toMap(Results.Memory::subject, Results.Memory::bytesPerElement));
        List<Results.Entry> ranked = results.cells().stream()
                .filter(cell -> cell.time() != null)
                .sorted(Comparator.comparingDouble(cell -> time(cell).nanos()))
                .toList();
        if (ranked.isEmpty()) {
            return "No representation finished.\n";
        }
        Results.Time best = time(ranked.get(0));
        ToDoubleFunction<Results.Entry> memory = cell -> bytes.getOrDefault(cell.subject(), Double.NaN);
        List<List<String>> rows = new ArrayList<>(
                List.of(List.of("", "time a step", "margin", "/ fastest ", "bytes an element", "rank by memory")));
        for (Results.Entry cell : ranked) {
            Results.Time time = time(cell);
            rows.add(List.of(
                    rows.size() + ". " + cell.subject(),
                    Figures.time(time.nanos()),
                    "±" + (long) Math.ceil(100 * time.margin() / time.nanos()) + "%",
                    Figures.number(time.nanos() / best.nanos()) + (time != best && time.ties(best) ? "=" : " "),
                    Figures.number(memory.applyAsDouble(cell)),
                    String.valueOf(1
                            + ranked.stream()
                                    .filter(other -> memory.applyAsDouble(other) < memory.applyAsDouble(cell))
                                    .count())));
        }
        List<Results.Entry> tied = ranked.stream()
                .filter(cell -> time(cell).ties(best) && time(cell).nanos() < 1.25 * best.nanos())
                .toList();
        Results.Entry winner = Collections.min(tied, Comparator.comparingDouble(memory));
        return Figures.whole(winner.size()) + " " + results.keys() + "; " + winner.operation() + "\n"
                + Tables.aligned(rows) + "On " + results.machine() + ".\n"
                + (results.complete() ? "" : "The run ended early: these are the ones that it measured.\n")
                + "\nUse " + winner.subject()
                + (tied.size() > 1 ? ", the smallest of those that tie for fastest" : ", the fastest") + ":\n\n    "
                + declaration(results.cluster(), winner.subject(), keyType) + "\n\n"
                + String.join(
                        "\n",
                        "    <dependency>",
                        "      <groupId>io.cinnabar</groupId>",
                        "      <artifactId>cinnabar-" + module(results.cluster(), winner.subject()) + "</artifactId>",
                        "      <version>" + Cinnabar.version() + "</version>",
                        "    </dependency>\n");
    }

    /** Returns a line of Java that makes a container. */
    public static String declaration(String cluster, String subject, String key) {
        String arguments = switch (cluster) {
            case "int-sets" -> "";
            case "maps" -> "<" + key + ", Object>";
            default -> subject.contains("Priority") ? "<Object, " + key + ">" : "<" + key + ">";
        };
        return subject + (subject.equals("PrioritySearchQueue") ? "<" + key + ", " + key + ">" : arguments) + " "
                + cluster.replace("int-", "").replaceFirst("s$", "") + " = " + subject + ".empty();";
    }

    private static String module(String cluster, String subject) {
        return subject.equals("RrbList") ? "lists" : cluster.replace("int-", "");
    }

    private static Results.Time time(Results.Entry cell) {
        return requireNonNull(cell.time());
    }
}
