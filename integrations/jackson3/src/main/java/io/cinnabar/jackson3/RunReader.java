package io.cinnabar.jackson3;

import io.cinnabar.forms.Runs;
import io.cinnabar.sets.PersistentIntSet;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.IntegerRange;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.node.IntNode;

/** Reads an item of an int set: an array as a run, and anything else as Jackson reads an {@code Integer}. */
final class RunReader extends ValueDeserializer<Object> {
    private final ValueDeserializer<?> members;

    /** Whether the field names the members' deserializer, which must then see each member of a run too. */
    private final boolean spellsOut;

    RunReader(ValueDeserializer<?> members, boolean spellsOut) {
        this.members = members;
        this.spellsOut = spellsOut;
    }

    @Override
    public @Nullable Object deserialize(JsonParser in, DeserializationContext context) {
        if (!in.hasToken(JsonToken.START_ARRAY)) {
            return members.deserialize(in, context);
        }
        List<Integer> ends = Arrays.asList(context.readValue(in, Integer[].class));
        if (ends.size() == 1 && context.isEnabled(DeserializationFeature.UNWRAP_SINGLE_VALUE_ARRAYS)) {
            return ends.get(0) == null ? null : readMember(ends.get(0), context);
        }
        if (ends.isEmpty() && context.isEnabled(DeserializationFeature.ACCEPT_EMPTY_ARRAY_AS_NULL_OBJECT)) {
            return null;
        }
        try {
            IntegerRange run = Runs.run(ends);
            return spellsOut ? Runs.spellOut(run, number -> readMember(number, context)) : run;
        } catch (IllegalArgumentException refusal) {
            throw ContainerReader.mismatch(context, context.constructType(PersistentIntSet.class), refusal);
        }
    }

    @Override
    public @Nullable Object deserializeWithType(JsonParser in, DeserializationContext context, TypeDeserializer ids) {
        return in.hasToken(JsonToken.START_ARRAY)
                ? deserialize(in, context)
                : members.deserializeWithType(in, context, ids);
    }

    @Override
    public @Nullable Object getNullValue(DeserializationContext context) {
        return members.getNullValue(context);
    }

    @Override
    public @Nullable Object getEmptyValue(DeserializationContext context) {
        return members.getEmptyValue(context);
    }

    private @Nullable Object readMember(int number, DeserializationContext context) {
        try (JsonParser alone = IntNode.valueOf(number).traverse(context)) {
            alone.nextToken();
            return members.deserialize(alone, context);
        }
    }
}
