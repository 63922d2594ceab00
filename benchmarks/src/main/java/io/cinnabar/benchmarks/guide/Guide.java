package io.cinnabar.benchmarks.guide;

import static java.util.Objects.requireNonNull;

import io.cinnabar.benchmarks.claims.Claim;
import io.cinnabar.benchmarks.claims.Claims;
import io.cinnabar.benchmarks.report.Figures;
import io.cinnabar.benchmarks.report.ResultSet;
import io.cinnabar.benchmarks.run.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    /** Returns the file of the {@link #mainPoints} as a later JDK measures them. */
    public Path laterJdkFile() {
        return root.resolve("docs/results-later-jdk.json");
    }

    /** Returns the points that the targets are set for. */
    public static List<Point> mainPoints() {
        return Targets.mainPoints();
    }

    /** Returns all that the manual shows. */
    public static List<Point> points() {
        return Stream.of(
                        Targets.points().stream(),
                        ClusterPage.all().stream().flatMap(page -> page.points().stream()),
                        Claims.all().stream().flatMap(claim -> claim.points().stream()),
                        Growth.points().stream())
                .flatMap(points -> points)
                .distinct()
                .toList();
    }

    /** Returns what each page and chart should hold. */
    public Map<Path, String> render(ResultSet results) throws IOException {
        ResultSet laterJdk = Files.exists(laterJdkFile()) ? ResultSet.read(laterJdkFile()) : new ResultSet(List.of());
        Map<Path, String> files = new TreeMap<>();
        Map<String, String> blocks = new HashMap<>(Map.of(
                "claims",
                claims(results),
                "targets",
                Targets.bySize(results, laterJdk),
                "keys",
                Targets.byKeys(results),
                "growth",
                Growth.table(results),
                "later-jdk",
                machine(laterJdk),
                "kinds",
                Targets.kinds(results),
                "headline",
                Targets.headline(results),
                "machine",
                machine(results)));
        for (ClusterPage page : ClusterPage.all()) {
            blocks.put(page.cluster(), page.markdown(results));
            files.put(root.resolve("docs/charts/" + page.cluster() + ".svg"), page.chart(results));
        }
        files.put(root.resolve("docs/charts/headline.svg"), Targets.chart(results));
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
