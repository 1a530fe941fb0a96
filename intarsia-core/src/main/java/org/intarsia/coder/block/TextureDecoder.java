package org.intarsia.coder.block;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.coder.block.filter.Deblocker;
import org.intarsia.coder.block.plane.BaseLayer;
import org.intarsia.coder.block.plane.Block;
import org.intarsia.coder.block.plane.BlockCanvas;
import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.model.LogitModel;
import org.intarsia.picture.Area;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Planes;
import org.intarsia.tile.TileReport;
import org.jspecify.annotations.Nullable;

/** Reads what {@code TextureEncoder} wrote. */
public final class TextureDecoder {
    private TextureDecoder() {}

    /** Takes all of the source. A report, if given, is told where the bits went. */
    public static Planes decode(ByteSource source, BaseLayer baseLayer, @Nullable TileReport report) {
        ArithmeticDecoder coder = new ArithmeticDecoder(source);
        TextureHeader header = new TextureHeader(baseLayer);
        header.code(coder);
        BlockPriors priors = BlockPriors.of(header.style);
        LogitModel model = new LogitModel(priors.weights());
        List<BlockCanvas> planes = new ArrayList<>();
        for (int index = 0; index < baseLayer.layout().channels(); index++) {
            BlockCanvas canvas = new BlockCanvas(baseLayer, planes);
            if (coder.codeBits(0, 1) == 1) {
                decodeBlocks(coder, new PlaneCoder(canvas, model, header.style), report);
                Restoration restoration = new Restoration(canvas);
                restoration.code(coder);
                restoration.apply(Deblocker.apply(canvas, restoration.deblocking), priors);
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
