package io.cinnabar.benchmarks.claims;

import io.cinnabar.benchmarks.report.ResultSet;
import io.cinnabar.benchmarks.run.Point;
import java.util.List;

/** A statement, and the experiment that tests it. */
public interface Claim {
    /** A verdict, and the lines of figures behind it. */
    record Finding(Verdict verdict, List<String> evidence) {}

    String id();

    String statement();

    List<Point> points();

    Finding judge(ResultSet results);
}
