package io.cinnabar.benchmarks.report;

import io.cinnabar.benchmarks.model.Role;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The cells of one operation at one size, in one group: who wins, and how each is written. */
final class Column {
    private static final List<String> UNITS = List.of("ns", "us", "ms", "s");

    private final List<Results.Entry> cells;

    /** The times that can win, fastest first. */
    private final List<Results.Time> ranked;

    private final int unit;

    Column(List<Results.Entry> cells) {
        this.cells = cells;
        this.ranked = timesOf(role -> role != Role.REFERENCE);
        double fastest = timesOf(role -> true).stream()
                .mapToDouble(Results.Time::nanos)
                .findFirst()
                .orElse(1);
        this.unit = (int) Math.max(0, Math.min(UNITS.size() - 1, Math.log10(fastest) / 3));
    }

    String unit() {
        return UNITS.get(unit);
    }

    /** Returns a subject's cell, which ends in its mark or a space. */
    String text(String subject) {
        Results.Entry cell = cells.stream()
                .filter(each -> each.subject().equals(subject))
                .findFirst()
                .orElse(null);
        if (cell == null) {
            return "- ";
        }
        Results.Time time = cell.time();
        if (time == null) {
            return cell.failure() == null ? "skipped " : "failed ";
        }
        long percent = (long) Math.ceil(100 * time.margin() / time.nanos());
        return number(time.nanos() / Math.pow(1000, unit)) + " ±" + percent + "%"
                + (cell.role() == Role.REFERENCE ? " " : mark(time));
    }

    /** Returns the best peer's time over the default's, marked if they tie. */
    String lead() {
        List<Results.Time> ours = timesOf(role -> role == Role.DEFAULT);
        List<Results.Time> peers = timesOf(role -> role == Role.PEER);
        if (ours.isEmpty() || peers.isEmpty()) {
            return "- ";
        }
        return number(peers.get(0).nanos() / ours.get(0).nanos())
                + (peers.get(0).ties(ours.get(0)) ? "=" : " ");
    }

    /** Three digits, or all those before the point. */
    static String number(double value) {
        return String.format(Locale.ROOT, value < 9.995 ? "%.2f" : value < 99.95 ? "%.1f" : "%,.0f", value);
    }

    private String mark(Results.Time time) {
        if (ranked.size() < 2 || !time.ties(ranked.get(0))) {
            return " ";
        }
        return ranked.stream().filter(ranked.get(0)::ties).count() > 1 ? "=" : "*";
    }

    private List<Results.Time> timesOf(Predicate<Role> wanted) {
        return cells.stream()
                .filter(cell -> wanted.test(cell.role()))
                .flatMap(cell -> Stream.ofNullable(cell.time()))
                .sorted(Comparator.comparingDouble(Results.Time::nanos))
                .toList();
    }
}
