package org.intarsia.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.intarsia.Intarsia;
import org.intarsia.Picture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
    private Shell shell;

    @BeforeEach
    void openShell(@TempDir Path folder) {
        shell = new Shell(folder);
    }

    @Test
    void mirrorsATreeWhateverItsNames() throws IOException {
        Picture picture = shell.save("in/two words.v2.PNG", Shell.scene(9, 9, 1, 8));
        shell.save("in/deep/er/@b.pgm", Shell.scene(8, 8, 1, 8));
        shell.save("in/notes.txt", new byte[1]);
        assertThat(shell.run("encode ~/in -o ~/coded/").succeeded().err()).contains("2 files written", "1 with other");
        shell.run("decode ~/coded -o ~/back/").succeeded();
        assertThat(shell.files())
                .contains("coded/deep/er/@b.ita", "back/deep/er/@b.png")
                .hasSize(7);
        assertThat(shell.load("back/two words.v2.png")).isEqualTo(picture);
    }

    @Test
    void namesABadFileAndDoesTheRest() throws IOException {
        shell.save("a.png", Shell.scene(9, 9, 1, 8));
        shell.save("b\nb.png", new byte[] {1, 2, 3});
        shell.save("c.png", Shell.scene(8, 8, 1, 8));
        shell.run("encode ~/a.png ~/b\nb.png ~/gone.png ~/c.png")
                .failed(1, "b\\x0ab.png: ", "gone.png: no such", "2 failed");
        assertThat(shell.files()).containsExactly("a.ita", "a.png", "b\nb.png", "c.ita", "c.png");
    }

    @Test
    void refusesTwoInputsForOneOutputBeforeAnyWork() throws IOException {
        for (String name : List.of("first.png", "x/a.png", "y/a.pgm")) {
            shell.save(name, Shell.scene(8, 8, 1, 8));
        }
        shell.run("encode ~/first.png ~/x/a.png ~/y/a.pgm -o ~/out/ --force").failed(2, "a.png", "a.pgm", "a.ita");
        shell.run("encode ~/first.png ~/x/a.png -o ~/one.ita").failed(2, "folder");
        shell.run("encode ~/first.png -o ~/x/../first.png --force").failed(2, "is an input");
        assertThat(shell.files()).hasSize(3);
    }

    @Test
    void replacesOnlyWhenForcedAndResumes() throws IOException {
        Picture picture = shell.save("a.png", Shell.scene(9, 9, 1, 8));
        shell.save("b.png", picture);
        shell.save("a.ita", new byte[] {42});
        shell.run("encode ~/a.png").failed(1, "a.ita", "--force");
        assertThat(shell.run("encode ~/a.png ~/b.png --skip-existing")
                        .succeeded()
                        .err())
                .contains("1 already there");
        assertThat(shell.bytes("a.ita")).containsExactly(42);
        shell.run("encode ~/a.png --force").succeeded();
        assertThat(shell.bytes("a.ita")).isEqualTo(shell.bytes("b.ita")).isEqualTo(Intarsia.encode(picture));
    }

    @Test
    void theBytesDoNotDependOnTheThreads() throws IOException {
        for (int i = 0; i < 3; i++) {
            shell.save("in/" + i + ".png", Shell.scene(130 + i, 20, 1, 8));
        }
        shell.run("encode ~/in -o ~/one/ -q 70 --tile-size 64 --threads 1").succeeded();
        shell.run("encode ~/in -o ~/five/ -q 70 --tile-size 64 --threads 5").succeeded();
        for (int i = 0; i < 3; i++) {
            assertThat(shell.bytes("five/" + i + ".ita")).isEqualTo(shell.bytes("one/" + i + ".ita"));
        }
    }

    @Test
    void aFolderWithoutPicturesIsAFailure() throws IOException {
        shell.save("in/notes.txt", new byte[1]);
        shell.run("decode ~/in").failed(1, "in: ", ".ita");
    }
}
