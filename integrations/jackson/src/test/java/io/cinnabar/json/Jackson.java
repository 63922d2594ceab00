package io.cinnabar.json;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.MapperBuilder;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import com.fasterxml.jackson.databind.jsontype.PolymorphicTypeValidator;
import com.fasterxml.jackson.databind.ser.impl.SimpleBeanPropertyFilter;
import com.fasterxml.jackson.databind.ser.impl.SimpleFilterProvider;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.OutputStream;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A mapper of Jackson 2, as the tests that both versions share see it. */
record Jackson(ObjectMapper mapper) {
    static final Class<? extends Exception> MAPPING_ERROR = JsonMappingException.class;

    static Jackson of(Format format) {
        return new Jackson(builder(format).build());
    }

    static List<Enum<?>> features() {
        return Stream.<Enum<?>[]>of(
                        DeserializationFeature.values(), SerializationFeature.values(), MapperFeature.values())
                .flatMap(Stream::of)
                .toList();
    }

    /** Returns a mapper with one feature switched from its default. */
    static Jackson switching(Format format, Enum<?> feature) {
        MapperBuilder<?, ?> builder = builder(format);
        if (feature instanceof DeserializationFeature read) {
            builder.configure(read, !builder.isEnabled(read));
        } else if (feature instanceof SerializationFeature write) {
            builder.configure(write, !builder.isEnabled(write));
        } else {
            builder.configure((MapperFeature) feature, !builder.isEnabled((MapperFeature) feature));
        }
        return new Jackson(builder.build());
    }

    static Jackson withDefaultTyping(Format format, String typing, JsonTypeInfo.As as) {
        return new Jackson(builder(format)
                .activateDefaultTyping(trusted(), ObjectMapper.DefaultTyping.valueOf(typing), as)
                .build());
    }

    private static MapperBuilder<?, ?> builder(Format format) {
        MapperBuilder<?, ?> builder = switch (format) {
            case JSON -> JsonMapper.builder();
            case YAML -> YAMLMapper.builder();
            case XML -> XmlMapper.builder();
        };
        builder.polymorphicTypeValidator(trusted());
        builder.filterProvider(
                new SimpleFilterProvider().addFilter("first", SimpleBeanPropertyFilter.filterOutAllExcept("k1", "id")));
        return builder.findAndAddModules();
    }

    private static PolymorphicTypeValidator trusted() {
        return BasicPolymorphicTypeValidator.builder()
                .allowIfSubType("io.cinnabar.")
                .allowIfSubType("java.")
                .build();
    }

    String write(Object value) throws Exception {
        return mapper.writeValueAsString(value);
    }

    String write(Object value, Type type) throws Exception {
        return mapper.writerFor(mapper.constructType(type)).writeValueAsString(value);
    }

    void writeTo(OutputStream out, Object value) throws Exception {
        mapper.writeValue(out, value);
    }

    Object read(String text, Type type) throws Exception {
        return mapper.readValue(text, mapper.constructType(type));
    }

    <T> T read(String text, Class<T> type) throws Exception {
        return mapper.readValue(text, type);
    }

    Object update(Object old, String text, Type type) throws Exception {
        return mapper.readerFor(mapper.constructType(type))
                .withValueToUpdate(old)
                .readValue(text);
    }

    Object convert(Object value, Type type) {
        return mapper.convertValue(value, mapper.constructType(type));
    }

    boolean usesGettersAsSetters() {
        return mapper.isEnabled(MapperFeature.USE_GETTERS_AS_SETTERS);
    }

    static String path(Exception error) {
        return ((JsonMappingException) error)
                .getPath().stream()
                        .map(step -> Objects.toString(step.getFieldName(), String.valueOf(step.getIndex())))
                        .collect(Collectors.joining("/"));
    }
}
