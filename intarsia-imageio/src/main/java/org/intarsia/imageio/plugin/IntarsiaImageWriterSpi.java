package org.intarsia.imageio.plugin;

import java.util.Locale;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.spi.ImageWriterSpi;
import javax.imageio.stream.ImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Lets ImageIO find the writer. */
public final class IntarsiaImageWriterSpi extends ImageWriterSpi {
    public IntarsiaImageWriterSpi() {
        vendorName = ProviderInfo.VENDOR;
        version = ProviderInfo.version();
        names = ProviderInfo.NAMES.clone();
        suffixes = ProviderInfo.SUFFIXES.clone();
        MIMETypes = ProviderInfo.MIME_TYPES.clone();
        pluginClassName = IntarsiaImageWriter.class.getName();
        outputTypes = new Class<?>[] {ImageOutputStream.class};
        readerSpiNames = new String[] {IntarsiaImageReaderSpi.class.getName()};
        supportsStandardImageMetadataFormat = true;
    }

    @Override
    public boolean canEncodeImage(ImageTypeSpecifier type) {
        return true;
    }

    @Override
    public ImageWriter createWriterInstance(@Nullable Object extension) {
        return new IntarsiaImageWriter(this);
    }

    @Override
    public String getDescription(@Nullable Locale locale) {
        return "Intarsia image writer";
    }
}
