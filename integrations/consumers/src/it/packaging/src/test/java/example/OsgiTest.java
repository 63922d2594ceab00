package example;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.BundleWiring;

/** Installs every published jar in Equinox, with what it depends on, and uses them from another bundle. */
public class OsgiTest {
    private static final String ERRAND = "example.bundle.Errand";

    public void testTheBundlesResolveAndWork() throws Exception {
        Framework framework = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        "target/osgi",
                        Constants.FRAMEWORK_STORAGE_CLEAN,
                        Constants.FRAMEWORK_STORAGE_CLEAN_ONFIRSTINIT));
        framework.start();
        try {
            BundleContext context = framework.getBundleContext();
            Map<Path, Bundle> ours = new LinkedHashMap<>();
            for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
                Path jar = Path.of(entry);
                if (entry.endsWith(".jar") && !entry.contains("org.eclipse.osgi")) {
                    Bundle bundle = context.installBundle(jar.toUri().toString());
                    if (jar.getFileName().toString().startsWith("cinnabar-")) {
                        ours.put(jar, bundle);
                    }
                }
            }
            String bom = Files.readString(Path.of(System.getProperty("root"), "bom", "pom.xml"));
            assert ours.size() == bom.split("<dependency>").length - 1 : ours.keySet();
            for (Map.Entry<Path, Bundle> each : ours.entrySet()) {
                each.getValue().start();
                matchesItsModule(
                        each.getValue(),
                        ModuleFinder.of(each.getKey())
                                .findAll()
                                .iterator()
                                .next()
                                .descriptor());
            }

            Class<?> errand = context.installBundle("errand", usersBundle()).loadClass(ERRAND);
            assert errand.getClassLoader() != getClass().getClassLoader();
            Object result = ((Callable<?>) errand.getConstructor().newInstance()).call();
            assert result.equals("[{a=[1]}, {ref#0=oak}]") : result;
        } finally {
            framework.stop();
            framework.waitForStop(10_000);
        }
    }

    private static void matchesItsModule(Bundle bundle, ModuleDescriptor module) {
        assert bundle.getSymbolicName().equals(module.name()) : bundle;
        assert bundle.getVersion().toString().equals(System.getProperty("release")) : bundle;
        Set<Object> exported = bundle.adapt(BundleWiring.class).getCapabilities("osgi.wiring.package").stream()
                .map(export -> export.getAttributes().get("osgi.wiring.package"))
                .collect(Collectors.toSet());
        module.exports().forEach(export -> {
            assert exported.contains(export.source()) : "add " + export.source() + " to osgi.shared in the pom";
        });
    }

    private static InputStream usersBundle() throws IOException {
        Manifest manifest = new Manifest();
        Map.of(
                        "Manifest-Version",
                        "1.0",
                        Constants.BUNDLE_MANIFESTVERSION,
                        "2",
                        Constants.BUNDLE_SYMBOLICNAME,
                        "example",
                        Constants.DYNAMICIMPORT_PACKAGE,
                        "*")
                .forEach(manifest.getMainAttributes()::putValue);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        String file = ERRAND.replace('.', '/') + ".class";
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
            jar.putNextEntry(new JarEntry(file));
            Files.copy(Path.of("target/classes", file), jar);
        }
        return new ByteArrayInputStream(bytes.toByteArray());
    }
}
