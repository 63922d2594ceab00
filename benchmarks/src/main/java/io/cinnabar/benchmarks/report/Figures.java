package io.cinnabar.benchmarks.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes numbers for people. */
public final class Figures {
    private static final List<String> UNITS = List.of("ns", "us", "ms", "s");

    private Figures() {}

    /** Three digits, or all those before the point; a small fraction gets two. */
    public static String number(double value) {
        if (value > 0 && value < 0.095) {
            return new BigDecimal(value).round(new MathContext(2)).toPlainString();
        }

        return String.format(Locale.ROOT, value < 9.995 ? "%.2f" : value < 99.95 ? "%.1f" : "%,.0f", value);
    }

    public static String whole(double value) {
        return String.format(Locale.ROOT, "%,.0f", value);
    }

    /** Returns a time in the unit that suits it. */
    public static String time(double nanos) {
        int unit = unitOf(nanos);
        return number(nanos / Math.pow(1000, unit)) + " " + UNITS.get(unit);
    }

    static int unitOf(double nanos) {
        return (int) Math.max(0, Math.min(UNITS.size() - 1, Math.log10(nanos) / 3));
    }

    static String unit(int unit) {
        return UNITS.get(unit);
    }

    /** Returns a Markdown table, whose first row is its heading. */
    public static String markdown(List<List<String>> rows) {
        List<String> lines = new ArrayList<>(
                rows.stream().map(row -> "| " + String.join(" | ", row) + " |").toList());
        lines.add(1, "|---".repeat(rows.get(0).size()) + "|");
        return String.join("\n", lines) + "\n";
    }
}
