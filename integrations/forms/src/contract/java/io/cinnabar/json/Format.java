package io.cinnabar.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The data formats that are tried. */
enum Format {
    JSON,
    YAML,
    XML;

    private static final Map<Format, Jackson> PLAIN = new ConcurrentHashMap<>();
    private static final Map<List<Object>, String> TEXTS = new ConcurrentHashMap<>();

    /** Returns a mapper with the default features. */
    Jackson plain() {
        return PLAIN.computeIfAbsent(this, Jackson::of);
    }

    /** Returns this format's text for some JSON, which may have single quotes. */
    String text(String json) {
        return TEXTS.computeIfAbsent(List.of(this, json), key -> {
            String quoted = json.replace('\'', '"');
            try {
                return this == JSON
                        ? quoted
                        : plain().write(wrapArrays(JSON.plain().read(quoted, Object.class)));
            } catch (Exception e) {
                throw new IllegalArgumentException(json, e);
            }
        });
    }

    private Object wrapArrays(Object tree) {
        if (this == XML && tree instanceof List<?> list) {
            return Map.of("each", list.stream().map(this::wrapArrays).toList());
        }
        if (tree instanceof Map<?, ?> map) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            map.forEach((key, value) -> copy.put(key, wrapArrays(value)));
            return copy;
        }
        return tree;
    }
}
