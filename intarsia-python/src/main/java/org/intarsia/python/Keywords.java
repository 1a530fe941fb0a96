package org.intarsia.python;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.intarsia.Basis;
import org.intarsia.Boundary;
import org.intarsia.Contour;
import org.intarsia.DecodeOptions;
import org.intarsia.EncodeOptions;
import org.intarsia.Execution;
import org.intarsia.FillMethod;
import org.intarsia.FillOptions;
import org.intarsia.Kernel;
import org.intarsia.Limits;
import org.intarsia.Method;
import org.intarsia.PacketUnit;
import org.intarsia.Partition;
import org.intarsia.Rim;
import org.intarsia.SegmentOptions;
import org.intarsia.Segmenter;
import org.intarsia.Smoother;
import org.intarsia.Solver;
import org.intarsia.Surface;
import org.intarsia.Tune;

/** A call's keyword arguments, which the client has checked for their names and types, as the library's options. */
final class Keywords {
    private final Map<String, byte[]> given;

    Keywords(Fields fields) {
        given = fields.named();
    }

    boolean has(String name) {
        return given.containsKey(name);
    }

    EncodeOptions toEncode(Execution execution) {
        EncodeOptions options =
                integer(EncodeOptions.lossless(), "quality", (old, value) -> EncodeOptions.quality(value));
        options = real(options, "psnr", (old, value) -> EncodeOptions.psnr(value));
        options = text(options, "bytes", Long::valueOf, (old, value) -> EncodeOptions.bytes(value));
        options = real(options, "bpp", (old, value) -> EncodeOptions.bitsPerPixel(value));
        options = real(options, "max_error", (old, value) -> EncodeOptions.maxError(value));
        options = real(options, "no_data", EncodeOptions::withNoData);
        options = integer(options, "effort", EncodeOptions::withEffort);
        options = choice(options, "tune", Tune.class, EncodeOptions::withTune);
        options = integer(options, "alpha_quality", EncodeOptions::withAlphaQuality);
        options = integer(options, "tile_size", EncodeOptions::withTileSize);
        options = integer(options, "group_length", EncodeOptions::withGroupLength);
        options = integer(options, "packet_size", EncodeOptions::withPacketSize);
        options = choice(options, "packet_unit", PacketUnit.class, EncodeOptions::withPacketUnit);
        options = partition(options, EncodeOptions::withPartition);
        for (Fields pairs = new Fields(given.getOrDefault("region_quality", new byte[0])); pairs.hasMore(); ) {
            options = options.withRegionQuality((int) Long.parseLong(pairs.text()), pairs.integer());
        }
        options = withMethods(options).withExecution(execution(execution));
        options.validate();
        return options;
    }

    DecodeOptions toDecode() {
        DecodeOptions options =
                DecodeOptions.DEFAULT.withConcealment(has("conceal")).withLimits(limits());
        options = choice(options, "conceal_method", FillMethod.class, DecodeOptions::withConcealmentMethod);
        options = integer(options, "frame", DecodeOptions::withFrame);
        options = integer(options, "scale", DecodeOptions::withScale);
        options = value(
                options,
                "crop",
                Fields::new,
                (old, crop) -> old.withCrop(crop.integer(), crop.integer(), crop.integer(), crop.integer()));
        return options.withExecution(execution(Execution.DEFAULT));
    }

    Limits limits() {
        return text(
                Limits.DEFAULT,
                "max_pixels",
                Long::valueOf,
                (old, pixels) -> new Limits(pixels, old.maxMetadataBytes()));
    }

    SegmentOptions toSegment() {
        SegmentOptions options =
                choice(SegmentOptions.DEFAULT, "segmenter", Segmenter.class, SegmentOptions::withSegmenter);
        options = integer(options, "regions", SegmentOptions::withRegions);
        return integer(options, "majority", SegmentOptions::withMajority);
    }

    FillOptions toFill(FillOptions holes) {
        FillOptions options = choice(holes, "method", FillMethod.class, FillOptions::withMethod);
        return partition(options, FillOptions::withPartition).withExecution(execution(Execution.DEFAULT));
    }

    private EncodeOptions withMethods(EncodeOptions start) {
        EncodeOptions options = choice(start, "method", Method.class, EncodeOptions::withMethod);
        options = choice(options, "segmenter", Segmenter.class, EncodeOptions::withSegmenter);
        options = choice(options, "smoother", Smoother.class, EncodeOptions::withSmoother);
        options = choice(options, "contour", Contour.class, EncodeOptions::withContour);
        options = choice(options, "surface", Surface.class, EncodeOptions::withSurface);
        options = choice(options, "rim", Rim.class, EncodeOptions::withRim);
        options = choice(options, "boundary", Boundary.class, EncodeOptions::withBoundary);
        options = choice(options, "basis", Basis.class, EncodeOptions::withBasis);
        options = choice(options, "kernel", Kernel.class, EncodeOptions::withKernel);
        options = choice(options, "solver", Solver.class, EncodeOptions::withSolver);
        options = integer(options, "regions", EncodeOptions::withRegions);
        options = integer(options, "majority", EncodeOptions::withMajority);
        options = integer(options, "order", EncodeOptions::withOrder);
        options = integer(options, "window", EncodeOptions::withWindow);
        return real(options, "tolerance", EncodeOptions::withTolerance);
    }

    private Execution execution(Execution usual) {
        return integer(usual, "threads", Execution::withThreads);
    }

    private <O> O partition(O options, BiFunction<O, Partition, O> with) {
        return value(
                options,
                "partition",
                bytes -> Partition.of(Descriptions.picture("partition", new Fields(bytes))),
                with);
    }

    private <O> O integer(O options, String name, BiFunction<O, Integer, O> with) {
        return text(options, name, Integer::valueOf, with);
    }

    private <O> O real(O options, String name, BiFunction<O, Double, O> with) {
        return text(options, name, Double::valueOf, with);
    }

    private <O, E extends Enum<E>> O choice(O options, String name, Class<E> type, BiFunction<O, E, O> with) {
        return text(options, name, text -> Descriptions.choice(name, text, type), with);
    }

    private <O, T> O text(O options, String name, Function<String, T> parse, BiFunction<O, T, O> with) {
        try {
            return value(options, name, bytes -> parse.apply(new String(bytes, UTF_8)), with);
        } catch (NumberFormatException tooLarge) {
            throw new IllegalArgumentException(name + " is out of range", tooLarge);
        }
    }

    private <O, T> O value(O options, String name, Function<byte[], T> parse, BiFunction<O, T, O> with) {
        byte[] value = given.get(name);
        return value == null ? options : with.apply(options, parse.apply(value));
    }
}
