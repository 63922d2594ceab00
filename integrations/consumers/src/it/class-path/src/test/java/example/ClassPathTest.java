package example;

import io.cinnabar.maps.PersistentMap;
import io.cinnabar.queues.PersistentQueue;
import java.io.File;
import java.util.List;
import java.util.stream.Stream;

/** A test without a framework, which would itself be on the class path. */
public class ClassPathTest {
    public void testTheContainersWork() {
        PersistentQueue<String> queue =
                PersistentQueue.copyOf(PersistentMap.of("a", 1).keySet());
        assert queue.withLast("b").toString().equals("[a, b]");
    }

    public void testOnlyCommonsLangIsInherited() {
        List<String> jars = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> new File(entry).getName())
                .filter(name -> name.endsWith(".jar") && !name.startsWith("cinnabar-"))
                .toList();
        assert jars.size() == 1 && jars.get(0).startsWith("commons-lang3-") : jars;
    }
}
