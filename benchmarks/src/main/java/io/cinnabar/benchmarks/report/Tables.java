package io.cinnabar.benchmarks.report;

import io.cinnabar.benchmarks.model.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Writes results as plain text: for each size and group, a table of subjects by operations. */
public final class Tables {
    private Tables() {}

    public static String render(Results results) {
        StringBuilder text = new StringBuilder();
        groupBy(results.cells(), cell -> List.of(cell.size(), cell.group()))
                .values()
                .forEach(cells -> text.append(table(results, cells)).append('\n'));
        text.append("Lower is better. * fastest or smallest; = tied with it, within the noise; ± 99% margin.\n");
        if (results.cells().stream().anyMatch(cell -> cell.role() == Role.REFERENCE)) {
            text.append(
                    "(Parentheses): for scale, and not ranked. A mutable one is copied wherever an old version must be kept.\n");
        }
        if (results.cells().stream().anyMatch(cell -> cell.time() == null && cell.failure() == null)) {
            text.append("skipped: it would take quadratic time.\n");
        }
        text.append("A ")
                .append(results.effort())
                .append(" run on ")
                .append(results.machine())
                .append(".\n");
        return text.append(results.complete() ? "" : "The run ended early: these are the cells that it measured.\n")
                .toString();
    }

    private static String table(Results results, List<Results.Entry> cells) {
        Results.Entry first = cells.get(0);
        Map<String, Column> columns = new LinkedHashMap<>();
        groupBy(cells, Results.Entry::operation).forEach((name, own) -> columns.put(name, new Column(own)));
        Map<String, Role> subjects = new LinkedHashMap<>();
        cells.forEach(cell -> subjects.put(cell.subject(), cell.role()));
        Map<String, Double> bytes = results.memory().stream()
                .filter(memory -> memory.size() == first.size() && subjects.containsKey(memory.subject()))
                .collect(Collectors.toMap(Results.Memory::subject, Results.Memory::bytesPerElement));

        List<List<String>> rows = new ArrayList<>();
        rows.add(row("", columns.keySet().stream().map(name -> name + " "), "bytes "));
        rows.add(row("", columns.values().stream().map(column -> column.unit() + " "), "/element "));
        Sizes sizes = new Sizes(bytes, subjects);
        subjects.forEach((subject, role) -> rows.add(row(
                role == Role.REFERENCE ? "(" + subject + ")" : subject,
                columns.values().stream().map(column -> column.text(subject)),
                sizes.text(subject))));
        if (subjects.containsValue(Role.DEFAULT) && subjects.containsValue(Role.PEER)) {
            rows.add(row("best peer / default", columns.values().stream().map(Column::lead), sizes.lead()));
        }
        return String.format(Locale.ROOT, "%s of %,d %s\n", first.group(), first.size(), results.keys())
                + aligned(rows);
    }

    /** The column of bytes an element. They are exact, so only sizes that print alike are tied. */
    private record Sizes(Map<String, Double> bytes, Map<String, Role> roles) {
        String text(String subject) {
            Double own = bytes.get(subject);
            if (own == null) {
                return "- ";
            }
            List<String> ranked = of(role -> role != Role.REFERENCE).stream()
                    .map(Figures::number)
                    .toList();
            String text = Figures.number(own);
            boolean wins = roles.get(subject) != Role.REFERENCE
                    && ranked.size() > 1
                    && ranked.get(0).equals(text);
            return text + (!wins ? " " : ranked.get(1).equals(text) ? "=" : "*");
        }

        String lead() {
            List<Double> ours = of(role -> role == Role.DEFAULT);
            List<Double> peers = of(role -> role == Role.PEER);
            return ours.isEmpty() || peers.isEmpty() ? "- " : Figures.number(peers.get(0) / ours.get(0)) + " ";
        }

        private List<Double> of(Predicate<Role> wanted) {
            return bytes.entrySet().stream()
                    .filter(entry -> wanted.test(roles.get(entry.getKey())))
                    .map(Map.Entry::getValue)
                    .sorted()
                    .toList();
        }
    }

    private static List<String> row(String label, Stream<String> cells, String last) {
        return Stream.concat(Stream.concat(Stream.of(label), cells), Stream.of(last))
                .toList();
    }

    static String aligned(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length()));
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(StringUtils.rightPad(row.get(0), widths[0]));
            for (int i = 1; i < widths.length; i++) {
                line.append(StringUtils.leftPad(row.get(i), widths[i] + 1));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    private static <K> Map<K, List<Results.Entry>> groupBy(List<Results.Entry> cells, Function<Results.Entry, K> key) {
        return cells.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }
}
