package org.intarsia.bench.peers;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.intarsia.EncodeOptions;
import org.intarsia.Limits;
import org.intarsia.Picture;
import org.intarsia.cli.Subcommand;
import org.intarsia.cli.batch.FolderScan;
import org.intarsia.cli.io.Failure;
import org.intarsia.cli.io.Input;
import org.intarsia.cli.io.Output;
import org.intarsia.cli.io.Pictures;
import org.intarsia.cli.io.Streams;
import org.intarsia.cli.io.UsageException;
import org.intarsia.cli.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures a folder, and writes its tables and plots. */
@Command(
        description = "Measure a folder of pictures against the other codecs that are installed.",
        footer = {
            "  bench peers masks/ -o results/ --suites lossless --effort 9",
            "  bench peers disparity/ -o results/ --suites lossy --psnr 40,45,50"
        })
public final class PeersCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A folder of pictures of up to 16 bits.")
    private Path folder = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "A folder for NAME.md, NAME.csv and the plots. Default: the current one.")
    private Path output = Path.of("");

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "Letters, digits, dots and dashes. Default: that of DIR.")
    private String name = "";

    @Option(
            names = "--suites",
            split = ",",
            paramLabel = "SUITE",
            description = "lossless, bounded, lossy. Default: all.")
    private List<Suite> suites = List.of(Suite.values());

    @Option(names = "--psnr", split = ",", paramLabel = "DB", description = "Our lossy targets. Default: 29,33,37.")
    private List<Double> targets = List.of(29.0, 33.0, 37.0);

    @Option(names = "--max-error", split = ",", paramLabel = "E", description = "The bounds. Default: 2,20.")
    private List<Integer> bounds = List.of(2, 20);

    @Option(names = "--effort", paramLabel = "1..9", description = "Ours. Default: 5.")
    private int effort = 5;

    @Option(names = "--first", paramLabel = "N", description = "Only the first N pictures.")
    private int first = Integer.MAX_VALUE;

    @Option(names = "--force", description = "Replace results that exist.")
    private boolean force;

    private final List<String> remarks = new ArrayList<>();
    private boolean failed;

    @Override
    protected int run(Streams streams) throws IOException {
        checkFlags();
        String stem = name.isEmpty()
                ? String.valueOf(folder.toAbsolutePath().normalize().getFileName())
                        .replaceAll("[^\\p{L}\\p{N}.-]", "-")
                : name;
        Output page = Output.of(output.resolve(stem + ".md"), streams, force);
        page.checkFree();
        remarks.add("Intarsia ran at effort " + effort + ".");
        Tables tables = new Tables(stem, measure(streams));
        if (tables.all().isEmpty()) {
            throw new Failure(folder.toString(), "none of its pictures could be measured");
        }
        save(stem + ".csv", tables.toCsv(), streams);
        for (Suite suite : Suite.values()) {
            List<Measurement> measured = tables.of(suite);
            if (!measured.isEmpty()) {
                save(
                        tables.plotName(suite),
                        suite == Suite.LOSSY ? Charts.curves(stem, measured) : Charts.bars(stem, measured),
                        streams);
            }
        }
        String markdown = tables.toMarkdown(remarks);
        page.write(markdown.getBytes(StandardCharsets.UTF_8));
        streams.print(markdown);
        return failed ? 1 : 0;
    }

    private void checkFlags() {
        UsageException.require(name.matches("[\\p{L}\\p{N}.-]*"), "--name takes letters, digits, dots and dashes");
        UsageException.require(first >= 1, "--first must be at least 1");
        UsageException.require(
                bounds.stream().allMatch(bound -> bound >= 0 && bound <= Short.MAX_VALUE),
                "--max-error must be from 0 to " + Short.MAX_VALUE);
        targets.forEach(target ->
                UsageException.checking(() -> EncodeOptions.psnr(target).withEffort(effort)));
    }

    private List<Measurement> measure(Streams streams) throws IOException {
        FolderScan scan = FolderScan.of(folder, Pictures.PICTURE_EXTENSIONS);
        if (!scan.failures().isEmpty()) {
            throw scan.failures().get(0);
        }
        List<Measurement> all = new ArrayList<>();
        try (Workshop workshop = new Workshop()) {
            for (Toolkit toolkit : Toolkit.values()) {
                String version = workshop.version(toolkit).orElse("not installed");
                remark(Words.nameOf(toolkit) + ": " + version + ".", streams);
            }
            for (Path file : scan.files().stream().limit(first).toList()) {
                String picture = folder.relativize(file).toString();
                streams.err().println(Words.printable(picture));
                try {
                    all.addAll(Failure.blame(picture, () -> measure(workshop, picture, file, streams)));
                } catch (Failure failure) {
                    failed = true;
                    remark("Left out, " + failure.getMessage(), streams);
                }
            }
        }
        return all;
    }

    private List<Measurement> measure(Workshop workshop, String label, Path file, Streams streams) throws IOException {
        Picture picture = Pictures.read(Input.of(file).read(), Limits.DEFAULT);
        if (picture.bits() > Short.SIZE) {
            throw new IOException("the peers take no 32-bit samples");
        }
        Contest contest = new Contest(workshop, options -> options.withEffort(effort), label, picture);
        if (suites.contains(Suite.LOSSLESS)) {
            contest.lossless();
        }
        for (int bound : suites.contains(Suite.BOUNDED) ? bounds : List.<Integer>of()) {
            contest.bounded(bound);
        }
        if (suites.contains(Suite.LOSSY) && picture.bits() > Byte.SIZE) {
            remark("Not in the lossy suite, which is for 8 bits: " + label, streams);
        } else if (suites.contains(Suite.LOSSY)) {
            contest.lossy(targets);
        }
        return contest.measurements();
    }

    private void remark(String text, Streams streams) {
        remarks.add(Words.printable(text));
        streams.err().println(Words.printable(text));
    }

    private void save(String file, String text, Streams streams) throws Failure {
        Output.of(output.resolve(file), streams, force).write(text.getBytes(StandardCharsets.UTF_8));
    }
}
