package org.intarsia.cli.flags;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.intarsia.EncodeOptions;
import org.intarsia.Limits;
import org.intarsia.PacketUnit;
import org.intarsia.Partition;
import org.intarsia.Tune;
import org.intarsia.cli.io.Failure;
import org.intarsia.cli.io.Pictures;
import org.intarsia.cli.io.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that decide the bytes of a coded file, as a picocli mixin. */
public final class EncodeFlags {
    /** Fetches a file that a flag names. */
    public interface Loader {
        byte[] load(String name) throws IOException;
    }

    @Mixin
    private TargetFlags target = new TargetFlags();

    @Option(
            names = "--no-data",
            paramLabel = "V",
            description = "Keep the set of samples equal to V exactly. Default: what the file declares.")
    private @Nullable Double noData;

    @Option(
            names = {"-e", "--effort"},
            paramLabel = "1..9",
            description = "Time against size. Exact files of 1 and 2 decode about as fast as PNG. Default: 5.")
    private @Nullable Integer effort;

    @Option(
            names = "--tune",
            paramLabel = "NAME",
            description =
                    "What a lossy target aims at: psnr or look. Default: look for a photograph, except with --psnr.")
    private @Nullable Tune tune;

    @Option(names = "--alpha-quality", paramLabel = "1..100", description = "Let a lossy target change alpha too.")
    private @Nullable Integer alphaQuality;

    @Option(
            names = "--partition",
            paramLabel = "LABELS",
            description = "Code along this label map, and store it exactly.")
    private @Nullable String partition;

    @Option(
            names = "--region-quality",
            paramLabel = "LABEL=Q",
            description = "With --partition and --quality: another quality for one label. May be repeated.")
    private Map<Integer, Integer> regionQualities = new LinkedHashMap<>();

    @Option(
            names = "--tile-size",
            paramLabel = "SIDE",
            description = "A multiple of 64. Small tiles crop faster and cost bytes.")
    private @Nullable Integer tileSize;

    @Option(
            names = "--group-length",
            paramLabel = "N",
            description = "Code a stack's frames N at a time. Short groups seek faster and cost bytes.")
    private @Nullable Integer groupLength;

    @Option(
            names = "--packet-size",
            paramLabel = "N",
            description = "Write N-byte packets (256 to 65535), of which any subset gives a picture.")
    private @Nullable Integer packetSize;

    @Option(
            names = "--packet-unit",
            paramLabel = "NAME",
            description = "rectangles, triangles or file. Default: rectangles, or file where that is no larger.")
    private @Nullable PacketUnit packetUnit;

    @Option(
            names = "--frame",
            paramLabel = "N",
            description = "Take only this frame or page, counted from 0, of a file that has several.")
    private @Nullable Integer frame;

    @Option(names = "--strip", description = "Drop the metadata that affects neither look nor meaning.")
    private boolean strip;

    @ArgGroup(validate = false, heading = "%nMethods, for study and comparison:%n")
    private MethodFlags methods = new MethodFlags();

    /** Checks the flags against each other, and reads the partition if there is one. */
    public Recipe toRecipe(Loader loader, Limits limits) throws Failure {
        UsageException.require(frame == null || frame >= 0, "--frame counts from 0");
        String name = partition;
        Partition labels =
                name == null ? null : Failure.blame(name, () -> Partition.of(Pictures.read(loader.load(name), limits)));
        return new Recipe(
                UsageException.checking(() -> toOptions(labels)),
                frame == null ? OptionalInt.empty() : OptionalInt.of(frame),
                strip,
                target.maxError(),
                noData == null ? OptionalDouble.empty() : OptionalDouble.of(noData));
    }

    public boolean hasTarget() {
        return target.isGiven();
    }

    /** Adds the flags that suit any target and any method. */
    public EncodeOptions withGeneralFlags(EncodeOptions start) {
        EncodeOptions options = given(start, noData, EncodeOptions::withNoData);
        options = given(options, effort, EncodeOptions::withEffort);
        return given(options, tileSize, EncodeOptions::withTileSize);
    }

    /** Adds the tuning, if one was given, to a lossy target. */
    public EncodeOptions withTune(EncodeOptions start) {
        return given(start, tune, EncodeOptions::withTune);
    }

    private EncodeOptions toOptions(@Nullable Partition labels) {
        EncodeOptions options = methods.applyTo(withTune(withGeneralFlags(target.toOptions())));
        options = given(options, alphaQuality, EncodeOptions::withAlphaQuality);
        options = given(options, groupLength, EncodeOptions::withGroupLength);
        options = given(options, packetSize, EncodeOptions::withPacketSize);
        options = given(options, packetUnit, EncodeOptions::withPacketUnit);
        options = given(options, labels, EncodeOptions::withPartition);
        for (Map.Entry<Integer, Integer> entry : regionQualities.entrySet()) {
            options = options.withRegionQuality(entry.getKey(), entry.getValue());
        }
        options.validate();
        return options;
    }

    /** Applies a flag, if it was given. */
    static <O, T> O given(O options, @Nullable T flag, BiFunction<O, T, O> with) {
        return flag == null ? options : with.apply(options, flag);
    }
}
