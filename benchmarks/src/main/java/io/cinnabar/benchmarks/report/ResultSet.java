package io.cinnabar.benchmarks.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.cinnabar.benchmarks.model.UsageException;
import io.cinnabar.benchmarks.run.Point;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The contents of a results file. The names of these components are the keys of its JSON form.
 *
 * @param conclusion the advice or the verdicts, if the command gave any
 */
public record ResultSet(
        int formatVersion, List<Results> runs, @Nullable String conclusion) {
    public static final int FORMAT_VERSION = 1;

    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

    public ResultSet {
        runs = List.copyOf(requireNonNull(runs, "runs is missing"));
    }

    public ResultSet(List<Results> runs) {
        this(FORMAT_VERSION, runs, null);
    }

    public ResultSet concluding(@Nullable String text) {
        return new ResultSet(formatVersion, runs, text);
    }

    /** Reads a file, or throws a {@link UsageException} that says what is wrong with it. */
    public static ResultSet read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            JsonNode tree = JSON.readTree(in);
            if (!tree.path("formatVersion").isInt() || !tree.has("runs")) {
                throw new UsageException(file + " is not a results file: "
                        + (tree.isMissingNode() ? "it is empty" : "it has no formatVersion and runs")
                        + "; make one with --json");
            }
            if (tree.get("formatVersion").asInt() != FORMAT_VERSION) {
                throw new UsageException(file + " has format version " + tree.get("formatVersion")
                        + ", and this release reads version " + FORMAT_VERSION);
            }
            return JSON.treeToValue(tree, ResultSet.class);
        } catch (JsonMappingException e) {
            throw new UsageException(file + " is damaged at "
                    + e.getPath().stream()
                            .map(step -> step.getFieldName() == null
                                    ? "[" + step.getIndex() + "]"
                                    : "." + step.getFieldName())
                            .collect(Collectors.joining("", "$", ""))
                    + ": "
                    + (e.getCause() == null
                            ? e.getOriginalMessage()
                            : e.getCause().getMessage()));
        } catch (JsonProcessingException e) {
            throw new UsageException(file + " is truncated, or is not JSON"
                    + (e.getLocation() == null
                            ? ""
                            : " (line " + e.getLocation().getLineNr() + ")"));
        } catch (IOException e) {
            throw UsageException.ofFile("cannot read " + file, e);
        }
    }

    /** Returns the JSON, with a line for each cell. */
    public String toJson() {
        try {
            return JSON.writeValueAsString(this).replaceAll("\\{\"(cluster|group|subject)\":", "\n$0") + "\n";
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Returns whether a point was attempted, even if it was skipped. */
    public boolean has(Point point) {
        return point.isBytes() ? find(point).isPresent() : entries(point).anyMatch(cell -> cell.failure() == null);
    }

    /** Returns a point's figure, which may be bytes. */
    public Optional<Results.Time> find(Point point) {
        return point.isBytes()
                ? runsOf(point)
                        .flatMap(run -> run.memory().stream())
                        .filter(memory -> memory.subject().equals(point.subject()) && memory.size() == point.size())
                        .findFirst()
                        .map(Results.Memory::asTime)
                : entries(point).flatMap(cell -> Stream.ofNullable(cell.time())).findFirst();
    }

    private Stream<Results.Entry> entries(Point point) {
        return runsOf(point)
                .flatMap(run -> run.cells().stream())
                .filter(cell -> cell.subject().equals(point.subject())
                        && cell.operation().equals(point.operation())
                        && cell.size() == point.size());
    }

    private Stream<Results> runsOf(Point point) {
        return runs.stream()
                .filter(run -> run.cluster().equals(point.cluster())
                        && run.keys().equals(point.keys().description()));
    }
}
