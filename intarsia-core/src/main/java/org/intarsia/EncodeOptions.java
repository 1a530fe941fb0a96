package org.intarsia;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.intarsia.array.ArrayShape;
import org.intarsia.coder.basis.orthonormal.BasisKind;
import org.intarsia.coder.block.search.BoundaryMethod;
import org.intarsia.coder.dirichlet.RimChoice;
import org.intarsia.coder.rbf.RadialKernel;
import org.intarsia.coder.rbf.search.SolverFamily;
import org.intarsia.contour.ContourCode;
import org.intarsia.encode.Plan;
import org.intarsia.encode.Target;
import org.intarsia.encode.array.ArrayPlan;
import org.intarsia.packet.PieceUnit;
import org.intarsia.packet.search.StreamEncoder;
import org.intarsia.picture.Layout;
import org.intarsia.segment.Segmenters;
import org.intarsia.segment.smoothing.Smoothing;
import org.intarsia.tile.CodingMethod;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Settings.Option;
import org.intarsia.tile.SurfaceKind;
import org.intarsia.tile.TileDecoder;
import org.intarsia.tile.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * How to encode. Start from a target, such as {@link #lossless()} or {@link #quality(int)}; every {@code with} method
 * returns a changed copy. An option that cannot apply is an {@link IllegalArgumentException}, never ignored.
 */
public final class EncodeOptions {
    private static final int MAX_TILE_SIDE = 2880;

    private final Target target;
    private final boolean perPixel;
    private Settings settings = Settings.DEFAULT;
    private @Nullable Partition partition;
    private Map<Integer, Integer> labelQualities = Map.of();
    private int alphaQuality;
    private int tileSide;
    private int groupLength;
    private int packetSize;
    private @Nullable PacketUnit packetUnit;
    private Execution execution = Execution.DEFAULT;

    private EncodeOptions(Target target, boolean perPixel) {
        this.target = target;
        this.perPixel = perPixel;
    }

    /** Keeps every sample exact. */
    public static EncodeOptions lossless() {
        return new EncodeOptions(Target.EXACT, false);
    }

    /** Keeps every sample within a bound, which is rounded down for integer samples. */
    public static EncodeOptions maxError(double bound) {
        Arguments.inRange("max-error", bound, 0, Float.MAX_VALUE);
        return lossless().with(Option.MAX_ERROR, bound);
    }

    /** Aims for the look of JPEG at this quality, 1 to 100, and for about its PSNR. */
    public static EncodeOptions quality(int quality) {
        Arguments.inRange("quality", quality, 1, 100);
        return new EncodeOptions(new Target(Target.Kind.QUALITY, quality), false);
    }

    /** Finds the smallest file with at least this PSNR, from one mean squared error over all colour samples. */
    public static EncodeOptions psnr(double decibels) {
        Arguments.inRange("psnr", decibels, 1, 200);
        return new EncodeOptions(new Target(Target.Kind.PSNR, decibels), false);
    }

    /** Finds the best picture in at most this many bytes. */
    public static EncodeOptions bytes(long bytes) {
        Arguments.inRange("bytes", (double) bytes, 1, Integer.MAX_VALUE);
        return new EncodeOptions(new Target(Target.Kind.BYTES, (double) bytes), false);
    }

    /** Finds the best picture in at most this many bits for each pixel. */
    public static EncodeOptions bitsPerPixel(double bits) {
        Arguments.inRange("bpp", bits, 1e-6, 1024);
        return new EncodeOptions(new Target(Target.Kind.BYTES, bits), true);
    }

    /** Trades time for size, from 1, the fastest, to 9; the default is 5. Exact files also take longer to decode. */
    public EncodeOptions withEffort(int effort) {
        Arguments.inRange("effort", effort, 1, 9);
        return changed(copy -> copy.settings = settings.withEffort(effort));
    }

    /**
     * Chooses what a lossy target spends its bytes on. Otherwise a photograph is tuned for looks, unless the target is a
     * {@link #psnr(double)}, and any other picture for PSNR.
     */
    public EncodeOptions withTune(Tune value) {
        return with(Tuning.OPTION, Choices.of(value));
    }

    /** Keeps the set of samples that equal this value exactly as it is, whatever the target. */
    public EncodeOptions withNoData(double value) {
        return with(Option.NO_DATA, value);
    }

    /** Lets a lossy target change alpha too, at this quality. */
    public EncodeOptions withAlphaQuality(int quality) {
        Arguments.inRange("alpha-quality", quality, 1, 100);
        return changed(copy -> copy.alphaQuality = quality);
    }

    /** Codes the picture along this partition, and stores the partition exactly. */
    public EncodeOptions withPartition(Partition value) {
        return changed(copy -> copy.partition = Objects.requireNonNull(value));
    }

    /** Gives one label of the partition a quality of its own; the target must be a {@link #quality(int)}. */
    public EncodeOptions withRegionQuality(int label, int quality) {
        Arguments.inRange("region-quality", quality, 1, 100);
        Map<Integer, Integer> qualities = new HashMap<>(labelQualities);
        qualities.put(label, quality);
        return changed(copy -> copy.labelQualities = Map.copyOf(qualities));
    }

    /** Cuts the picture into squares with this side, a multiple of 64. Small tiles crop faster and cost bytes. */
    public EncodeOptions withTileSize(int side) {
        Arguments.inRange("tile-size", side, 64, MAX_TILE_SIDE);
        Arguments.require(side % 64 == 0, "tile-size must be a multiple of 64, not " + side);
        return changed(copy -> copy.tileSide = side);
    }

    /** Codes a stack's frames in groups of this many. Long groups are smaller; short ones give a single frame sooner. */
    public EncodeOptions withGroupLength(int frames) {
        Arguments.inRange("group-length", frames, 1, TileDecoder.MAX_SIDE);
        return changed(copy -> copy.groupLength = frames);
    }

    /** Writes packets of exactly this many bytes, 256 to 65,535, of which any subset gives a picture. */
    public EncodeOptions withPacketSize(int bytes) {
        Arguments.inRange("packet-size", bytes, StreamEncoder.MIN_PACKET_SIZE, StreamEncoder.MAX_PACKET_SIZE);
        return changed(copy -> copy.packetSize = bytes);
    }

    /** Chooses what packets carry; otherwise rectangles, or the whole file where that is no larger. */
    public EncodeOptions withPacketUnit(PacketUnit value) {
        return changed(copy -> copy.packetUnit = Objects.requireNonNull(value));
    }

    /** Chooses the threads, and who is told of progress. The bytes do not depend on it. */
    public EncodeOptions withExecution(Execution value) {
        return changed(copy -> copy.execution = Objects.requireNonNull(value));
    }

    /** Chooses the interior coder. */
    public EncodeOptions withMethod(Method value) {
        return with(CodingMethod.OPTION, Choices.of(value));
    }

    /** Chooses how a lossy method finds its regions. */
    public EncodeOptions withSegmenter(Segmenter value) {
        return with(Segmenters.Kind.OPTION, Choices.of(value));
    }

    /** Asks a lossy method for this many regions; every tile has at least one. */
    public EncodeOptions withRegions(int value) {
        Arguments.inRange("regions", value, 1, Integer.MAX_VALUE);
        return with(Option.REGIONS, value);
    }

    /** Smooths the regions with a majority filter whose window has this odd side. */
    public EncodeOptions withMajority(int value) {
        Arguments.oddInRange("majority", value, 3, 31);
        return with(Option.MAJORITY, value);
    }

    /** Chooses how the contours of {@link Segmenter#MERGE} are smoothed. */
    public EncodeOptions withSmoother(Smoother value) {
        return with(Smoothing.OPTION, Choices.of(value));
    }

    /** Chooses the contour code. With an exact target, the picture is then coded as a label map. */
    public EncodeOptions withContour(Contour value) {
        return with(ContourCode.OPTION, Choices.of(value));
    }

    /** Sets how many pixels a {@link Contour#POLYGON} may stray from the contour. */
    public EncodeOptions withTolerance(double value) {
        Arguments.inRange("tolerance", value, 0, 1000);
        return with(Option.TOLERANCE, value);
    }

    /** Chooses the surface of {@link Method#SMOOTH}. */
    public EncodeOptions withSurface(Surface value) {
        return with(SurfaceKind.OPTION, Choices.of(value));
    }

    /** Fixes the order, 0 to 3, of a {@link Surface#POLYNOMIAL}; otherwise each region has its own. */
    public EncodeOptions withOrder(int value) {
        Arguments.inRange("order", value, 0, 3);
        return with(Option.ORDER, value);
    }

    /** Chooses the rim values of a {@link Surface#DIRICHLET}. */
    public EncodeOptions withRim(Rim value) {
        return with(RimChoice.OPTION, Choices.of(value));
    }

    /** Chooses how {@link Method#BLOCK} treats blocks that a contour crosses. */
    public EncodeOptions withBoundary(Boundary value) {
        return with(BoundaryMethod.OPTION, Choices.of(value));
    }

    /** Chooses the functions of {@link Method#BASIS}. */
    public EncodeOptions withBasis(Basis value) {
        return with(BasisKind.OPTION, Choices.of(value));
    }

    /** Chooses the radial function of {@link Method#RBF}. */
    public EncodeOptions withKernel(Kernel value) {
        return with(RadialKernel.OPTION, Choices.of(value));
    }

    /** Chooses the linear solver of {@link Method#RBF}. */
    public EncodeOptions withSolver(Solver value) {
        return with(SolverFamily.OPTION, Choices.of(value));
    }

    /** Sets the odd side of the window of {@link Method#RBF}. */
    public EncodeOptions withWindow(int value) {
        Arguments.oddInRange("window", value, 3, 11);
        return with(Option.WINDOW, value);
    }

    /** Throws {@link IllegalArgumentException} if the options contradict each other. Encoding checks this too. */
    public void validate() {
        new OptionRules(plan(target)).checkTogether();
        new OptionRules(plan(target)).checkPackets(packetSize > 0, packetUnit);
    }

    Plan planFor(Layout layout) {
        validate();
        Plan plan =
                plan(perPixel ? new Target(target.kind(), Math.floor(target.value() * layout.pixels() / 8)) : target);
        new OptionRules(plan).checkAgainst(layout);
        return plan;
    }

    /** A declared no-data value applies unless the user gave another. */
    ArrayPlan planFor(ArrayShape shape, boolean openEnded, FrameInfo shared) {
        validate();
        Arguments.require(
                !openEnded || perPixel || target.kind() != Target.Kind.BYTES,
                "bytes needs the number of frames; ask for bpp instead");
        double pixels = (double) shape.frames() * shape.framePixels();
        double bytes = openEnded ? target.value() / 8 : Math.floor(target.value() * pixels / 8);
        Plan plan = plan(perPixel ? new Target(target.kind(), bytes) : target);
        OptionalDouble declared = ArrayRules.declaredNoData(shared.metadata(), shape);
        if (declared.isPresent() && takesDeclaredNoData(shape.type().isFloat())) {
            plan = plan.with(plan.target(), settings.with(Option.NO_DATA, declared.getAsDouble()));
        }
        ArrayRules.check(plan, shape);
        plan = untunedIfMeasured(plan, shared.metadata());
        return new ArrayPlan(shape, openEnded, shared.toRecord(), plan, groupLength);
    }

    /** A map or a scan is a measurement, however much it looks like a photograph. */
    static Plan untunedIfMeasured(Plan plan, Metadata metadata) {
        boolean measured = Stream.of(
                        Metadata.Kind.GEOREFERENCING,
                        Metadata.Kind.GDAL_METADATA,
                        Metadata.Kind.NIFTI_HEADER,
                        Metadata.Kind.SIGNED)
                .anyMatch(metadata::has);
        return measured && plan.target().isLossy() && !plan.settings().has(Tuning.OPTION)
                ? plan.with(plan.target(), plan.settings().with(Tuning.OPTION, Tuning.PSNR))
                : plan;
    }

    /** An array's no-data value is a true value, and a picture's is a sample. */
    EncodeOptions withBiasedNoData(ArrayShape shape) {
        OptionalDouble value = settings.real(Option.NO_DATA);
        value.ifPresent(given -> ArrayRules.checkNoData(given, shape));
        return value.isEmpty() ? this : withNoData(value.getAsDouble() + (double) shape.bias());
    }

    boolean isLossy() {
        return target.isLossy();
    }

    boolean needsPicture() {
        return packetSize > 0 || partition != null;
    }

    /** Whether samples may change, so that a palette's indices no longer serve. */
    boolean changesSamples() {
        return target.isLossy() || settings.real(Option.MAX_ERROR).orElse(0) >= 1;
    }

    /** Whether samples may change, and these options have no no-data value of their own. */
    boolean takesDeclaredNoData(boolean floating) {
        boolean moves = floating ? settings.real(Option.MAX_ERROR).orElse(0) > 0 : changesSamples();
        return moves && !settings.has(Option.NO_DATA);
    }

    /** These options with the no-data value that a picture declares, if they take it. */
    EncodeOptions withNoDataOf(Picture picture) {
        OptionalDouble declared = picture.metadata().noDataSample(picture.bits(), picture.isFloat());
        if (declared.isEmpty() || !takesDeclaredNoData(picture.isFloat())) {
            return this;
        }
        Arguments.require(
                picture.palette().isEmpty(), "palette indices with a declared no-data value take only lossless");
        return withNoData(declared.getAsDouble());
    }

    /** 0 for a plain file. */
    int packetSize() {
        return packetSize;
    }

    @Nullable
    PieceUnit packetUnit() {
        return packetUnit == null ? null : Choices.of(packetUnit);
    }

    Execution execution() {
        return execution;
    }

    private Plan plan(Target resolved) {
        return new Plan(
                resolved,
                settings,
                partition == null ? null : partition.toPicture().samples(),
                labelQualities,
                alphaQuality,
                tileSide);
    }

    private <T> EncodeOptions with(Option<T> key, T value) {
        return changed(copy -> copy.settings = settings.with(key, value));
    }

    private EncodeOptions changed(Consumer<EncodeOptions> change) {
        EncodeOptions copy = new EncodeOptions(target, perPixel);
        copy.settings = settings;
        copy.partition = partition;
        copy.labelQualities = labelQualities;
        copy.alphaQuality = alphaQuality;
        copy.tileSide = tileSide;
        copy.groupLength = groupLength;
        copy.packetSize = packetSize;
        copy.packetUnit = packetUnit;
        copy.execution = execution;
        change.accept(copy);
        return copy;
    }
}
