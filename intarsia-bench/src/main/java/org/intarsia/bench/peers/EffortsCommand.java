package org.intarsia.bench.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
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
import org.intarsia.cli.text.Plot;
import org.intarsia.cli.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times every effort and the peers on a folder, prints a table, and plots size against decoding time. */
@Command(
        description = "Plot exact size against decoding time, for every effort and for PNG, WebP and JPEG XL.",
        footer = "  bench efforts masks/ -o masks.svg --python /usr/bin/python3")
public final class EffortsCommand extends Subcommand {
    private static final int LAST_EFFORT = 9;

    @Parameters(paramLabel = "DIR", description = "A folder of pictures of up to 16 bits.")
    private Path folder = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "SVG",
            required = true,
            description = "The plot.")
    private Path output = Path.of("");

    @Option(
            names = "--python",
            paramLabel = "PROGRAM",
            description = "A Python that has OpenCV, to time the peers. Without it they are left out.")
    private String python = "";

    @Option(names = "--seconds", paramLabel = "S", description = "How long to repeat each effort. Default: 4.")
    private double seconds = 4;

    @Option(names = "--force", description = "Replace a plot that exists.")
    private boolean force;

    private final List<Picture> pictures = new ArrayList<>();

    @Override
    protected int run(Streams streams) throws IOException {
        UsageException.require(seconds >= 0 && seconds <= 3600, "--seconds must be from 0 to 3600");
        Output svg = Output.of(output, streams, force);
        svg.checkFree();
        readPictures();
        List<Timing> peers = python.isEmpty() ? List.of() : timePeers();
        List<Timing> timings = timeOurs();
        timings.addAll(peers);
        svg.write(plot(timings).getBytes(UTF_8));
        streams.print(table(timings));
        return 0;
    }

    private void readPictures() throws IOException {
        FolderScan scan = FolderScan.of(folder, Pictures.PICTURE_EXTENSIONS);
        if (!scan.failures().isEmpty()) {
            throw scan.failures().get(0);
        }
        for (Path file : scan.files()) {
            Picture picture = Failure.blame(
                    file.toString(), () -> Pictures.read(Input.of(file).read(), Limits.DEFAULT));
            if (picture.bits() > Short.SIZE) {
                throw new Failure(file.toString(), "the peers take no 32-bit samples");
            }
            pictures.add(Plain.samples(picture));
        }
        if (pictures.isEmpty()) {
            throw new Failure(folder.toString(), "it has no pictures");
        }
    }

    /** Efforts that give the same sizes are shown as one. */
    private List<Timing> timeOurs() throws IOException {
        List<Timing> timings = new ArrayList<>();
        for (int effort = 1; effort <= LAST_EFFORT; effort++) {
            Timing timing = Timing.ofOurs(pictures, effort, seconds);
            int last = timings.size() - 1;
            if (last >= 0 && Arrays.equals(timings.get(last).bytes(), timing.bytes())) {
                timings.set(last, timings.get(last).joinedTo(timing));
            } else {
                timings.add(timing);
            }
        }
        return timings;
    }

    private List<Timing> timePeers() throws IOException {
        List<String> lines;
        try (Workshop workshop = new Workshop();
                InputStream script =
                        Objects.requireNonNull(EffortsCommand.class.getResourceAsStream("time_peers.py"))) {
            lines = workshop.runOn(List.of(python, "-c", new String(script.readAllBytes(), UTF_8)), pictures)
                    .lines()
                    .toList();
        }
        List<Timing> timings = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            String[] fields = lines.get(line).split(",", -1);
            int picture = line % pictures.size();
            if (picture == 0) {
                timings.add(new Timing(fields[0], fields[1], pictures.size()));
            }
            Timing timing = timings.get(timings.size() - 1);
            timing.bytes()[picture] = Long.parseLong(fields[2]);
            timing.encoding()[picture] = Double.parseDouble(fields[3]);
            timing.decoding()[picture] = Double.parseDouble(fields[4]);
        }
        return timings;
    }

    private String plot(List<Timing> timings) {
        Plot plot = Plot.logarithmic("Size against decoding time", "decoding, ms per megapixel", "bits per pixel");
        for (String codec : timings.stream().map(Timing::codec).distinct().toList()) {
            plot.add(
                    codec,
                    timings.stream()
                            .filter(timing -> timing.codec().equals(codec))
                            .map(timing ->
                                    new Plot.Point(pace(timing.decoding()), bitsPerPixel(timing), timing.setting()))
                            .toList());
        }
        return plot.toSvg();
    }

    private String table(List<Timing> timings) {
        StringBuilder table = new StringBuilder(
                "| codec | effort | bits per pixel | encode, ms/MP | decode, ms/MP |\n|---|---|--:|--:|--:|\n");
        for (Timing timing : timings) {
            List<String> cells = List.of(
                    timing.codec(),
                    timing.setting(),
                    Words.fixed(bitsPerPixel(timing), 4),
                    Words.fixed(pace(timing.encoding()), 1),
                    Words.fixed(pace(timing.decoding()), 1));
            table.append("| ").append(String.join(" | ", cells)).append(" |\n");
        }
        return table.toString();
    }

    private double bitsPerPixel(Timing timing) {
        return Ratios.geometricMean(IntStream.range(0, pictures.size())
                .mapToDouble(i -> Byte.SIZE * timing.bytes()[i] / pixels(pictures.get(i))));
    }

    /** In milliseconds for each megapixel. */
    private double pace(double[] times) {
        return 1e9
                * Arrays.stream(times).sum()
                / pictures.stream().mapToDouble(EffortsCommand::pixels).sum();
    }

    private static double pixels(Picture picture) {
        return (double) picture.width() * picture.height();
    }
}
