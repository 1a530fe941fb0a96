package org.intarsia.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.intarsia.ArrayLayout;
import org.intarsia.Axis;
import org.intarsia.EncodeOptions;
import org.intarsia.FrameInfo;
import org.intarsia.Intarsia;
import org.intarsia.Metadata;
import org.intarsia.SampleArray;
import org.intarsia.SampleType;
import org.intarsia.imageio.PictureFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Model.OptionSpec;

/** A program written against a release keeps working. The records under released/ gain lines and never lose one. */
class ReleasedInterfaceTest {
    private static final Pattern JSON_KEY = Pattern.compile("\"([a-z_-]+)\":");

    @Test
    void theLibraryKeepsItsClassesAndMembers() throws IOException, URISyntaxException, ClassNotFoundException {
        Set<String> api = PublicApi.besides(Intarsia.class);
        api.addAll(PublicApi.besides(PictureFiles.class));

        assertMatchesRecord(api, "api.txt");
    }

    @Test
    void theCommandsKeepTheirFlags() throws IOException {
        Set<String> flags = new TreeSet<>();
        Main.program().parser().getSubcommands().forEach((word, command) -> {
            flags.add(word);
            for (OptionSpec option : command.getCommandSpec().options()) {
                for (String name : option.names()) {
                    flags.add(word + " " + name + (option.arity().min() > 0 ? " VALUE" : ""));
                }
                if (option.completionCandidates() != null) {
                    option.completionCandidates()
                            .forEach(value -> flags.add(word + " " + option.longestName() + " " + spelled(value)));
                }
            }
        });

        assertMatchesRecord(flags, "flags.txt");
    }

    @Test
    void theJsonKeepsItsKeys(@TempDir Path folder) throws IOException {
        Shell shell = new Shell(folder);
        shell.save("mask.ita", Intarsia.encode(shell.save("mask.png", Shell.mask(40, 30))));
        EncodeOptions inPackets = EncodeOptions.quality(90).withPacketSize(256);
        shell.save("stream.ita", Intarsia.encode(Shell.scene(40, 30, 3, 8), inPackets));

        SampleArray clip = SampleArray.ofBytes(ArrayLayout.of(SampleType.UINT8, 1, 6, 8), new byte[48])
                .withMetadata(
                        Metadata.NONE.withNoData("0").withAxes(List.of(new Axis('T'), new Axis('Y'), new Axis('X'))));
        List<FrameInfo> named = List.of(clip.frameInfo(0).withName("t0.png"));
        shell.save("clip.ita", Intarsia.encodeArray(clip.withFrameInfos(named), EncodeOptions.lossless()));

        Set<String> keys = new TreeSet<>();
        for (String line : List.of(
                "info ~/mask.ita --json",
                "info ~/stream.ita --json",
                "info ~/clip.ita --json",
                "compare ~/mask.png ~/mask.ita --json",
                "segment ~/mask.png --from-labels --as geojson -o -")) {
            String command = line.substring(0, line.indexOf(' '));
            JSON_KEY.matcher(shell.run(line).succeeded().out())
                    .results()
                    .forEach(key -> keys.add(command + " " + key.group(1)));
        }

        assertMatchesRecord(keys, "json-keys.txt");
    }

    private static String spelled(String constant) {
        return constant.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static void assertMatchesRecord(Set<String> present, String name) throws IOException {
        try (InputStream stream = ReleasedInterfaceTest.class.getResourceAsStream("/released/" + name)) {
            List<String> recorded =
                    new String(stream.readAllBytes(), UTF_8).lines().toList();

            assertThat(recorded.stream().filter(line -> !present.contains(line)))
                    .as("released, so it must come back")
                    .isEmpty();
            assertThat(present.stream().filter(line -> !recorded.contains(line)))
                    .as("new, so add it to released/" + name)
                    .isEmpty();
        }
    }
}
