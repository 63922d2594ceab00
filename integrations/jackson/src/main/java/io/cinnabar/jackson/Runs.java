package io.cinnabar.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import io.cinnabar.sets.PersistentIntSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.IntegerRange;

/** The JSON of an int set: an array of members, in which {@code [first, last]} stands for a run of three or more. */
final class Runs {
    private Runs() {}

    static void write(PersistentIntSet set, JsonGenerator out) throws IOException {
        for (IntegerRange run : set.ranges()) {
            int first = run.getMinimum();
            int last = run.getMaximum();
            if ((long) last - first >= 2) {
                out.writeArray(new int[] {first, last}, 0, 2);
            } else {
                out.writeNumber(first);
                if (last != first) {
                    out.writeNumber(last);
                }
            }
        }
    }

    static PersistentIntSet read(List<JsonNode> items) {
        List<IntegerRange> runs = new ArrayList<>();
        for (JsonNode item : items) {
            boolean isRun = item.isArray() && item.size() == 2;
            JsonNode first = isRun ? item.get(0) : item;
            JsonNode last = isRun ? item.get(1) : item;
            if (!first.isInt() || !last.isInt() || first.intValue() > last.intValue()) {
                throw new Fault("expected an int, or [first, last] with first <= last, but found " + item)
                        .at(runs.size());
            }
            runs.add(IntegerRange.of(first.intValue(), last.intValue()));
        }
        return PersistentIntSet.ofRanges(runs);
    }
}
