package io.cinnabar.benchmarks.run;

import io.cinnabar.benchmarks.Catalog;
import io.cinnabar.benchmarks.model.Input;
import java.util.stream.Stream;
import org.openjdk.jol.info.GraphLayout;

/** The program that measures a container's memory. Its arguments are the cluster, subject, size and input. */
public final class Footprint {
    static final String PREFIX = "bytes an element: ";

    private Footprint() {}

    public static void main(String[] args) {
        Input input = Catalog.input(args[3]);
        Input.Specimen specimen =
                input.specimen(Catalog.group(args[0], args[1], input).subject(args[1]), Integer.parseInt(args[2]));
        Object[] all = Stream.concat(specimen.shared().stream(), specimen.containers().stream())
                .toArray();
        long retained = GraphLayout.parseInstance(all).totalSize()
                - GraphLayout.parseInstance(specimen.shared().toArray()).totalSize();
        System.out.println(PREFIX + (double) retained / specimen.elements());
    }
}
