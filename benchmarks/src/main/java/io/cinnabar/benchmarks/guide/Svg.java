package io.cinnabar.benchmarks.guide;

import java.util.List;

/** The parts of the manual's charts. They depend on no font or platform, so a test can compare them. */
final class Svg {
    static final List<String> COLOURS = List.of("#c0392b", "#0072b2", "#009e73", "#e69f00", "#8e44ad", "#555555");

    /**
     * A diamond, a square, two triangles and two crosses, each drawn from its centre, for readers who cannot tell the
     * colours apart.
     */
    static final List<String> MARKERS = List.of(
            "m-5 0l5-5l5 5l-5 5z",
            "m-4-4h8v8h-8z",
            "m0-5l5 9h-10z",
            "m0 5l5-9h-10z",
            "m-4-4l8 8m0-8l-8 8",
            "m-5 0h10m-5-5v10");

    private Svg() {}

    static String document(int height, List<String> parts) {
        return "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 680 " + height + "' width='680'"
                + " font-family='sans-serif' font-size='13'>\n<rect width='680' height='" + height
                + "' fill='white'/>\n" + String.join("\n", parts) + "\n</svg>\n";
    }

    static String path(String steps, String colour, int width) {
        return "<path d='" + steps + "' fill='none' stroke='" + colour + "' stroke-width='" + width + "'/>";
    }

    static String text(long x, long y, String anchor, String colour, String words) {
        return "<text x='" + x + "' y='" + y + "' text-anchor='" + anchor + "' fill='" + colour + "'>"
                + words.replace("&", "&amp;").replace("<", "&lt;") + "</text>";
    }
}
