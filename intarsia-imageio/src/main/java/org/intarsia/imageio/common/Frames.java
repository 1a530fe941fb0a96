package org.intarsia.imageio.common;

import java.io.IOException;
import org.intarsia.IntarsiaException;
import org.intarsia.Picture;

/** The pictures of one file, each as it is shown. They are quickest taken in order. Not for several threads at once. */
public interface Frames {
    static Frames of(Picture only) {
        return new Frames() {
            @Override
            public int count() {
                return 1;
            }

            @Override
            public Picture get(int index) {
                return only;
            }
        };
    }

    int count();

    Picture get(int index) throws IOException;

    /** The one picture that the request asks for. */
    default Picture chosen(Request request) throws IntarsiaException {
        return InMemory.read(() -> get(request.chooseAmong(count())));
    }
}
