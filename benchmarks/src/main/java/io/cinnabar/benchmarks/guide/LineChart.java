package io.cinnabar.benchmarks.guide;

import static io.cinnabar.benchmarks.guide.Svg.COLOURS;
import static io.cinnabar.benchmarks.guide.Svg.MARKERS;
import static io.cinnabar.benchmarks.guide.Svg.path;
import static io.cinnabar.benchmarks.guide.Svg.text;

import io.cinnabar.benchmarks.report.Figures;
import io.cinnabar.benchmarks.report.ResultSet;
import io.cinnabar.benchmarks.report.Results;
import io.cinnabar.benchmarks.run.Point;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** Draws time against size, on two logarithmic axes with error bars. */
final class LineChart {
    private static final List<String> DASHES = List.of("none", "8 4", "2 3", "10 3 2 3", "4 4", "14 4");

    private static final int LEFT = 70;
    private static final int RIGHT = 460;
    private static final int TOP = 40;
    private static final int BOTTOM = 290;

    record Line(String name, String unit, SortedMap<Integer, Results.Time> times) {
        static Line of(Point point, int[] sizes, ResultSet results) {
            SortedMap<Integer, Results.Time> times = new TreeMap<>();
            for (int size : sizes) {
                results.find(new Point(point.cluster(), point.subject(), point.operation(), size, point.keys()))
                        .ifPresent(time -> times.put(size, time));
            }
            return new Line(point.subject(), point.unit(), times);
        }
    }

    /** Spans whole powers of ten. */
    private record Axis(int low, int high, int start, int end) {
        static Axis over(DoubleStream values, int start, int end) {
            DoubleSummaryStatistics range = values.map(Math::log10).summaryStatistics();
            int low = range.getCount() == 0 ? 0 : (int) Math.floor(range.getMin());
            return new Axis(low, Math.max(low + 1, (int) Math.ceil(range.getMax())), start, end);
        }

        long place(double value) {
            return Math.round(start
                    + (end - start)
                            * Math.min(
                                    1,
                                    Math.max(
                                            0, (Math.log10(Math.max(value, Double.MIN_NORMAL)) - low) / (high - low))));
        }
    }

    private LineChart() {}

    static String svg(String title, List<Line> lines) {
        Axis x = Axis.over(
                lines.stream().flatMap(line -> line.times().keySet().stream()).mapToDouble(size -> size), LEFT, RIGHT);
        Axis y = Axis.over(
                lines.stream().flatMap(line -> line.times().values().stream()).mapToDouble(Results.Time::nanos),
                BOTTOM,
                TOP);
        List<String> parts = new ArrayList<>(List.of(
                text(
                        LEFT,
                        22,
                        "start",
                        "black",
                        title + ", time of " + lines.get(0).unit() + " (lower is better)"),
                text((LEFT + RIGHT) / 2, 330, "middle", "black", "elements")));
        for (int power = x.low(); power <= x.high(); power++) {
            long at = x.place(Math.pow(10, power));
            parts.add(path("M" + at + " " + TOP + "V" + BOTTOM, "#ddd", 1));
            parts.add(text(at, BOTTOM + 18, "middle", "#444", Figures.whole(Math.pow(10, power))));
        }
        for (int power = y.low(); power <= y.high(); power++) {
            long at = y.place(Math.pow(10, power));
            parts.add(path("M" + LEFT + " " + at + "H" + RIGHT, "#ddd", 1));
            parts.add(text(
                    LEFT - 8,
                    at + 4,
                    "end",
                    "#444",
                    Figures.time(Math.pow(10, power)).replaceFirst("\\.0+ ", " ")));
        }
        for (int i = 0; i < lines.size(); i++) {
            parts.addAll(draw(lines.get(i), i, x, y));
        }
        return Svg.document(340, parts);
    }

    /** Returns a line with its margins, its markers and its entry in the legend. */
    private static List<String> draw(Line line, int number, Axis x, Axis y) {
        String colour = COLOURS.get(number);
        long legend = TOP + 6 + 22L * number;
        List<String> parts = new ArrayList<>();
        StringJoiner through = new StringJoiner("L", "M", "").setEmptyValue("");
        StringBuilder markers = new StringBuilder("M" + (RIGHT + 50) + " " + legend + MARKERS.get(number));
        line.times().forEach((size, time) -> {
            String at = x.place(size) + " " + y.place(time.nanos());
            through.add(at);
            markers.append('M').append(at).append(MARKERS.get(number));
            parts.add(path(
                    "M" + x.place(size) + " " + y.place(time.nanos() - time.margin()) + "V"
                            + y.place(time.nanos() + time.margin()),
                    colour,
                    1));
        });
        parts.add(path(through + "M" + (RIGHT + 24) + " " + legend + "h52", colour, 2)
                .replace("/>", " stroke-dasharray='" + DASHES.get(number) + "'/>"));
        parts.add(path(markers.toString(), colour, 2).replace("fill='none'", "fill='white'"));
        parts.add(text(RIGHT + 84, legend + 4, "start", "black", line.name()));
        return parts;
    }
}
