package example;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Lays the Javadoc jars out as a repository does, and follows every link from one module to another. */
public class JavadocTest {
    private static final Pattern LINK = Pattern.compile("href=\"((?:\\.\\./)+cinnabar-[^\"#]*)");

    /** How Javadoc shows a type that it has no page for. */
    private static final Pattern UNLINKED = Pattern.compile("[ >(;]io\\.cinnabar\\.[a-z]+\\.[A-Z]\\w*(?:&lt;|&nbsp;)");

    public void testLinksBetweenModulesLeadToPages() throws IOException {
        if (Boolean.getBoolean("javadoc.skipped")) {
            return;
        }
        Map<String, String> pages = pages();
        int links = 0;
        for (Map.Entry<String, String> page : pages.entrySet()) {
            for (String link : LINK.matcher(page.getValue())
                    .results()
                    .map(match -> match.group(1))
                    .toList()) {
                assert pages.containsKey(URI.create(page.getKey()).resolve(link).toString())
                        : page.getKey() + " " + link;
                links++;
            }
        }
        assert links > 100 : links;
        String set = pages.get("/cinnabar-sets/" + System.getProperty("release")
                + "/io.cinnabar.sets/io/cinnabar/sets/PersistentSet.html");
        assert set.contains("PersistentCollection.html")
                && !UNLINKED.matcher(set).find();
    }

    private static Map<String, String> pages() throws IOException {
        String release = System.getProperty("release");
        String suffix = "-" + release + "-javadoc.jar";
        Map<String, String> pages = new HashMap<>();
        try (Stream<Path> jars = Files.find(
                Path.of(System.getProperty("root")),
                4,
                (file, unused) -> file.toString().endsWith(suffix))) {
            for (Path jar : jars.toList()) {
                String folder = "/" + jar.getFileName().toString().replace(suffix, "") + "/" + release + "/";
                try (ZipFile zip = new ZipFile(jar.toFile())) {
                    for (ZipEntry entry : Collections.list(zip.entries())) {
                        if (entry.getName().endsWith(".html")) {
                            pages.put(
                                    folder + entry.getName(),
                                    new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
                        }
                    }
                }
            }
        }
        return pages;
    }
}
