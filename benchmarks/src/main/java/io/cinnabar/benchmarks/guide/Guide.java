package io.cinnabar.benchmarks.guide;

import static java.util.Objects.requireNonNull;

import io.cinnabar.benchmarks.claims.Claim;
import io.cinnabar.benchmarks.claims.Claims;
import io.cinnabar.benchmarks.claims.NoDominance;
import io.cinnabar.benchmarks.replay.Recording;
import io.cinnabar.benchmarks.report.Figures;
import io.cinnabar.benchmarks.report.ResultSet;
import io.cinnabar.benchmarks.report.Results;
import io.cinnabar.benchmarks.run.Cell;
import io.cinnabar.benchmarks.run.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Fills the generated parts of the manual. Each stands between {@code <!-- generated: NAME -->} and {@code <!-- end
 * -->}.
 */
public record Guide(Path root) {
    private static final Pattern BLOCK =
            Pattern.compile("(<!-- generated: ([\\w-]+) -->\n).*?(<!-- end -->)", Pattern.DOTALL);

    public Path resultsFile() {
        return root.resolve("docs/results.json");
    }

    public Path laterJdkFile() {
        return root.resolve("docs/results-later-jdk.json");
    }

    /** Returns the points that are measured on a later JDK too. */
    public static List<Point> laterJdkPoints() {
        return PeerTables.laterJdk().points().toList();
    }

    /** Returns all that the manual shows of generated keys. */
    public static List<Point> points() {
        return Stream.of(
                        closePoints(),
                        new NoDominance().points().stream(),
                        ClusterPage.all().stream().flatMap(page -> page.points().stream()),
                        Growth.points().stream())
                .flatMap(points -> points)
                .distinct()
                .toList();
    }

    /** Returns the cells in which a small difference matters: those against peers, on recordings, and of the claims. */
    public static List<Cell> closeCells(List<Recording> recordings) {
        return Stream.concat(cells(true), recordings.stream().flatMap(recording -> Replay.cells(recording).stream()))
                .toList();
    }

    /** Returns the rest, for which one JVM a cell will do. */
    public static List<Cell> roughCells() {
        return cells(false).toList();
    }

    /** Returns the runs on recordings other than these, which cannot be measured again without their data. */
    public static List<Results> otherReplays(List<Results> runs, List<Recording> recordings) {
        return runs.stream()
                .filter(run -> Replay.isOne(run)
                        && recordings.stream()
                                .noneMatch(recording -> recording.description().equals(run.keys())))
                .toList();
    }

    /** A column is measured whole, in turns, so one close point makes all of it close. */
    private static Stream<Cell> cells(boolean close) {
        Set<List<Object>> columns =
                Point.cells(closePoints().toList()).stream().map(Cell::column).collect(Collectors.toSet());
        return Point.cells(points()).stream().filter(cell -> columns.contains(cell.column()) == close);
    }

    private static Stream<Point> closePoints() {
        return Stream.concat(
                PeerTables.all().values().stream().flatMap(RatioTable::points),
                Claims.all().stream()
                        .filter(claim -> !(claim instanceof NoDominance))
                        .flatMap(claim -> claim.points().stream()));
    }

    /** Returns what each page and chart should hold. */
    public Map<Path, String> render(ResultSet results) throws IOException {
        ResultSet laterJdk = Files.exists(laterJdkFile()) ? ResultSet.read(laterJdkFile()) : new ResultSet(List.of());
        Map<Path, String> files = new TreeMap<>();
        Map<String, String> blocks = new HashMap<>();
        PeerTables.all().forEach((name, table) -> blocks.put(name, table.markdown(results)));
        blocks.put("later-jdk", PeerTables.laterJdk().markdown(laterJdk) + "\n" + machine(laterJdk));
        blocks.put("replay-lists", Replay.table("lists", results));
        blocks.put("replay-int-sets", Replay.table("int-sets", results));
        blocks.put("headline", Headline.maps(results));
        blocks.put("headline-replays", Headline.replays(results));
        blocks.put("claims", claims(results));
        blocks.put("growth", Growth.table(results));
        blocks.put("machine", machine(results));
        for (ClusterPage page : ClusterPage.all()) {
            blocks.put(page.cluster(), page.markdown(results));
            files.put(root.resolve("docs/charts/" + page.cluster() + ".svg"), page.chart(results));
        }
        files.put(root.resolve("docs/charts/headline.svg"), Headline.chart(results));
        try (Stream<Path> manual = Files.list(root.resolve("docs"))) {
            for (Path page : Stream.concat(
                            Stream.of(root.resolve("README.md")),
                            manual.filter(file -> file.toString().endsWith(".md")))
                    .toList()) {
                files.put(
                        page,
                        BLOCK.matcher(Files.readString(page))
                                .replaceAll(block -> Matcher.quoteReplacement(block.group(1)
                                        + requireNonNull(
                                                blocks.get(block.group(2)),
                                                () -> page + " names an unknown block " + block.group(2))
                                        + block.group(3))));
            }
        }
        return files;
    }

    private static String machine(ResultSet results) {
        return results.runs().stream()
                .map(run -> "Measured on " + run.setting() + ".\n")
                .distinct()
                .collect(Collectors.joining());
    }

    private static String claims(ResultSet results) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Claim", "Verdict", "Ratios")));
        for (Claim claim : Claims.all()) {
            Claim.Finding finding = claim.judge(results);
            rows.add(List.of(
                    "`" + claim.id() + "`: " + claim.statement(),
                    "**" + finding.verdict() + "**",
                    String.join("<br>", finding.evidence())));
        }
        return Figures.markdown(rows);
    }
}
