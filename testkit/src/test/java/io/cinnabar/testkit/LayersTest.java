package io.cinnabar.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a folder may import, as the architecture page gives it. The module descriptors keep the rest. */
class LayersTest {
    private static final Pattern IMPORT = Pattern.compile("import (?:static )?io\\.cinnabar\\.\\w+\\.(\\w+)");

    private static final Map<String, Integer> CORE_LAYERS = Map.ofEntries(
            Map.entry("errors", 0),
            Map.entry("keys", 1),
            Map.entry("nodes", 1),
            Map.entry("iteration", 1),
            Map.entry("elements", 1),
            Map.entry("views", 1),
            Map.entry("btree", 2),
            Map.entry("jointree", 2),
            Map.entry("hashtrie", 3),
            Map.entry("tables", 4),
            Map.entry("insertion", 5));

    private record Import(Path file, String name) {
        String folder() {
            return file.getParent().getFileName().toString();
        }
    }

    @Test
    void noPackageOfCoreImportsAHigherOne() throws IOException {
        assertThat(importsOfLowerPackages("core")).isNotEmpty().allSatisfy(use -> {
            assertThat(CORE_LAYERS).containsKey(use.folder());
            assertThat(CORE_LAYERS.getOrDefault(use.name(), 1)).isLessThanOrEqualTo(CORE_LAYERS.get(use.folder()));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"sets", "lists", "queues", "arrays", "maps"})
    void noEngineImportsASkeleton(String cluster) throws IOException {
        assertThat(importsOfLowerPackages(cluster))
                .isNotEmpty()
                .noneMatch(use -> use.name().startsWith("Abstract"));
    }

    private static List<Import> importsOfLowerPackages(String module) throws IOException {
        Path top = Path.of("..", module, "src/main/java/io/cinnabar", module);
        Stream.Builder<Import> imports = Stream.builder();
        try (Stream<Path> files = Files.walk(top)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!file.getParent().equals(top)) {
                    IMPORT.matcher(Files.readString(file))
                            .results()
                            .forEach(match -> imports.add(new Import(file, match.group(1))));
                }
            }
        }
        return imports.build().toList();
    }
}
