package org.intarsia.imageio.common;

import java.io.IOException;
import org.intarsia.IntarsiaException;
import org.intarsia.Picture;

/** The pictures of one file, each as it is shown. They are quickest taken in order. Not for several threads at once. */
public interface Frames {
    int count();

    Picture get(int index) throws IOException;

    /** The one picture that the request asks for, of a file in memory. */
    default Picture chosen(Request request) throws IntarsiaException {
        return InMemory.read(() -> get(request.chooseAmong(count())));
    }
}
