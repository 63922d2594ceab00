package example.bundle;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.cinnabar.kryo.CinnabarKryo;
import io.cinnabar.maps.MultiMap;
import io.cinnabar.maps.VersionStore;
import io.cinnabar.queues.PersistentQueue;
import java.util.concurrent.Callable;
import tools.jackson.databind.json.JsonMapper;

/** What a user's bundle does with ours. */
public class Errand implements Callable<String> {
    @Override
    public String call() throws Exception {
        ObjectMapper two = new ObjectMapper().registerModule(new io.cinnabar.jackson.CinnabarModule());
        JsonMapper three = JsonMapper.builder()
                .addModule(new io.cinnabar.jackson3.CinnabarModule())
                .build();
        Object groups = three.readValue(two.writeValueAsString(MultiMap.of("a", 1)), MultiMap.class);

        Kryo kryo = new Kryo();
        CinnabarKryo.register(kryo);
        Output output = new Output(64, -1);
        kryo.writeClassAndObject(
                output,
                PersistentQueue.of(groups, VersionStore.empty().withRef("oak").store()));
        return kryo.readClassAndObject(new Input(output.toBytes())).toString();
    }
}
