package io.cinnabar.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.node.IntNode;
import io.cinnabar.forms.Runs;
import io.cinnabar.sets.PersistentIntSet;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.IntegerRange;
import org.jspecify.annotations.Nullable;

/** Reads an item of an int set: an array as a run, and anything else as Jackson reads an {@code Integer}. */
final class RunReader extends JsonDeserializer<Object> {
    private final JsonDeserializer<?> members;

    /** Whether the field names the members' deserializer, which must then see each member of a run too. */
    private final boolean spellsOut;

    RunReader(JsonDeserializer<?> members, boolean spellsOut) {
        this.members = members;
        this.spellsOut = spellsOut;
    }

    @Override
    public @Nullable Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
        if (!in.hasToken(JsonToken.START_ARRAY)) {
            return members.deserialize(in, context);
        }
        List<Integer> ends = Arrays.asList(context.readValue(in, Integer[].class));
        if (ends.size() == 1 && context.isEnabled(DeserializationFeature.UNWRAP_SINGLE_VALUE_ARRAYS)) {
            return ends.get(0) == null ? null : readMember(ends.get(0), in, context);
        }
        if (ends.isEmpty() && context.isEnabled(DeserializationFeature.ACCEPT_EMPTY_ARRAY_AS_NULL_OBJECT)) {
            return null;
        }
        try {
            IntegerRange run = Runs.run(ends);
            return spellsOut ? Runs.spellOut(run, number -> readMember(number, in, context)) : run;
        } catch (IllegalArgumentException refusal) {
            throw ContainerReader.mismatch(context, context.constructType(PersistentIntSet.class), refusal);
        }
    }

    @Override
    public @Nullable Object deserializeWithType(JsonParser in, DeserializationContext context, TypeDeserializer ids)
            throws IOException {
        return in.hasToken(JsonToken.START_ARRAY)
                ? deserialize(in, context)
                : members.deserializeWithType(in, context, ids);
    }

    @Override
    public @Nullable Object getNullValue(DeserializationContext context) throws JsonMappingException {
        return members.getNullValue(context);
    }

    @Override
    public @Nullable Object getEmptyValue(DeserializationContext context) throws JsonMappingException {
        return members.getEmptyValue(context);
    }

    private @Nullable Object readMember(int number, JsonParser in, DeserializationContext context) throws IOException {
        try (JsonParser alone = IntNode.valueOf(number).traverse(in.getCodec())) {
            alone.nextToken();
            return members.deserialize(alone, context);
        }
    }
}
