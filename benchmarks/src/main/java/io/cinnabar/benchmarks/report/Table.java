package io.cinnabar.benchmarks.report;

import io.cinnabar.benchmarks.model.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The cells of one group at one size, as subjects by operations: what the text and the page both show. */
final class Table {
    /** A row of ratios: one for each column, and then that of the bytes. */
    record Ratios(String label, List<String> figures) {}

    final String group;
    final int size;
    final List<Column> columns;
    final Map<String, Role> subjects = new LinkedHashMap<>();

    /** The subjects that have no row, since all their cells were skipped. */
    private final List<String> skipped;

    private final Map<String, Double> bytes = new HashMap<>();

    private Table(List<Results.Entry> cells, List<Results.Memory> memory) {
        group = cells.get(0).group();
        size = cells.get(0).size();
        columns = groupBy(cells, Results.Entry::operation).stream()
                .map(Column::new)
                .toList();
        cells.stream()
                .filter(cell -> cells.stream()
                        .anyMatch(other -> other.subject().equals(cell.subject())
                                && (other.time() != null || other.failure() != null)))
                .forEach(cell -> subjects.put(cell.subject(), cell.role()));
        skipped = cells.stream()
                .map(Results.Entry::subject)
                .distinct()
                .filter(name -> !subjects.containsKey(name))
                .toList();
        memory.stream()
                .filter(each -> each.size() == size && subjects.containsKey(each.subject()))
                .forEach(each -> bytes.put(each.subject(), each.bytesPerElement()));
    }

    static List<Table> of(List<Results.Entry> cells, List<Results.Memory> memory) {
        return groupBy(cells, cell -> List.of(cell.size(), cell.group())).stream()
                .map(own -> new Table(own, memory))
                .toList();
    }

    /** Returns the items that share a key, in the order in which the keys first come. */
    static <T> List<List<T>> groupBy(List<T> items, Function<T, ?> key) {
        Map<Object, List<T>> groups = new LinkedHashMap<>();
        items.forEach(item -> groups.computeIfAbsent(key.apply(item), unused -> new ArrayList<>())
                .add(item));
        return List.copyOf(groups.values());
    }

    /** Returns a line about the subjects that have no row, or nothing. */
    String remark() {
        return skipped.isEmpty()
                ? ""
                : "Skipped, as they would take quadratic time: " + String.join(", ", skipped) + ".\n";
    }

    String label(String subject) {
        return subjects.get(subject) == Role.REFERENCE ? "(" + subject + ")" : subject;
    }

    Optional<Double> bytes(String subject) {
        return Optional.ofNullable(bytes.get(subject));
    }

    /** Bytes are exact, so only those that print alike are tied. */
    String bytesMark(String subject) {
        List<String> ranked = bytesOf(role -> role != Role.REFERENCE).stream()
                .map(Figures::number)
                .toList();
        boolean wins = subjects.get(subject) != Role.REFERENCE
                && ranked.size() > 1
                && bytes(subject)
                        .map(Figures::number)
                        .filter(ranked.get(0)::equals)
                        .isPresent();
        return !wins ? "" : ranked.get(1).equals(ranked.get(0)) ? Column.TIED : Column.BEST;
    }

    List<Ratios> ratios() {
        List<Ratios> rows = new ArrayList<>();
        if (subjects.containsValue(Role.DEFAULT) && subjects.containsValue(Role.PEER)) {
            rows.add(ratios(
                    "best peer / default",
                    Column::lead,
                    bytesOf(role -> role == Role.PEER).stream().findFirst(),
                    bytesOf(role -> role == Role.DEFAULT).stream().findFirst()));
        }
        subjects.forEach((earlier, role) -> {
            if (role == Role.EARLIER) {
                String now = StringUtils.substringBefore(earlier, Results.AT);
                rows.add(ratios(earlier + " / now", column -> column.ratio(earlier, now), bytes(earlier), bytes(now)));
            }
        });
        return rows;
    }

    private Ratios ratios(
            String label, Function<Column, String> ratio, Optional<Double> above, Optional<Double> below) {
        String memory = above.flatMap(top -> below.map(bottom -> Figures.number(top / bottom)))
                .orElse("-");
        return new Ratios(
                label,
                Stream.concat(columns.stream().map(ratio), Stream.of(memory)).toList());
    }

    private List<Double> bytesOf(Predicate<Role> wanted) {
        return subjects.entrySet().stream()
                .filter(subject -> wanted.test(subject.getValue()))
                .flatMap(subject -> bytes(subject.getKey()).stream())
                .sorted()
                .toList();
    }
}
