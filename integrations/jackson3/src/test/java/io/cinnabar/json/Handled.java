package io.cinnabar.json;

import io.cinnabar.arrays.Array2d;
import io.cinnabar.arrays.Grid;
import io.cinnabar.lists.ConsList;
import io.cinnabar.maps.MultiMap;
import java.util.List;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.util.StdConverter;
import tools.jackson.dataformat.xml.annotation.JacksonXmlElementWrapper;
import tools.jackson.dataformat.xml.annotation.JacksonXmlProperty;

/** Fields with the annotations whose package differs between the versions of Jackson. */
final class Handled {
    private Handled() {}

    static class ContentUsing<T> {
        @JsonDeserialize(contentUsing = AddTen.class)
        @JsonSerialize(contentUsing = Tagged.class)
        public T v;
    }

    static class ReadContentUsing<T> {
        @JsonDeserialize(contentUsing = AddTen.class)
        public T v;
    }

    static class KeyUsing<T> {
        @JsonDeserialize(keyUsing = LongerKey.class)
        @JsonSerialize(keyUsing = TaggedKey.class)
        public T v;
    }

    static class ContentConverter<T> {
        @JsonDeserialize(contentConverter = Length.class)
        @JsonSerialize(contentConverter = Described.class)
        public T v;
    }

    static class ContentAs<T> {
        @JsonDeserialize(contentAs = Long.class)
        public T v;
    }

    static class NullsUsing<T> {
        @JsonSerialize(nullsUsing = Tagged.class)
        public T v;
    }

    static class StaticTyping<T> {
        @JsonSerialize(typing = JsonSerialize.Typing.STATIC)
        public T v;
    }

    static class Unwrapped<T> {
        @JacksonXmlElementWrapper(useWrapping = false)
        public T v;
    }

    static class Wrapped<T> {
        @JacksonXmlElementWrapper(localName = "v")
        @JacksonXmlProperty(localName = "each")
        public T v;
    }

    static class As {
        @JsonDeserialize(as = ConsList.class)
        public List<Long> list;

        @JsonDeserialize(as = Array2d.class)
        public Grid<Long> grid;

        @JsonDeserialize(keyAs = Long.class)
        public MultiMap<Number, Long> groups;
    }

    static class AddTen extends ValueDeserializer<Object> {
        @Override
        public Object deserialize(JsonParser in, DeserializationContext context) {
            return context.readValue(in, Integer.class) + 10;
        }
    }

    static class Tagged extends ValueSerializer<Object> {
        @Override
        public void serialize(Object value, JsonGenerator out, SerializationContext context) {
            out.writeString("#" + Kind.describe(value, true));
        }
    }

    static class LongerKey extends KeyDeserializer {
        @Override
        public Object deserializeKey(String key, DeserializationContext context) {
            return key + "!";
        }
    }

    static class TaggedKey extends ValueSerializer<Object> {
        @Override
        public void serialize(Object key, JsonGenerator out, SerializationContext context) {
            out.writeName("k" + key);
        }
    }

    static class Length extends StdConverter<String, Integer> {
        @Override
        public Integer convert(String text) {
            return text.chars().sum();
        }
    }

    static class Described extends StdConverter<Object, String> {
        @Override
        public String convert(Object value) {
            return Kind.describe(value, true);
        }
    }
}
