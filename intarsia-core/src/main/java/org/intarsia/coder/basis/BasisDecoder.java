package org.intarsia.coder.basis;

import org.intarsia.coder.basis.orthonormal.BasisKind;
import org.intarsia.coder.partition.PartitionSyntax;
import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.region.Regions;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.Guide;
import org.intarsia.tile.Layer;
import org.intarsia.tile.TileDecoder;
import org.intarsia.tile.TileReport;

/** Decodes the tiles of {@link CoderId#BASIS} or of {@link CoderId#PURSUIT}. */
public record BasisDecoder(CoderId id) implements TileDecoder {
    private static final BasisSyntax.Choices UNKNOWN = new BasisSyntax.Choices() {
        @Override
        public int stepIndex(int pixel) {
            return 0;
        }

        @Override
        public PiecePlan plan(BasisPiece root, double step) {
            return PiecePlan.UNKNOWN;
        }
    };

    @Override
    public Planes decode(ByteSource payload, Layout layout, Guide guide) {
        Regions regions = PartitionSyntax.read(payload, layout, guide).regions();
        ArithmeticDecoder decoder = new ArithmeticDecoder(payload);
        Dictionary dictionary = id == CoderId.BASIS ? Dictionary.ofBasis(readKind(decoder)) : Dictionary.ofPursuit();
        return new BasisSyntax(decoder, dictionary, layout, regions).code(guide, UNKNOWN);
    }

    @Override
    public void describe(ByteSource payload, Layout layout, Guide guide, TileReport report) {
        PartitionSyntax.describe(payload, layout, guide, report);
        report.layer(Layer.TEXTURE, payload.remaining());
        if (id == CoderId.BASIS) {
            report.choice("basis", readKind(new ArithmeticDecoder(payload)).label());
        }
    }

    private static BasisKind readKind(ArithmeticDecoder decoder) {
        return BasisKind.CODED.get(decoder.codeUniform(0, BasisKind.CODED.size()));
    }
}
