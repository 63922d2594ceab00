package io.cinnabar.benchmarks.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Writes results as plain text: for each size and group, a table of subjects by operations. */
public final class Tables {
    private Tables() {}

    public static String render(Results results) {
        StringBuilder text = new StringBuilder();
        Table.of(results.cells(), results.memory())
                .forEach(table -> text.append(table(table, results.keys())).append('\n'));
        text.append("Lower is better. * fastest or smallest; = tied with it, within the noise; ± the margin.\n");
        if (results.cells().stream()
                .anyMatch(cell -> cell.time() != null && cell.time().inconclusive())) {
            text.append("? inconclusive: it is too noisy to rank. Quiet the machine, or try --thorough.\n");
        }
        if (text.indexOf("\n(") >= 0) {
            text.append(
                    "(Parentheses): for scale, and not ranked. It is copied wherever an old version must be kept.\n");
        }
        if (text.indexOf(" skipped ") >= 0) {
            text.append("skipped: it would take quadratic time.\n");
        }
        text.append("A ")
                .append(results.effort())
                .append(" run on ")
                .append(results.setting())
                .append(".\n");
        return text.append(results.complete() ? "" : "The run ended early: these are the cells that it measured.\n")
                .toString();
    }

    private static String table(Table table, String keys) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("", table.columns.stream().map(Column::operation), "bytes"));
        rows.add(row(
                "",
                table.columns.stream()
                        .map(column -> column.unit() + "/" + StringUtils.substringAfter(column.per(), ' ')),
                "/element"));
        for (String subject : table.subjects.keySet()) {
            rows.add(row(
                    table.label(subject),
                    table.columns.stream().map(column -> column.text(subject)),
                    table.bytes(subject).map(Figures::number).orElse("-") + table.bytesMark(subject)));
        }
        for (Table.Ratios ratios : table.ratios()) {
            rows.add(Stream.concat(
                            Stream.of(ratios.label()), ratios.figures().stream().map(Tables::padded))
                    .toList());
        }
        return String.format(Locale.ROOT, "%s of %,d %s\n", table.group, table.size, keys)
                + (table.subjects.isEmpty() ? "" : aligned(rows))
                + table.remark();
    }

    private static List<String> row(String label, Stream<String> cells, String last) {
        return Stream.concat(
                        Stream.of(label), Stream.concat(cells, Stream.of(last)).map(Tables::padded))
                .toList();
    }

    /** Returns a cell that ends in its mark or a space, so that the digits line up. */
    static String padded(String cell) {
        return cell.matches(".*[*=?]") ? cell : cell + " ";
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
}
