package io.cinnabar.benchmarks.guide;

import io.cinnabar.benchmarks.model.Group;
import io.cinnabar.benchmarks.model.Operation;
import io.cinnabar.benchmarks.model.Role;
import io.cinnabar.benchmarks.replay.Recording;
import io.cinnabar.benchmarks.report.Figures;
import io.cinnabar.benchmarks.report.ResultSet;
import io.cinnabar.benchmarks.report.Results;
import io.cinnabar.benchmarks.run.Cell;
import io.cinnabar.benchmarks.run.Point;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A default's leads on one recording. The data is not in the project, so the manual shows whichever recordings its
 * results have.
 *
 * @param leads by operation
 * @param memory the lead in bytes
 */
record Replay(String cluster, String subject, String data, Map<String, Lead> leads, Optional<Lead> memory) {
    /** How a {@link Recording} describes itself. The group is its file's name, without extensions. */
    private static final Pattern DESCRIPTION = Pattern.compile("(?:edits|members in \\d+ sets) from (.[^.]*).*");

    /** Returns the cells of the default and of every peer. */
    static List<Cell> cells(Recording recording) {
        Group<?> group = recording.cluster().groups().get(0);
        String cluster = recording.cluster().name();
        return group.operations().stream()
                .filter(Operation::byDefault)
                .flatMap(operation -> group.subjects().stream()
                        .filter(subject -> subject.role() == Role.DEFAULT || subject.role() == Role.PEER)
                        .map(subject -> new Cell(cluster, group, subject, operation, recording.size(), recording)))
                .toList();
    }

    static boolean isOne(Results run) {
        return DESCRIPTION.matcher(run.keys()).matches();
    }

    static List<Replay> allIn(ResultSet results) {
        List<Replay> replays = new ArrayList<>();
        for (Results run : results.runs()) {
            Matcher description = DESCRIPTION.matcher(run.keys());
            if (description.matches()) {
                run.cells().stream()
                        .filter(cell -> cell.role() == Role.DEFAULT)
                        .findFirst()
                        .ifPresent(own -> replays.add(of(run, own.subject(), description.group(1))));
            }
        }
        return replays;
    }

    /** Returns the table of a cluster's recordings. */
    static String table(String cluster, ResultSet results) {
        List<Replay> replays = allIn(results).stream()
                .filter(replay -> replay.cluster().equals(cluster))
                .toList();
        List<String> operations = replays.stream()
                .flatMap(replay -> replay.leads().keySet().stream())
                .distinct()
                .toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(RatioTable.joined(List.of("Data"), operations, List.of(Point.BYTES)));
        for (Replay replay : replays) {
            rows.add(RatioTable.joined(
                    List.of(replay.data()),
                    operations.stream()
                            .map(name -> text(Optional.ofNullable(replay.leads().get(name))))
                            .toList(),
                    List.of(text(replay.memory()))));
        }
        return Figures.markdown(rows);
    }

    private static String text(Optional<Lead> lead) {
        return lead.map(Lead::toString).orElse("-");
    }

    private static Replay of(Results run, String subject, String data) {
        Map<String, Map<String, Results.Time>> columns = new LinkedHashMap<>();
        for (Results.Entry cell : run.cells()) {
            if (cell.time() != null) {
                columns.computeIfAbsent(cell.operation(), name -> new LinkedHashMap<>())
                        .put(cell.subject(), cell.time());
            }
        }
        Map<String, Lead> leads = new LinkedHashMap<>();
        columns.forEach((operation, times) -> lead(subject, times).ifPresent(lead -> leads.put(operation, lead)));
        Map<String, Results.Time> bytes = new LinkedHashMap<>();
        run.memory().forEach(memory -> bytes.put(memory.subject(), memory.asTime()));
        return new Replay(run.cluster(), subject, data, leads, lead(subject, bytes));
    }

    /** Takes the subject's figure out of the others. */
    private static Optional<Lead> lead(String subject, Map<String, Results.Time> figures) {
        return Optional.ofNullable(figures.remove(subject)).flatMap(ours -> Lead.overBest(ours, figures));
    }
}
