package io.cinnabar.benchmarks.cli;

import io.cinnabar.benchmarks.claims.Claim;
import io.cinnabar.benchmarks.claims.Claims;
import io.cinnabar.benchmarks.model.Names;
import io.cinnabar.benchmarks.report.ResultSet;
import io.cinnabar.benchmarks.run.Effort;
import io.cinnabar.benchmarks.run.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Tests Mercury's claims on this machine. */
@Command(
        name = "claims",
        description = "Test what Mercury says of its representations. One claim takes under a minute, except"
                + " no-dominance; all take about a quarter of an hour.")
final class ClaimsCommand implements Callable<Integer> {
    @Parameters(paramLabel = "ID", description = "Claims that 'bench list' names. Default: all.")
    List<String> ids = new ArrayList<>();

    @Mixin
    RunOptions runOptions = new RunOptions();

    @Override
    public Integer call() throws InterruptedException {
        List<Claim> claims = ids.isEmpty()
                ? Claims.all()
                : ids.stream()
                        .map(id -> Names.find("claim", id, Claims.all(), Claim::id))
                        .distinct()
                        .toList();
        return runOptions.conclude(
                Point.cells(claims.stream()
                        .flatMap(claim -> claim.points().stream())
                        .toList()),
                Effort.QUICK,
                List.of(),
                results -> render(claims, new ResultSet(results)));
    }

    private static String render(List<Claim> claims, ResultSet results) {
        StringBuilder text = new StringBuilder();
        for (Claim claim : claims) {
            Claim.Finding finding = claim.judge(results);
            text.append(claim.id())
                    .append(": ")
                    .append(finding.verdict())
                    .append("\n  ")
                    .append(claim.statement())
                    .append('\n');
            finding.evidence().forEach(line -> text.append("    ").append(line).append('\n'));
        }
        return text + "\nEach figure is a ratio of costs; = marks a tie, and ? a noisy one. On "
                + results.runs().get(0).setting() + ".\n";
    }
}
