package io.cinnabar.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The methods and classes that the page for Mercury's readers names must exist. */
class MercuryPageTest {
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");
    private static final Pattern CALL = Pattern.compile("^(?:([A-Z]\\w+)\\.)?([a-z]\\w*)|(?:\\.|::)([a-z]\\w*)");
    private static final List<String> PACKAGES =
            List.of(("java.io java.lang java.lang.management java.lang.reflect java.math java.nio.file java.security"
                            + " java.time java.util java.util.concurrent"
                            + " java.util.function java.util.random java.util.regex"
                            + " javax.imageio.stream ~ ~.concurrent ~.math ~.mutable ~.reflect ~.time ~.tuple")
                    .replace("~", "org.apache.commons.lang3")
                    .split(" "));

    @Test
    void everyMethodExists() throws Exception {
        Map<String, Class<?>> types = Stream.concat(
                        PublicApiTest.exportedTypes().stream(),
                        Stream.of(
                                List.class,
                                Stream.class,
                                Optional.class,
                                Collections.class,
                                Math.class,
                                Predicate.class,
                                Function.class,
                                Iterator.class,
                                Map.Entry.class))
                // The two Jackson modules share their class names, and stand for nothing in Mercury.
                .filter(type -> !type.getPackageName().startsWith("io.cinnabar.jackson"))
                .collect(Collectors.toMap(Class::getSimpleName, type -> type));
        Set<String> anywhere = methodsOf(types.values());
        Set<String> own = Set.of();
        int checked = 0;
        for (String line : Files.readAllLines(Path.of("../docs/mercury.md"))) {
            List<String> code =
                    CODE.matcher(line).results().map(match -> match.group(1)).toList();
            if (line.startsWith("| Mercury |")) {
                own = methodsOf(code.stream().<Class<?>>map(types::get).toList());
                continue;
            }
            for (String idiom : line.startsWith("| ") ? code : List.<String>of()) {
                for (MatchResult call : CALL.matcher(idiom).results().toList()) {
                    assertThat(
                                    call.group(2) == null
                                            ? anywhere
                                            : call.group(1) == null
                                                    ? own
                                                    : methodsOf(List.of(types.get(call.group(1)))))
                            .as(line)
                            .contains(call.group(2) == null ? call.group(3) : call.group(2));
                    checked++;
                }
            }
        }
        assertThat(checked).isGreaterThan(500);
    }

    @Test
    void everyClassForTheOtherModulesExists() throws Exception {
        String page = Files.readString(Path.of("../docs/mercury.md"));
        List<String> ours =
                PublicApiTest.exportedTypes().stream().map(Class::getSimpleName).toList();
        assertThat(CODE.matcher(page.substring(page.indexOf("## The other modules")))
                        .results())
                .map(match -> match.group(1))
                .hasSizeGreaterThan(50)
                .allMatch(name -> ours.contains(name) || PACKAGES.stream().anyMatch(in -> exists(in + "." + name)));
    }

    private static boolean exists(String name) {
        return ClassLoader.getSystemResource(name.replace('.', '/') + ".class") != null;
    }

    private static Set<String> methodsOf(Collection<Class<?>> types) {
        return types.stream()
                .flatMap(type -> Stream.of(type.getMethods()))
                .map(Method::getName)
                .collect(Collectors.toSet());
    }
}
