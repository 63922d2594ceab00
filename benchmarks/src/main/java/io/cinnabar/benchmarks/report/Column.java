package io.cinnabar.benchmarks.report;

import io.cinnabar.benchmarks.model.Role;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The cells of one operation at one size, in one group: who wins, and how each is written. */
final class Column {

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
        this.unit = Figures.unitOf(fastest);
    }

    String unit() {
        return Figures.unit(unit);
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
        return Figures.number(time.nanos() / Math.pow(1000, unit)) + " ±" + percent + "%"
                + (cell.role() == Role.REFERENCE ? " " : mark(time));
    }

    /** Returns the best peer's time over the default's, marked if they tie. */
    String lead() {
        List<Results.Time> ours = timesOf(role -> role == Role.DEFAULT);
        List<Results.Time> peers = timesOf(role -> role == Role.PEER);
        if (ours.isEmpty() || peers.isEmpty()) {
            return "- ";
        }
        return Figures.number(peers.get(0).nanos() / ours.get(0).nanos())
                + (peers.get(0).ties(ours.get(0)) ? "=" : " ");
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
