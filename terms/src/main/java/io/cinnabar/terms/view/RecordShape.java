package io.cinnabar.terms.view;

import io.cinnabar.terms.Term.Kind;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** The shape of a record, which is read through its accessors. */
final class RecordShape extends Shape {
    private final List<RecordComponent> components;
    private final List<Method> accessors;

    private RecordShape(Class<?> type, List<RecordComponent> components, List<Method> accessors) {
        super(
                Kind.RECORD,
                type.getSimpleName(),
                components.stream().map(RecordComponent::getName).toList());
        this.components = components;
        this.accessors = accessors;
    }

    /** Returns the shape of a record class, or null if its module does not let this one call the accessors. */
    static @Nullable Shape ifReadable(Class<?> type) {
        List<RecordComponent> components = Stream.of(type.getRecordComponents()).toList();
        List<Method> accessors =
                components.stream().map(RecordComponent::getAccessor).toList();
        return accessors.stream().allMatch(Method::trySetAccessible)
                ? new RecordShape(type, components, accessors)
                : null;
    }

    @Override
    public List<Declared> argumentTypes(Declared type) {
        return components.stream()
                .map(component -> type.resolve(component.getGenericType()))
                .toList();
    }

    @Override
    @Nullable
    Object argument(Object value, long index) {
        try {
            return accessors.get((int) index).invoke(value);
        } catch (InvocationTargetException thrown) {
            throw ExceptionUtils.asRuntimeException(thrown.getTargetException());
        } catch (IllegalAccessException impossible) {
            throw new IllegalStateException("an accessor that was open is closed", impossible);
        }
    }
}
