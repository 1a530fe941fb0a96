package org.intarsia.cli.flags;

import org.intarsia.Limits;
import org.intarsia.cli.io.UsageException;
import picocli.CommandLine.Option;

/** What a file may declare. */
public final class LimitFlags {
    @Option(names = "--max-pixels", paramLabel = "N", description = "Refuse larger pictures. Default: 2^28.")
    private long pixels = Limits.DEFAULT.maxPixels();

    @Option(names = "--max-metadata", paramLabel = "BYTES", description = "Refuse more metadata. Default: 16 MiB.")
    private int metadataBytes = Limits.DEFAULT.maxMetadataBytes();

    public Limits toLimits() {
        UsageException.require(pixels >= 1, "--max-pixels must be at least 1, not " + pixels);
        UsageException.require(metadataBytes >= 0, "--max-metadata must be at least 0, not " + metadataBytes);
        return new Limits(pixels, metadataBytes);
    }
}
