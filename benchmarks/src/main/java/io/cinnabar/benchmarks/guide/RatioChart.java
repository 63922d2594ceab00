package io.cinnabar.benchmarks.guide;

import static io.cinnabar.benchmarks.guide.Svg.path;
import static io.cinnabar.benchmarks.guide.Svg.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Draws rows of ratios on a logarithmic axis, with the losses on a shaded ground. */
final class RatioChart {
    private static final int LEFT = 250;
    private static final int RIGHT = 660;
    private static final int TOP = 62;
    private static final int ROW = 20;

    record Mark(int series, double ratio) {}

    record Row(String label, List<Mark> marks) {}

    /** Spans whole powers of two, and at least one on either side of 1. */
    private record Axis(int low, int high) {
        static Axis over(List<Row> rows) {
            DoubleSummaryStatistics range = rows.stream()
                    .flatMap(row -> row.marks().stream())
                    .mapToDouble(mark -> log2(mark.ratio()))
                    .summaryStatistics();
            return new Axis(
                    (int) Math.floor(Math.min(-1, range.getMin())), (int) Math.ceil(Math.max(1, range.getMax())));
        }

        long place(double ratio) {
            return Math.round(LEFT + (RIGHT - LEFT) * (log2(ratio) - low) / (high - low));
        }

        private static double log2(double value) {
            return Math.log(value) / Math.log(2);
        }
    }

    private RatioChart() {}

    static String svg(List<String> series, List<Row> rows) {
        Axis axis = Axis.over(rows);
        int bottom = TOP + ROW * rows.size();
        long level = axis.place(1);
        List<String> parts = new ArrayList<>();
        parts.add(path("M" + LEFT + " " + TOP + "H" + level + "V" + bottom + "H" + LEFT + "z", "none", 0)
                .replace("fill='none'", "fill='#fbe9e7'"));
        parts.add(text(level - 8, TOP - 8, "end", "black", "slower"));
        parts.add(text(level + 8, TOP - 8, "start", "black", "Cinnabar is faster"));
        for (int power = axis.low(); power <= axis.high(); power++) {
            double ratio = Math.scalb(1.0, power);
            long at = axis.place(ratio);
            parts.add(path("M" + at + " " + TOP + "V" + bottom, power == 0 ? "black" : "#ddd", 1));
            String label = BigDecimal.valueOf(ratio).stripTrailingZeros().toPlainString();
            parts.add(text(at, bottom + 16, "middle", "#444", label));
        }
        parts.add(text((LEFT + RIGHT) / 2, bottom + 36, "middle", "black", "the best peer's time over Cinnabar's"));
        for (int i = 0; i < series.size(); i++) {
            parts.add(marker(i, 70 + 130L * i, 18));
            parts.add(text(82 + 130L * i, 22, "start", "black", series.get(i)));
        }
        for (int i = 0; i < rows.size(); i++) {
            int y = TOP + ROW * i + ROW / 2;
            parts.add(path("M" + LEFT + " " + y + "H" + RIGHT, "#eee", 1));
            parts.add(text(LEFT - 10, y + 4, "end", "black", rows.get(i).label()));
            rows.get(i).marks().forEach(mark -> parts.add(marker(mark.series(), axis.place(mark.ratio()), y)));
        }
        return Svg.document(bottom + 48, parts);
    }

    private static String marker(int series, long x, long y) {
        return path("M" + x + " " + y + Svg.MARKERS.get(series), Svg.COLOURS.get(series), 2);
    }
}
