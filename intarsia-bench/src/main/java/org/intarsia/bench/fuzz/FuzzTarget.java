package org.intarsia.bench.fuzz;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.intarsia.contour.ContourCode;
import org.intarsia.tile.CoderId;

/** Something that reads bytes, and valid inputs to start mutating from. */
interface FuzzTarget {
    /** Returns normally if the input is read soundly or refused with the documented exception. Anything else is a fault. */
    void accept(byte[] input);

    List<byte[]> seeds(Specimens specimens) throws IOException;

    /** Whether the input has magic numbers and lengths, which tracing comparisons finds; it only slows a coder down. */
    default boolean isStructured() {
        return false;
    }

    /** Every target, by name. */
    static Map<String, FuzzTarget> all() {
        Map<String, FuzzTarget> targets = new LinkedHashMap<>();
        targets.put("metadata", new MetadataTarget());
        targets.put("container", new ContainerTarget());
        targets.put("arrays", new ArrayTarget());
        targets.put("packets", new PacketTarget());
        for (CoderId id : CoderId.values()) {
            targets.put("coder-" + id.label(), new CoderTarget(id));
        }
        for (ContourCode code : ContourCode.values()) {
            if (code != ContourCode.AUTO) {
                targets.put("contour-" + code.label(), new ContourTarget(code));
            }
        }
        targets.put("other-formats", new OtherFormatsTarget());
        targets.put("webp", new WebpTarget());
        targets.put("tiff", new TiffTarget());
        targets.put("npy", RawArrayTarget.NPY);
        targets.put("nifti", RawArrayTarget.NIFTI);
        return targets;
    }

    static void check(boolean holds, String fault) {
        if (!holds) {
            throw new AssertionError(fault);
        }
    }
}
