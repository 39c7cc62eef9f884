package org.qanvas.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.qanvas.app.cli.Shell;

/** Holds the commands and their flags to a frozen list of the released ones. */
class ReleasedCommandsTest {
    /** Each line has a command, a colon, and its flags. */
    @Test
    void everyReleasedFlagIsStillInItsCommandsHelp() throws IOException {
        List<String> released = Files.readAllLines(Path.of("src/test/resources/released-commands.txt"));

        assertThat(released).isNotEmpty().allSatisfy(line -> {
            String[] sides = line.split(": ", 2);
            Shell help =
                    Shell.run(Stream.concat(Arrays.stream(sides[0].split(" ")).skip(1), Stream.of("--help"))
                            .toArray(String[]::new));
            assertThat(help.status()).isZero();
            // A word that is no command would be taken for a file, and get the help of qanvas itself.
            assertThat(help.out().equals(Shell.run("--help").out())).isEqualTo(sides[0].equals("qanvas"));
            assertThat(help.out().split("[\\s,=\\[\\]]+")).contains(sides[1].split(" ", -1));
        });
    }
}
