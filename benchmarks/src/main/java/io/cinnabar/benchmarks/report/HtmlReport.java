package io.cinnabar.benchmarks.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes results as one page that needs no network. The page's script reads them as JSON, and never as markup. */
public final class HtmlReport {
    private static final String CHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

    private HtmlReport() {}

    public static String render(ResultSet results) {
        Map<String, String> parts = Map.of(
                "CHARTS",
                resource(CHARTS),
                "SCRIPT",
                resource("report.js"),
                "RESULTS",
                new ObjectMapper().valueToTree(Page.of(results)).toString().replace("<", "\\u003c"));
        return Pattern.compile("@([A-Z]+)@")
                .matcher(resource("report.html"))
                .replaceAll(name -> Matcher.quoteReplacement(requireNonNull(parts.get(name.group(1)))));
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
