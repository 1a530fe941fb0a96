package org.intarsia.imageio.plugin;

import java.io.IOException;
import java.util.Locale;
import javax.imageio.ImageReader;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/** Lets ImageIO find the reader. */
public final class IntarsiaImageReaderSpi extends ImageReaderSpi {
    /** The third byte of a file is this, plus the format's version. */
    private static final int VERSION_MARK = 0xA0;

    private static final int VERSION_BITS = 0xF;

    /** The third byte of a packet. Later versions are not claimed, since theirs would match ordinary text. */
    private static final int PACKET_MARK = 0x51;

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
        if (!(source instanceof ImageInputStream in)) {
            return false;
        }
        in.mark();
        try {
            int third = in.read() == 'I' && in.read() == 'T' ? in.read() : -1;
            return (third & ~VERSION_BITS) == VERSION_MARK || third == PACKET_MARK;
        } finally {
            in.reset();
        }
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
