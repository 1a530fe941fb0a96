package org.intarsia.coder.dirichlet.search;

import java.util.Arrays;
import org.intarsia.coder.dirichlet.Membrane;
import org.intarsia.coder.dirichlet.RimChoice;
import org.intarsia.coder.dirichlet.RimHeader;
import org.intarsia.coder.dirichlet.RimSyntax;
import org.intarsia.coder.dirichlet.Rims;
import org.intarsia.coder.partition.CodedPartition;
import org.intarsia.coder.partition.search.PartitionChooser;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.ByteSink;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.surface.Signal;
import org.intarsia.tile.CodedTile;
import org.intarsia.tile.CoderId;
import org.intarsia.tile.LossyEncoder;
import org.intarsia.tile.LossyTile;

/** Codes a tile as regions and the values round their rims. */
public final class DirichletEncoder implements LossyEncoder {
    private final LossyTile tile;
    private final PartitionChooser chooser;

    public DirichletEncoder(LossyTile tile) {
        this.tile = tile;
        this.chooser = new PartitionChooser(tile);
    }

    @Override
    public CodedTile encode(double lambda) {
        Layout layout = tile.planes().layout();
        CodedPartition partition = chooser.choose(lambda);
        Membrane membrane =
                new Membrane(new Rims(partition.regions(), tile.guide().holes()));
        ArithmeticEncoder coder = new ArithmeticEncoder();
        RimHeader header = new RimHeader(
                        tile.settings().get(RimChoice.OPTION).orElse(RimChoice.OPTIMAL),
                        RimHeader.indexOf(Math.sqrt(
                                RimQuantiser.STEP_SQUARED * chooser.signal().quantiserPrice(lambda))),
                        tile.importance() != null)
                .code(coder);
        Signal signal = chooser.signal().signal();
        int rounds = 1 + tile.settings().effort() / 3;
        double[][] fields = new double[layout.channels()][];
        for (int c = 0; c < fields.length; c++) {
            float[] channel = signal.channels()[c];
            double[] picture = new double[channel.length];
            Arrays.setAll(picture, pixel -> channel[pixel]);
            fields[c] = RimChooser.choose(header.rim(), membrane, picture, header.tolerance(layout), rounds);
        }
        Planes decoded = new RimSyntax(coder).code(membrane, layout, header, new RimQuantiser(fields, signal, header));
        ByteSink sink = new ByteSink();
        sink.write(partition.bytes());
        sink.write(coder.finish());
        return new CodedTile(CoderId.DIRICHLET, sink.toArray(), decoded);
    }
}
