package io.cinnabar.benchmarks.report;

import io.cinnabar.benchmarks.model.Role;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The cells of one operation at one size, in one group: who wins, and how each is written. */
final class Column {
    static final String BEST = "*";
    static final String TIED = "=";
    static final String NOISY = "?";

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

    String operation() {
        return cells.get(0).operation();
    }

    String unit() {
        return Figures.unit(unit);
    }

    /** Returns what a time is that of. */
    String per() {
        return cells.stream()
                .filter(cell -> cell.time() != null)
                .findFirst()
                .orElse(cells.get(0))
                .unit();
    }

    Optional<Results.Entry> cell(String subject) {
        return cells.stream().filter(each -> each.subject().equals(subject)).findFirst();
    }

    Optional<Results.Time> time(String subject) {
        return cell(subject).map(Results.Entry::time);
    }

    /** Returns why a subject has no time. */
    String absence(String subject) {
        return cell(subject)
                .map(cell -> cell.failure() == null ? "skipped" : "failed")
                .orElse("-");
    }

    /** Returns a subject's time in the column's unit, with its margin and mark. */
    String text(String subject) {
        return time(subject)
                .map(time -> Figures.number(time.nanos() / Math.pow(1000, unit)) + " " + time.percent() + mark(subject))
                .orElse(absence(subject));
    }

    /** Returns a subject's mark, if it has one. A column has no winner while a noisy cell could be it. */
    String mark(String subject) {
        Results.Time time = time(subject).orElse(null);
        if (time != null && time.inconclusive()) {
            return NOISY;
        }
        if (time == null || ranked.size() < 2 || cell(subject).orElseThrow().role() == Role.REFERENCE) {
            return "";
        }
        List<Results.Time> contenders =
                ranked.stream().filter(ranked.get(0)::ties).toList();
        if (!contenders.contains(time) || contenders.stream().anyMatch(Results.Time::inconclusive)) {
            return "";
        }
        return contenders.size() > 1 ? TIED : BEST;
    }

    /** Returns the best peer's time over the default's. */
    String lead() {
        List<Results.Time> ours = timesOf(role -> role == Role.DEFAULT);
        List<Results.Time> peers = timesOf(role -> role == Role.PEER);
        return ours.isEmpty() || peers.isEmpty() ? "-" : peers.get(0).over(ours.get(0));
    }

    /** Returns one subject's time over another's. */
    String ratio(String above, String below) {
        return time(above).flatMap(top -> time(below).map(top::over)).orElse("-");
    }

    private List<Results.Time> timesOf(Predicate<Role> wanted) {
        return cells.stream()
                .filter(cell -> wanted.test(cell.role()))
                .flatMap(cell -> Stream.ofNullable(cell.time()))
                .sorted(Comparator.comparingDouble(Results.Time::nanos))
                .toList();
    }
}
