package org.intarsia.imageio.plugin;

import java.io.IOException;
import java.util.Locale;
import javax.imageio.ImageReader;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/** Lets ImageIO find the reader. */
public final class IntarsiaImageReaderSpi extends ImageReaderSpi {
    public IntarsiaImageReaderSpi() {
        vendorName = ProviderInfo.VENDOR;
        version = ProviderInfo.version();
        names = ProviderInfo.NAMES.clone();
        suffixes = ProviderInfo.SUFFIXES.clone();
        MIMETypes = ProviderInfo.MIME_TYPES.clone();
        pluginClassName = IntarsiaImageReader.class.getName();
        inputTypes = new Class<?>[] {ImageInputStream.class};
        writerSpiNames = new String[] {IntarsiaImageWriterSpi.class.getName()};
        supportsStandardImageMetadataFormat = true;
    }

    @Override
    public boolean canDecodeInput(Object source) throws IOException {
        return source instanceof ImageInputStream in && Signature.of(in) != Signature.OTHER;
    }

    @Override
    public ImageReader createReaderInstance(@Nullable Object extension) {
        return new IntarsiaImageReader(this);
    }

    @Override
    public String getDescription(@Nullable Locale locale) {
        return "Intarsia image reader";
    }
}
