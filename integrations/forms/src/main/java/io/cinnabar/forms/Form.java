package io.cinnabar.forms;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** How one class goes to and from JSON. {@link Forms} lists them. */
public final class Form {
    private static final String NULL = "a container cannot hold null";

    private final Shape shape;
    private final Class<?> representation;
    private final BiFunction<Class<?>, Object, Object> build;

    /** The function takes the declared class of the elements, and a draft that holds no null. */
    Form(Shape shape, Class<?> representation, BiFunction<Class<?>, Object, Object> build) {
        this.shape = shape;
        this.representation = representation;
        this.build = build;
    }

    /** Returns what the class looks like. */
    public Shape shape() {
        return shape;
    }

    /** Returns the class that is made, which is also the one that a type id names. */
    public Class<?> representation() {
        return representation;
    }

    /** Returns the container of a draft, given the declared class of its elements. */
    public Object build(Class<?> elementClass, Object draft) {
        return build.apply(elementClass, finish(draft));
    }

    /** Returns a container with a draft's additions. It keeps its class, and its order or equivalence. */
    public Object merge(Object old, Object draft) {
        return Merging.merge(old, finish(draft));
    }

    private Object finish(Object draft) {
        if (draft instanceof Draft open) {
            open.seal();
        }
        if (draft instanceof Map<?, ?> map) {
            map.forEach((key, value) -> {
                if (key == null || value == null) {
                    throw new Fault(NULL, key);
                }
            });
        } else if (draft instanceof List<?> list) {
            int index = 0;
            for (Object element : list) {
                if (element == null) {
                    throw new Fault(NULL, index);
                }
                index++;
            }
        }
        return draft;
    }
}
