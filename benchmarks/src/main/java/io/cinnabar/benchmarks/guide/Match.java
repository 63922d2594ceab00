package io.cinnabar.benchmarks.guide;

import io.cinnabar.benchmarks.report.ResultSet;
import io.cinnabar.benchmarks.report.Results;
import io.cinnabar.benchmarks.run.Point;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One figure of one of Cinnabar's containers, and the peers that it is held against. */
record Match(Point own, List<String> peers) {
    Stream<Point> points() {
        return Stream.concat(Stream.of(own), peers.stream().map(own::of));
    }

    /** Returns nothing if it was not measured, or every peer was skipped. */
    Optional<Lead> lead(ResultSet results) {
        Map<String, Results.Time> times = new LinkedHashMap<>();
        peers.forEach(peer -> results.find(own.of(peer)).ifPresent(time -> times.put(peer, time)));
        return results.find(own).flatMap(ours -> Lead.overBest(ours, times));
    }

    String text(ResultSet results) {
        return lead(results).map(Lead::toString).orElse("-");
    }
}
