package io.cinnabar.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.cinnabar.core.Cinnabar;
import io.cinnabar.maps.MutableHashTable;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What users can see of the library's modules. */
class PublicApiTest {
    private static final Pattern CLASS_NAME = Pattern.compile("io\\.cinnabar(?:\\.[\\w$]+)+");

    @Test
    void noPublicSignatureNamesAHiddenType() throws Exception {
        List<Class<?>> types = exportedTypes();
        List<String> visible = types.stream().map(Class::getName).toList();
        assertThat(visible).contains("io.cinnabar.sets.BTreeSet");
        for (Class<?> type : types) {
            List<String> signatures = new ArrayList<>(
                    List.of(type.getGenericSuperclass() + " " + Arrays.toString(type.getGenericInterfaces())));
            Stream.<Executable>concat(Stream.of(type.getMethods()), Stream.of(type.getConstructors()))
                    .forEach(member -> signatures.add(member.toGenericString()
                            .replaceAll("\\.\\w+\\(", "(")
                            .replace(type.getPackageName() + "(", "(")));
            Stream.of(type.getFields())
                    .forEach(field -> signatures.add(field.getGenericType().getTypeName()));
            for (String signature : signatures) {
                assertThat(CLASS_NAME.matcher(signature).results())
                        .as(signature)
                        .allMatch(name -> visible.contains(name.group()));
            }
        }
    }

    @Test
    void everyContainerIsInTheGuideAndHasAStoredSample() throws Exception {
        List<String> containers = exportedTypes().stream()
                .filter(type -> Serializable.class.isAssignableFrom(type)
                        && Modifier.isFinal(type.getModifiers())
                        && !type.isEnum()
                        && !type.isRecord()
                        && !type.isMemberClass())
                .map(Class::getSimpleName)
                .toList();
        assertThat(containers).containsExactlyInAnyOrderElementsOf(Samples.all().keySet());
        assertThat(Files.readString(Path.of("../docs/guide.md")))
                .contains(containers.stream().map(name -> "`" + name + "`").toList());
    }

    @Test
    void theVersionIsThatOfTheBuild() throws IOException {
        assertThat(List.of(Files.readString(Path.of("../pom.xml")), Files.readString(Path.of("../bom/pom.xml"))))
                .allMatch(pom -> pom.contains("<version>" + Cinnabar.version() + "</version>"));
        assertThat(Cinnabar.architecture()).endsWith("-java" + Runtime.version().feature());
    }

    @Test
    void everyFieldOfAPersistentContainerIsFinal() throws Exception {
        List<Field> fields = exportedTypes().stream()
                .filter(type -> Serializable.class.isAssignableFrom(type) && type != MutableHashTable.class)
                .flatMap(type -> Stream.of(type.getDeclaredFields()))
                .toList();
        assertThat(fields).isNotEmpty().allMatch(field -> Modifier.isFinal(field.getModifiers()));
    }

    static List<Class<?>> exportedTypes() throws IOException, ClassNotFoundException {
        Path[] library = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(Path::of)
                .filter(entry -> entry.getFileName().toString().matches("cinnabar-.*|classes"))
                .toArray(Path[]::new);
        List<Class<?>> types = new ArrayList<>();
        for (Path entry : library) {
            for (ModuleReference module : ModuleFinder.of(entry).findAll()) {
                types.addAll(exportedTypes(module));
            }
        }
        return types;
    }

    private static List<Class<?>> exportedTypes(ModuleReference module) throws IOException, ClassNotFoundException {
        List<String> packages = module.descriptor().exports().stream()
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .toList();
        List<Class<?>> types = new ArrayList<>();
        try (ModuleReader reader = module.open()) {
            for (String file : reader.list()
                    .filter(name -> name.matches("io/cinnabar/.*\\.class"))
                    .toList()) {
                Class<?> type = Class.forName(file.replace(".class", "").replace('/', '.'));
                if (packages.contains(type.getPackageName()) && Modifier.isPublic(type.getModifiers())) {
                    types.add(type);
                }
            }
        }
        return types;
    }
}
