package io.cinnabar.benchmarks.report;

import io.cinnabar.benchmarks.model.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * What the page of a result set shows. Its script only draws this, so winners and ties are decided as in the text. The
 * names of these components are the keys that the script reads.
 */
record Page(@Nullable String conclusion, List<Section> sections) {
    /** The runs of one cluster, with the same keys and setting. */
    record Section(String title, String note, List<Part> parts) {}

    /** A group, with a table for each size. */
    record Part(String title, List<Sheet> sheets) {}

    record Sheet(int size, List<Heading> headings, List<Row> rows, List<Table.Ratios> ratios, String remark) {}

    record Heading(String operation, String per) {}

    /** It has a field for each heading, and then one for the bytes. */
    record Row(String label, Role role, List<Field> fields) {}

    /**
     * A figure.
     *
     * @param text what stands in the table
     * @param detail its margin, or why it failed
     */
    record Field(@Nullable Double value, double margin, String text, String detail, String mark) {}

    static Page of(ResultSet results) {
        return new Page(
                results.conclusion(),
                Table.groupBy(results.runs(), run -> List.of(run.cluster(), run.keys(), run.setting())).stream()
                        .map(Page::section)
                        .toList());
    }

    /** Of two figures for one cell, the later counts. */
    private static Section section(List<Results> runs) {
        Results first = runs.get(0);
        List<Results.Entry> cells = Table.groupBy(
                        runs.stream().flatMap(run -> run.cells().stream()).toList(),
                        cell -> List.of(cell.subject(), cell.operation(), cell.size()))
                .stream()
                .map(same -> same.get(same.size() - 1))
                .toList();
        List<Table> tables = Table.of(
                cells, runs.stream().flatMap(run -> run.memory().stream()).toList());
        String when = runs.stream()
                .map(run -> run.effort() + " run of " + StringUtils.left(run.started(), 10)
                        + (run.complete() ? "" : ", which ended early"))
                .distinct()
                .collect(Collectors.joining("; "));
        return new Section(
                first.cluster() + ": " + first.keys(),
                first.setting() + "; " + when,
                Table.groupBy(tables, table -> table.group).stream()
                        .map(same -> new Part(
                                same.get(0).group,
                                same.stream()
                                        .sorted(Comparator.comparingInt(table -> table.size))
                                        .map(Page::sheet)
                                        .toList()))
                        .toList());
    }

    private static Sheet sheet(Table table) {
        return new Sheet(
                table.size,
                table.columns.stream()
                        .map(column -> new Heading(column.operation(), column.per()))
                        .toList(),
                table.subjects.entrySet().stream()
                        .map(subject -> row(table, subject.getKey(), subject.getValue()))
                        .toList(),
                table.ratios(),
                table.remark());
    }

    private static Row row(Table table, String subject, Role role) {
        List<Field> fields = new ArrayList<>();
        for (Column column : table.columns) {
            String failure = column.cell(subject).map(Results.Entry::failure).orElse("");
            fields.add(column.time(subject)
                    .map(time -> new Field(
                            time.nanos(),
                            time.margin(),
                            Figures.time(time.nanos()),
                            time.percent(),
                            column.mark(subject)))
                    .orElse(new Field(null, 0, column.absence(subject), failure, "")));
        }
        Optional<Double> bytes = table.bytes(subject);
        fields.add(
                new Field(bytes.orElse(null), 0, bytes.map(Figures::number).orElse("-"), "", table.bytesMark(subject)));
        return new Row(table.label(subject), role, fields);
    }
}
