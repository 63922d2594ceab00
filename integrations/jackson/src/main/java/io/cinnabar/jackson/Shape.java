package io.cinnabar.jackson;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.type.TypeFactory;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The JDK's containers that stand for one of Cinnabar's in JSON. */
enum Shape {
    /** An array of the elements. */
    ELEMENTS,
    /** An object of keys and values. */
    MAP,
    /** An array of objects that each have one key. */
    ENTRIES,
    /** An array of arrays. */
    ROWS,
    /** An object from keys to arrays. */
    GROUPS,
    /** An array of {@link Placed}s. */
    PLACES,
    /** An array of ints, and of pairs that stand for runs. */
    RUNS,
    TEXT;

    /** An entry of an R-tree, whose region could not be an object's key. */
    record Placed<R, V>(R region, V value) {}

    /** Returns the stand-in for a type. It keeps whatever annotations have attached to the type's elements and keys. */
    JavaType plainType(JavaType type, TypeFactory types) {
        JavaType first = type.containedTypeOrUnknown(0);
        JavaType last = type.containedTypeOrUnknown(Math.max(0, type.containedTypeCount() - 1));
        return switch (this) {
            case ELEMENTS -> listOf(type.getContentType(), types);
            case MAP -> types.constructMapType(LinkedHashMap.class, type.getKeyType(), type.getContentType());
            case ENTRIES -> listOf(types.constructParametricType(Map.Entry.class, first, last), types);
            case ROWS -> listOf(listOf(first, types), types);
            case GROUPS -> types.constructMapType(LinkedHashMap.class, first, listOf(last, types));
            case PLACES -> listOf(types.constructParametricType(Placed.class, first, last), types);
            case RUNS -> listOf(types.constructType(JsonNode.class), types);
            case TEXT -> types.constructType(String.class);
        };
    }

    private static JavaType listOf(JavaType element, TypeFactory types) {
        return types.constructCollectionType(List.class, element);
    }
}
