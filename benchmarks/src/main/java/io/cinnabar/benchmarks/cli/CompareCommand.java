package io.cinnabar.benchmarks.cli;

import static java.util.Objects.requireNonNull;

import io.cinnabar.benchmarks.Catalog;
import io.cinnabar.benchmarks.model.Cluster;
import io.cinnabar.benchmarks.model.KeyFile;
import io.cinnabar.benchmarks.model.KeySource;
import io.cinnabar.benchmarks.model.Names;
import io.cinnabar.benchmarks.model.Subject;
import io.cinnabar.benchmarks.model.UsageException;
import io.cinnabar.benchmarks.report.Results;
import io.cinnabar.benchmarks.report.ResultsFile;
import io.cinnabar.benchmarks.report.Tables;
import io.cinnabar.benchmarks.run.Cell;
import io.cinnabar.benchmarks.run.Comparison;
import io.cinnabar.benchmarks.run.Effort;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Measures a cluster and prints its tables. */
@Command(
        name = "compare",
        sortOptions = false,
        description = "Time the representations of a cluster, and print a table of them by operation.")
final class CompareCommand implements Callable<Integer> {
    private static final int DEFAULT_SIZE = 1000;

    @Spec
    @Nullable
    CommandSpec spec;

    @Parameters(paramLabel = "CLUSTER", arity = "0..1", description = "One of the clusters that 'bench list' names.")
    String clusterName = "";

    @Option(
            names = "--size",
            split = ",",
            paramLabel = "N",
            description = "Elements in a container. Default: 1000, or all the keys of --keys.")
    List<String> sizes = new ArrayList<>();

    @Option(names = "--ops", split = ",", paramLabel = "NAME", description = "Operations to time.")
    List<String> operations = new ArrayList<>();

    @Option(names = "--only", split = ",", paramLabel = "NAME", description = "Representations, or peers, to time.")
    List<String> only = new ArrayList<>();

    @Option(names = "--peers", description = "Add other libraries, and the JDK's mutable collections for scale.")
    boolean peers;

    @Option(
            names = "--keys",
            paramLabel = "FILE",
            description =
                    "Your own keys, one a line: text or integers, in UTF-8 or UTF-16. At most 64 MiB and 5,000,000 keys.")
    @Nullable
    Path keyFile;

    @Option(
            names = {"--key-type", "--shape"},
            paramLabel = "TYPE",
            description =
                    "Random keys: integers (the default) or strings; for int-sets, dense (the default), sparse, clustered or runs.")
    @Nullable
    String keyType;

    @Option(names = "--json", paramLabel = "FILE", description = "Also save the results, after each cell.")
    @Nullable
    Path jsonFile;

    @Option(names = "--thorough", description = "Three JVMs a cell, and longer in each: about six times as long.")
    boolean thorough;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Cluster cluster = Catalog.cluster(clusterName);
        KeySource keys = keys(cluster);
        List<Cell> cells = holding(keys, Selection.cells(cluster, only, peers, operations, sizes(keys)));
        ResultsFile json = jsonFile == null ? null : new ResultsFile(jsonFile);
        if (jsonFile != null && keyFile != null && Files.exists(jsonFile) && Files.isSameFile(jsonFile, keyFile)) {
            throw new UsageException("--json would overwrite the key file " + keyFile + "; name another file");
        }
        Effort effort = thorough ? Effort.THOROUGH : Effort.QUICK;
        return run(new Comparison(cluster.name(), cells, keys, parameterFor(keys), effort), json);
    }

    private int run(Comparison comparison, @Nullable ResultsFile json) throws InterruptedException {
        CommandLine line = requireNonNull(spec).commandLine();
        Runnable report = new Report(comparison, json, line.getOut());
        Runtime.getRuntime().addShutdownHook(new Thread(report));
        try {
            comparison.run(
                    line.getErr(), results -> Optional.ofNullable(json).ifPresent(file -> file.save(results, false)));
        } finally {
            report.run();
        }
        List<Results.Entry> failed = comparison.results().cells().stream()
                .filter(cell -> cell.failure() != null)
                .toList();
        failed.forEach(cell -> line.getErr()
                .println("bench: " + cell.subject() + " " + cell.operation() + " failed: " + cell.failure()));
        return failed.isEmpty() ? 0 : 1;
    }

    private KeySource keys(Cluster cluster) {
        if (keyFile == null) {
            return keyType == null
                    ? cluster.keyTypes().get(0)
                    : Names.find("kind of keys", keyType, cluster.keyTypes(), Object::toString);
        }
        if (keyType != null) {
            throw new UsageException("--key-type and --shape make random keys, so they cannot go with --keys");
        }
        KeyFile file = KeyFile.read(keyFile);
        if (cluster.needsInts() && !(file.keys().get(0) instanceof Integer)) {
            throw new UsageException(cluster.name() + " needs a 32-bit integer on every line, and the key file "
                    + keyFile + " has '" + file.firstNotAnInt() + "'");
        }
        return file;
    }

    /** Leaves out the subjects that cannot hold a file's keys, and says so. */
    private List<Cell> holding(KeySource keys, List<Cell> cells) {
        List<? extends Subject<?>> unfit = cells.stream()
                .map(Cell::subject)
                .distinct()
                .filter(subject ->
                        keys instanceof KeyFile file && !file.keys().stream().allMatch(subject.holds()))
                .toList();
        List<Cell> kept =
                cells.stream().filter(cell -> !unfit.contains(cell.subject())).toList();
        for (Subject<?> subject : unfit) {
            String problem = subject.name() + " cannot hold all of these keys";
            if (kept.isEmpty()) {
                throw new UsageException(problem);
            }
            requireNonNull(spec).commandLine().getErr().println(problem + ", and is left out.");
        }
        return kept;
    }

    private List<Integer> sizes(KeySource keys) {
        int limit = keys instanceof KeyFile file ? file.keys().size() : KeySource.MAX_SIZE;
        if (sizes.isEmpty()) {
            return List.of(keys instanceof KeyFile ? limit : DEFAULT_SIZE);
        }
        for (String size : sizes) {
            // A leading zero is most likely the tail of 100,000, which the comma has split.
            if (!size.strip().matches("[1-9][0-9]{0,8}") || Integer.parseInt(size.strip()) > limit) {
                throw new UsageException("bad size '" + size + "'; give whole numbers from 1 to " + limit
                        + (keys instanceof KeyFile ? " (the distinct keys in the file)" : "")
                        + ", without thousands separators");
            }
        }
        return sizes.stream()
                .map(size -> Integer.valueOf(size.strip()))
                .distinct()
                .toList();
    }

    /** Forks read a copy of a key file, because the original may be a pipe, or may change. */
    private static String parameterFor(KeySource keys) throws IOException {
        if (!(keys instanceof KeyFile file)) {
            return keys.toString();
        }
        Path copy = Files.createTempFile("cinnabar-keys", ".txt");
        copy.toFile().deleteOnExit();
        file.write(copy);
        return copy.toString();
    }

    /** Prints and saves what was measured, once: at the end of the run, or when the process is interrupted. */
    private static final class Report implements Runnable {
        private final Comparison comparison;
        private final @Nullable ResultsFile json;
        private final PrintWriter out;
        private boolean done;

        Report(Comparison comparison, @Nullable ResultsFile json, PrintWriter out) {
            this.comparison = comparison;
            this.json = json;
            this.out = out;
        }

        @Override
        public synchronized void run() {
            if (done) {
                return;
            }
            done = true;
            comparison.stop();
            Results results = comparison.results();
            if (!results.cells().isEmpty()) {
                String text = Tables.render(results);
                out.print(Charset.defaultCharset().newEncoder().canEncode('±') ? text : text.replace('±', '~'));
                out.flush();
            }
            if (json != null) {
                json.save(results, true);
            }
        }
    }
}
