package org.intarsia.imageio;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.intarsia.Limits;
import org.intarsia.Notice;
import org.intarsia.Picture;

/** Reads and writes, and keeps the notices. */
final class Heard implements Consumer<Notice> {
    final List<String> messages = new ArrayList<>();

    @Override
    public void accept(Notice notice) {
        messages.add(notice.message());
    }

    Picture read(byte[] file) throws IOException {
        return PictureFiles.read(file, Limits.DEFAULT, this);
    }

    byte[] write(Picture picture, Format format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PictureFiles.write(picture, format, out, this);
        return out.toByteArray();
    }
}
