package org.intarsia;

import java.util.OptionalDouble;
import org.intarsia.encode.CodedFile;
import org.intarsia.encode.ExactAlternative;
import org.intarsia.encode.FileEncoder;
import org.intarsia.encode.Plan;
import org.intarsia.encode.TuningChoice;
import org.intarsia.packet.search.StreamEncoder;
import org.intarsia.picture.Layout;
import org.intarsia.tile.Settings;
import org.intarsia.tile.Workers;

/** Turns one picture into a file or a stream of packets. */
record PictureEncoder(Picture picture, EncodeOptions options) {
    Encoding encode() {
        boolean expands = options.changesSamples() && picture.palette().isPresent();
        Picture source = expands ? picture.expandPalette() : picture;
        Layout layout = source.samples().layout();
        Plan asked = options.withNoDataOf(picture).planFor(layout);
        Plan plan = TuningChoice.settle(EncodeOptions.untunedIfMeasured(asked, picture.metadata()), source.samples());
        boolean lossy = plan.target().isLossy();
        Workers workers = options.execution().workers();
        CodedFile file;
        // A plain file's encoder tries the exact samples by itself, but it knows nothing of the palette or of packets.
        if (lossy && (expands || options.packetSize() > 0)) {
            // A no-data value is a colour here, and would be an index beside the palette.
            boolean keepsPalette = !plan.settings().has(Settings.Option.NO_DATA);
            ExactAlternative exact = new ExactAlternative(
                    source.samples(),
                    plan,
                    () -> code(keepsPalette ? picture : source, plan.exact(), workers.silent()));
            file = exact.or(() -> code(source, plan, workers));
            expands &= !(keepsPalette && exact.won());
            workers.progress().accept(1);
        } else {
            file = code(source, plan, workers);
        }
        if (expands) {
            options.execution().notices().accept(Notice.converted("the palette's indices", "their colours"));
        }
        return new Encoding(
                file.bytes(),
                lossy ? OptionalDouble.of(file.psnr(layout)) : OptionalDouble.empty(),
                options.packetSize());
    }

    private CodedFile code(Picture source, Plan plan, Workers workers) {
        return options.packetSize() == 0
                ? FileEncoder.encode(source.content(), plan, workers)
                : StreamEncoder.encode(source.content(), plan, options.packetSize(), options.packetUnit(), workers);
    }
}
