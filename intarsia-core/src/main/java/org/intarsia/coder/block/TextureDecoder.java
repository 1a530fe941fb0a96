package org.intarsia.coder.block;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.coder.block.filter.Deblocker;
import org.intarsia.coder.block.plane.BaseLayer;
import org.intarsia.coder.block.plane.Block;
import org.intarsia.coder.block.plane.BlockCanvas;
import org.intarsia.coder.block.plane.StepMap;
import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.model.LogitModel;
import org.intarsia.picture.Area;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.tile.TileReport;
import org.jspecify.annotations.Nullable;

/** Reads what {@code TextureEncoder} wrote. */
public final class TextureDecoder {
    private TextureDecoder() {}

    /** Takes all of the source. A report, if given, is told where the bits went. */
    public static Planes decode(ByteSource source, BaseLayer baseLayer, @Nullable TileReport report) {
        return decode(source, baseLayer, false, report);
    }

    static Planes decodeTuned(ByteSource source, BaseLayer baseLayer, @Nullable TileReport report) {
        return decode(source, baseLayer, true, report);
    }

    private static Planes decode(ByteSource source, BaseLayer baseLayer, boolean tuned, @Nullable TileReport report) {
        Layout layout = baseLayer.layout();
        ArithmeticDecoder coder = new ArithmeticDecoder(source);
        TextureHeader header = new TextureHeader(baseLayer, tuned);
        header.code(coder);
        BlockPriors priors = header.priors();
        LogitModel model = new LogitModel(priors.weights());
        List<BlockCanvas> planes = new ArrayList<>();
        for (int index = 0; index < layout.channels(); index++) {
            boolean coded = coder.codeBits(0, 1) == 1;
            StepMap steps = coded && tuned ? StepMap.read(coder, layout.width(), layout.height()) : null;
            BlockCanvas canvas = new BlockCanvas(baseLayer, planes, steps);
            if (coded) {
                decodeBlocks(coder, new PlaneCoder(canvas, model, header.style), report);
                Restoration restoration = new Restoration(canvas);
                restoration.code(coder);
                if (restoration.deblocking > 0 || restoration.enabled) {
                    restoration.apply(Deblocker.apply(canvas, restoration.deblocking), priors);
                }
            }
            planes.add(canvas);
        }
        return header.synthesise(planes);
    }

    private static void decodeBlocks(ArithmeticDecoder coder, PlaneCoder plane, @Nullable TileReport report) {
        BlockCanvas canvas = plane.canvas;
        for (int y = 0; y < canvas.height; y += Block.MAX_SIDE) {
            for (int x = 0; x < canvas.width; x += Block.MAX_SIDE) {
                Interruption.check();
                Block root = Block.root(x, y, canvas.width, canvas.height);
                int before = coder.remaining();
                plane.codeTree(coder, root, SplitSyntax.ROOT, PlaneCoder.READ);
                if (report != null) {
                    report.spend(
                            new Area(x, y, root.visibleWidth(), root.visibleHeight()),
                            8.0 * (before - coder.remaining()));
                }
            }
        }
    }
}
