package io.cinnabar.testkit;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.ClassUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Finds the operations and views of a container by reflection, so that a new one is tested without being listed. */
final class Reflected {
    private static final Set<String> NOT_OPERATIONS = Set.of("wait", "notify", "notifyAll", "getClass");

    /** Updates, a query that needs a graph without cycles, and the views that JDK 21 makes by itself. */
    private static final Pattern NOT_VIEWS = Pattern.compile("with.*|topologicalOrder|reversed|sequenced.*");

    private static final Map<Class<?>, List<Method>> OPERATIONS = new HashMap<>();

    private Reflected() {}

    /** Returns the methods that a user can call on an object, without the mutators that always throw. */
    static List<Method> operations(Object container) {
        return OPERATIONS.computeIfAbsent(container.getClass(), Reflected::operationsOf);
    }

    private static List<Method> operationsOf(Class<?> own) {
        Map<String, Method> methods = new TreeMap<>();
        Stream.concat(
                        Stream.of(own),
                        Stream.of(ClassUtils.getAllSuperclasses(own), ClassUtils.getAllInterfaces(own))
                                .flatMap(List::stream))
                .filter(type -> Modifier.isPublic(type.getModifiers()) && isForUsers(type))
                .flatMap(type -> Stream.of(type.getMethods()))
                .filter(method -> !Modifier.isStatic(method.getModifiers()) && !method.isBridge())
                .forEach(method -> methods.putIfAbsent(signature(method), method));
        return methods.values().stream()
                .filter(method -> !NOT_OPERATIONS.contains(method.getName()))
                .filter(method -> !method.isAnnotationPresent(Deprecated.class))
                .toList();
    }

    static String signature(Method method) {
        return method.getName()
                + Stream.of(method.getParameterTypes())
                        .map(Class::getSimpleName)
                        .toList();
    }

    static Optional<Method> find(Object container, String name, int parameters) {
        return operations(container).stream()
                .filter(method -> method.getName().equals(name) && method.getParameterCount() == parameters)
                .min(Comparator.comparing(
                        method -> method.getParameterCount() > 0 && method.getParameterTypes()[0].isPrimitive()));
    }

    /** Calls a method, and lets what it throws through. */
    static Object call(Method method, Object receiver, Object... arguments) {
        try {
            return method.invoke(receiver, arguments);
        } catch (InvocationTargetException e) {
            throw ExceptionUtils.<RuntimeException>asRuntimeException(e.getCause());
        } catch (IllegalAccessException e) {
            throw new LinkageError(method.toString(), e);
        }
    }

    /** Returns each choice of arguments for a method, given the candidates for a type. */
    static List<Object[]> arguments(Method method, Function<Class<?>, List<?>> candidates) {
        List<Object[]> choices = new ArrayList<>();
        choices.add(new Object[0]);
        for (Class<?> type : method.getParameterTypes()) {
            List<Object[]> longer = new ArrayList<>();
            for (Object[] choice : choices) {
                for (Object candidate : candidates.apply(type)) {
                    longer.add(Arrays.copyOf(choice, choice.length + 1));
                    longer.get(longer.size() - 1)[choice.length] = candidate;
                }
            }
            choices = longer;
        }
        return choices;
    }

    /**
     * Returns a container with the collections and maps that its methods without parameters give, and theirs in turn,
     * by the calls that lead to them. Those of the container's own class are updates, and are left out.
     */
    static Map<String, Object> withViews(String name, Object container) {
        Map<String, Object> found = new LinkedHashMap<>();
        addViews(name, container, List.of(), found);
        return found;
    }

    /** Returns what to pass for a number, a flag, a comparator or a function, and otherwise nothing. */
    static List<?> plainArguments(Class<?> type, int patience) {
        if (type == Comparator.class) {
            return List.of(Comparator.<Integer>naturalOrder());
        } else if (type == int.class || type == long.class) {
            return List.of(1);
        } else if (type == boolean.class) {
            return List.of(true);
        }
        return type.getPackageName().equals("java.util.function") ? List.of(function(type, patience)) : List.of();
    }

    /** A test passes every other time, and a function returns its first argument. Either gives up after some calls. */
    private static Object function(Class<?> type, int patience) {
        int[] calls = {0};
        return Proxy.newProxyInstance(null, new Class<?>[] {type}, (proxy, method, arguments) -> {
            if (method.isDefault()) {
                return InvocationHandler.invokeDefault(proxy, method, arguments);
            }
            if (++calls[0] > patience) {
                throw new CancellationException("enough");
            }
            return method.getReturnType() == boolean.class ? calls[0] % 2 == 1 : arguments[0];
        });
    }

    private static void addViews(String name, Object view, List<Class<?>> path, Map<String, Object> found) {
        if (path.contains(view.getClass())) {
            return;
        }
        found.put(name, view);
        List<Class<?>> longer =
                Stream.concat(path.stream(), Stream.of(view.getClass())).toList();
        for (Method method : operations(view)) {
            Class<?> result = method.getReturnType();
            if (method.getParameterCount() == 0
                    && (Collection.class.isAssignableFrom(result) || Map.class.isAssignableFrom(result))
                    && !NOT_VIEWS.matcher(method.getName()).matches()) {
                addViews(name + "." + method.getName(), call(method, view), longer, found);
            }
        }
    }

    private static boolean isForUsers(Class<?> type) {
        return type.getPackageName().matches("java\\..*|io\\.cinnabar\\.\\w+");
    }
}
