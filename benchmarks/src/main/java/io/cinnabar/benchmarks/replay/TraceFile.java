package io.cinnabar.benchmarks.replay;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.cinnabar.benchmarks.model.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Reads an editing trace: JSON with {@code startContent}, {@code endContent} and {@code txns[].patches[]}. */
final class TraceFile {
    private static final String FORMS =
            "; replay takes an editing trace (JSON with txns and endContent, gzipped or not),"
                    + " or a zip or folder of files that each list ints";

    private final Path path;
    private final IntStream.Builder patches = IntStream.builder();
    private final IntStream.Builder typed = IntStream.builder();
    private long edits;

    private TraceFile(Path path) {
        this.path = path;
    }

    static Trace read(InputStream in, Path path, String name) throws IOException {
        return new TraceFile(path).read(in, name);
    }

    private Trace read(InputStream in, String name) throws IOException {
        Map<String, JsonNode> fields = new HashMap<>();
        boolean hasTransactions = false;
        try (JsonParser json = new ObjectMapper().createParser(in)) {
            if (!startsObject(json)) {
                throw new UsageException(path + " is neither JSON nor a zip" + FORMS);
            }
            for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
                if (json.nextToken() == JsonToken.START_ARRAY && field.equals("txns")) {
                    hasTransactions = true;
                    for (int number = 0; json.nextToken() != JsonToken.END_ARRAY; number++) {
                        add(json.readValueAsTree(), number);
                    }
                } else if (json.currentToken() != JsonToken.VALUE_NULL) {
                    fields.put(field, json.readValueAsTree());
                }
            }
        } catch (JsonProcessingException e) {
            throw new UsageException(path + " is truncated, or is not valid JSON"
                    + (e.getLocation() == null
                            ? ""
                            : " (line " + e.getLocation().getLineNr() + ", column "
                                    + e.getLocation().getColumnNr() + ")"));
        }
        JsonNode end = fields.get("endContent");
        JsonNode start = fields.get("startContent");
        if (!hasTransactions || end == null || !end.isTextual()) {
            throw new UsageException(path + " has no " + (hasTransactions ? "endContent" : "txns") + FORMS);
        }
        if (fields.containsKey("numAgents")) {
            throw new UsageException(
                    path + " is a concurrent trace, whose edits do not apply in order; use a sequential one");
        }
        if (edits == 0) {
            throw new UsageException(path + " has no edits");
        }
        Trace trace = new Trace(
                name,
                (start == null ? "" : start.asText()).codePoints().toArray(),
                end.asText().codePoints().toArray(),
                patches.build().toArray(),
                typed.build().toArray());
        verify(trace);
        return trace;
    }

    private static boolean startsObject(JsonParser json) throws IOException {
        try {
            return json.nextToken() == JsonToken.START_OBJECT;
        } catch (JsonProcessingException e) {
            return false;
        }
    }

    private void add(@Nullable JsonNode transaction, int number) {
        if (transaction == null || !transaction.path("patches").isArray()) {
            throw new UsageException(path + " has no patches in txns[" + number + "]");
        }
        for (JsonNode patch : transaction.path("patches")) {
            if (!isCount(patch.path(0))
                    || !isCount(patch.path(1))
                    || !patch.path(2).isTextual()) {
                throw new UsageException(path + " has the patch " + StringUtils.abbreviate(patch.toString(), 60)
                        + " in txns[" + number + "]; a patch is [position, number deleted, inserted text]");
            }
            int[] text = patch.path(2).asText().codePoints().toArray();
            patches.add(patch.path(0).asInt()).add(patch.path(1).asInt()).add(text.length);
            IntStream.of(text).forEach(typed);
            edits += patch.path(1).asLong() + text.length;
            if (edits > Trace.MAX_EDITS) {
                throw new UsageException(String.format(
                        Locale.ROOT,
                        "%s inserts and deletes more characters than the limit of %,d",
                        path,
                        Trace.MAX_EDITS));
            }
        }
    }

    private static boolean isCount(JsonNode number) {
        return number.isInt() && number.asInt() >= 0;
    }

    /** Plays the trace on a gap buffer, so that a faulty file is not blamed on a list. */
    private void verify(Trace trace) {
        int[] text = Arrays.copyOf(trace.start, trace.start.length + trace.typed.length);
        int gap = trace.start.length;
        int rest = text.length;
        for (int i = 0, next = 0; i < trace.patches.length; i += 3) {
            int at = trace.patches[i];
            int length = gap + text.length - rest;
            if ((long) at + trace.patches[i + 1] > length) {
                throw new UsageException(path + " is inconsistent: patch " + (i / 3 + 1) + " deletes "
                        + trace.patches[i + 1] + " at " + at + ", in a text of " + length + " code points");
            }
            if (at < gap) {
                System.arraycopy(text, at, text, rest - (gap - at), gap - at);
            } else {
                System.arraycopy(text, rest, text, gap, at - gap);
            }
            rest += at - gap + trace.patches[i + 1];
            System.arraycopy(trace.typed, next, text, at, trace.patches[i + 2]);
            next += trace.patches[i + 2];
            gap = at + trace.patches[i + 2];
        }
        System.arraycopy(text, rest, text, gap, text.length - rest);
        int differs = Arrays.mismatch(Arrays.copyOf(text, gap + text.length - rest), trace.end);
        if (differs >= 0) {
            throw new UsageException(path + " is inconsistent: its patches give a text that differs from endContent at"
                    + " code point " + differs + "; positions must count code points");
        }
    }
}
