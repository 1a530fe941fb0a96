package org.intarsia.bench.fuzz;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;

/**
 * What came of fuzzing one target in a JVM of its own.
 *
 * @param edges the branches of Intarsia's code that some input took
 * @param clean whether there was no fault: no other exception, no hang and no exhausted heap
 */
record JazzerRun(long executions, long edges, boolean clean, Path log) {
    private static final String HEAP = "-Xmx256m";
    private static final int SECONDS_PER_INPUT = 20;
    private static final int MAX_INPUT_BYTES = 4096;
    private static final Pattern EXECUTIONS = Pattern.compile("number_of_executed_units: *(\\d+)");
    private static final Pattern EDGES = Pattern.compile(" cov: (\\d+)");

    /** Fuzzes from the inputs in {@code folder/corpus}, adding to them. A faulty input is saved in the folder. */
    static JazzerRun of(String name, FuzzTarget target, Path folder, int seconds) throws IOException {
        Path log = folder.resolve("log.txt");
        Process jazzer = new ProcessBuilder(List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        HEAP,
                        "-XX:+UseSerialGC",
                        "-XX:-OmitStackTraceInFastThrow",
                        "-Djava.awt.headless=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "com.code_intelligence.jazzer.Jazzer",
                        "--target_class=" + JazzerEntry.class.getName(),
                        "--target_args=" + name,
                        "--instrumentation_includes=org.intarsia.**",
                        "--instrumentation_excludes=org.intarsia.bench.**",
                        "--custom_hook_includes=org.intarsia.**",
                        "--trace=" + (target.isStructured() ? "cmp" + File.pathSeparator + "cov" : "cov"),
                        "--reproducer_path=" + folder,
                        "-artifact_prefix=" + folder + "/",
                        "-max_total_time=" + seconds,
                        "-timeout=" + SECONDS_PER_INPUT,
                        "-max_len=" + MAX_INPUT_BYTES,
                        "-print_final_stats=1",
                        folder.resolve("corpus").toString()))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            boolean clean = jazzer.waitFor() == 0;
            String text = Files.readString(log, StandardCharsets.ISO_8859_1);
            return new JazzerRun(last(EXECUTIONS, text), last(EDGES, text), clean, log);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            jazzer.destroyForcibly();
        }
    }

    private static long last(Pattern figure, String text) {
        return figure.matcher(text)
                .results()
                .mapToLong(match -> Long.parseLong(match.group(1)))
                .reduce(0, (earlier, later) -> later);
    }
}
