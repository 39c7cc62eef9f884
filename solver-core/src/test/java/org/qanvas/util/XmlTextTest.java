package org.qanvas.util;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class XmlTextTest {
    /** The production Char of XML 1.0. */
    private static boolean isXmlCharacter(int c) {
        return c == '\t'
                || c == '\n'
                || c == '\r'
                || (c >= 0x20 && c <= 0xd7ff)
                || (c >= 0xe000 && c <= 0xfffd)
                || c >= 0x10000;
    }

    @Test
    void replacesJustTheCharactersThatXmlForbids() {
        IntStream wronglyTreated = IntStream.rangeClosed(0, 0x10100).filter(c -> {
            String character = Character.toString(c);
            return !XmlText.legal(character).equals(isXmlCharacter(c) ? character : " ");
        });
        assertThat(wronglyTreated).isEmpty();
    }

    @Test
    void leavesMarkupAndWholeSurrogatePairsToTheWriter() {
        assertThat(XmlText.legal("<a\0&\ud83d\ude00\ud83d>")).isEqualTo("<a &\ud83d\ude00 >");
    }
}
