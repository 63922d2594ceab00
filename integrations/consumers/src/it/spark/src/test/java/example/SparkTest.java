package example;

import com.esotericsoftware.kryo.Kryo;
import io.cinnabar.kryo.CinnabarKryo;
import io.cinnabar.lists.PersistentList;
import io.cinnabar.maps.MultiMap;
import io.cinnabar.maps.PersistentSortedMap;
import io.cinnabar.sets.PersistentIntSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.KryoRegistrator;
import scala.Tuple2;

/** Shuffles records that hold containers, in a Spark that listens on loopback alone. */
public class SparkTest {
    /** A class, because the Kryo 4 in Spark cannot write a Java record. It is not Serializable, so Kryo must. */
    public static class Visits {
        PersistentIntSet days;
        PersistentSortedMap<String, Integer> pages;
        MultiMap<String, Integer> daysOfPages;
        Set<String> keys;
        PersistentList<String> notes = PersistentList.empty();

        Visits(
                PersistentIntSet days,
                PersistentSortedMap<String, Integer> pages,
                MultiMap<String, Integer> daysOfPages) {
            this.days = days;
            this.pages = pages;
            this.daysOfPages = daysOfPages;
            this.keys = pages.keySet();
        }

        static Visits on(int day) {
            String page = "page" + day % 3;
            return new Visits(
                    PersistentIntSet.of(day),
                    PersistentSortedMap.<String, Integer>empty(Comparator.reverseOrder())
                            .with(page, 1),
                    MultiMap.of(page, day));
        }

        Visits plus(Visits other) {
            return new Visits(
                    days.union(other.days),
                    pages.union(other.pages, Integer::sum),
                    daysOfPages.concat(other.daysOfPages));
        }
    }

    public static class Registrator implements KryoRegistrator {
        @Override
        public void registerClasses(Kryo kryo) {
            CinnabarKryo.register(kryo);
            kryo.register(Visits.class);
        }
    }

    public void testRecordsSurviveAShuffle() {
        SparkConf settings = new SparkConf()
                .setAppName("cinnabar")
                .setMaster("local[2]")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.driver.bindAddress", "127.0.0.1")
                .set("spark.ui.enabled", "false")
                .set("spark.local.dir", "target/spark")
                .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .set("spark.kryo.registrationRequired", "true")
                .set("spark.kryo.registrator", Registrator.class.getName());
        try (JavaSparkContext spark = new JavaSparkContext(settings)) {
            List<Tuple2<Integer, Visits>> totals = spark.parallelize(
                            IntStream.range(0, 6000).boxed().toList(), 4)
                    .mapToPair(day -> new Tuple2<>(day % 2, Visits.on(day)))
                    .repartition(3)
                    .reduceByKey(Visits::plus)
                    .collect();
            assert totals.size() == 2;
            for (Tuple2<Integer, Visits> total : totals) {
                Visits visits = total._2();
                assert visits.days.equals(
                        PersistentIntSet.empty().withRangeClosed(0, 5999).filterInts(day -> day % 2 == total._1()));
                assert visits.pages.toString().equals("{page2=1000, page1=1000, page0=1000}") : visits.pages;
                assert visits.keys.toString().equals("[page2, page1, page0]") : visits.keys;
                assert visits.daysOfPages.totalCount() == 3000;
                assert visits.notes.withLast("a").equals(List.of("a"));
            }
        }
    }
}
