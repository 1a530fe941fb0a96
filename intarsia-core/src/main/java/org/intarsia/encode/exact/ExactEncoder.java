package org.intarsia.encode.exact;

import org.intarsia.coder.depth.search.DepthDetector;
import org.intarsia.coder.depth.search.DepthEncoder;
import org.intarsia.coder.fast.search.WaveEncoder;
import org.intarsia.coder.fastdepth.search.FastDepthEncoder;
import org.intarsia.coder.floats.search.FloatEncoder;
import org.intarsia.coder.labels.search.LabelDetector;
import org.intarsia.coder.labels.search.LabelEncoder;
import org.intarsia.coder.rbf.search.RbfEncoder;
import org.intarsia.coder.stored.search.StoredEncoder;
import org.intarsia.container.Decoders;
import org.intarsia.contour.ContourCode;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CodingMethod;
import org.intarsia.tile.Guide;
import org.intarsia.tile.Payload;
import org.intarsia.tile.Settings;

/** Picks the exact coder that suits a tile. */
public final class ExactEncoder {
    private static final int CLEAN_PIXELS_PER_BYTE = 56;

    /** From this effort on, depth goes to models that adapt. */
    private static final int ADAPTIVE_EFFORT = 4;

    /** A narrower or lower tile has waves too short to be fast. */
    private static final int LEAST_WAVE_SIDE = 32;

    /** From this effort on, depth goes to the networks. */
    private static final int NETWORK_EFFORT = 6;

    private ExactEncoder() {}

    /** Leaves the tile unchanged. */
    public static Payload encode(Samples tile, Settings settings) {
        if (goesToFloatCoder(tile.layout(), settings)) {
            return orStored(new Payload(FloatEncoder.encode(tile.read(), settings, ExactEncoder::encode)), tile);
        }
        if (CodingMethod.of(settings) == CodingMethod.RBF) {
            return orStored(new Payload(RbfEncoder.encode(tile.read(), settings)), tile);
        }
        return settings.has(ContourCode.OPTION)
                ? MaskEncoder.encode(tile, settings)
                : orStored(choose(tile, settings), tile);
    }

    /** The same for a caller that needs to know what the tile decodes to. */
    public static CodedTile encode(Planes tile, Settings settings) {
        Payload coded = encode(Samples.of(tile), settings);
        return new CodedTile(
                coded.coder(),
                coded.bytes(),
                settings.has(Settings.Option.MAX_ERROR)
                        ? decode(coded, tile.layout()).read()
                        : tile);
    }

    private static Samples decode(Payload coded, Layout layout) {
        return Decoders.of(coded.coder()).decodeSamples(new ByteSource(coded.bytes()), layout, Guide.NONE);
    }

    private static Payload choose(Samples tile, Settings settings) {
        if (settings.effort() == 1 && tile.layout().bits() <= Character.SIZE) {
            return QuickEncoder.encode(tile, settings);
        }
        LabelDetector survey = LabelDetector.ofFrames(tile, settings.frames());
        boolean labels = survey.looksLikeLabels(settings.frames());
        if (DepthDetector.suits(tile, settings)) {
            return labels && settings.frames() > 1 ? encodeSlices(tile, settings) : encodeDepth(tile, settings);
        }
        if (labels) {
            return MaskEncoder.encode(tile, settings);
        }
        Payload pixels = PixelEncoder.encode(tile.read(), settings);
        return survey.mayBeFineLabels(settings.frames())
                ? pixels.orShorter(MaskEncoder.encode(tile, settings))
                : pixels;
    }

    /** The slices of a volume of labels may pass for terraces of depth. If they come out very small, they are labels. */
    private static Payload encodeSlices(Samples tile, Settings settings) {
        Payload edges = MaskEncoder.encode(tile, settings);
        return edges.bytes().length <= tile.layout().pixels() / CLEAN_PIXELS_PER_BYTE
                ? edges
                : edges.orShorter(encodeDepth(tile, settings));
    }

    /** A method that the user names takes singles as they are; it cannot tell halves and doubles from integers. */
    private static boolean goesToFloatCoder(Layout layout, Settings settings) {
        boolean named = CodingMethod.of(settings) == CodingMethod.RBF || settings.has(ContourCode.OPTION);
        return settings.floatBits() != 0 || (layout.floating() && !named);
    }

    private static Payload orStored(Payload coded, Samples tile) {
        return coded.bytes().length < StoredEncoder.size(tile.layout())
                ? coded
                : new Payload(StoredEncoder.encode(tile.read()));
    }

    /** A map that comes out very small has clean contours, and following those may be cheaper still. */
    private static Payload encodeDepth(Samples tile, Settings settings) {
        Layout layout = tile.layout();
        if (settings.effort() < ADAPTIVE_EFFORT && Math.min(layout.width(), layout.height()) >= LEAST_WAVE_SIDE) {
            // Stored tables are weak on clean contours, and at these efforts the trial of those is quick.
            Payload coded = WaveEncoder.encode(tile, settings);
            return coded.bytes().length > 2 * layout.pixels() / CLEAN_PIXELS_PER_BYTE
                    ? coded
                    : coded.orShorter(MaskEncoder.encode(
                            settings.has(Settings.Option.MAX_ERROR) ? decode(coded, layout) : tile, settings));
        }
        CodedTile coded = settings.effort() < NETWORK_EFFORT
                ? FastDepthEncoder.encode(tile.read(), settings)
                : DepthEncoder.encode(tile.read(), settings);
        return coded.payload().length > layout.pixels() / CLEAN_PIXELS_PER_BYTE
                ? new Payload(coded)
                : new Payload(coded).orShorter(new Payload(LabelEncoder.encode(coded.decoded(), settings)));
    }
}
