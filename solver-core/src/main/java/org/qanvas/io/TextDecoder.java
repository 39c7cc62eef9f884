package org.qanvas.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qanvas.model.Cause;
import org.qanvas.model.Element;
import org.qanvas.model.ModelException;

/** Turns a file's bytes into text with plain line ends, whatever editor saved it. */
final class TextDecoder {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Pattern XML_ENCODING =
            Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)[\"']");

    private static final String JAPANESE = "windows-31j";
    private static final Pattern JAPANESE_WORD = Pattern.compile("[\\p{InHiragana}\\p{InKatakana}\\p{IsHan}]{2}");

    /** Kana and the common kanji start with a byte below this, where Western text has no letters. */
    private static final int FIRST_WESTERN_BYTE = 0xa0;

    /** An XML declaration is looked for in so many bytes at the start. */
    private static final int DECLARATION_BYTES = 200;

    private static final char CONTROL_Z = 0x1a;

    // The byte-order mark as the first two bytes of a file, read with the first byte highest.
    private static final int BIG_ENDIAN_MARK = 0xfeff;
    private static final int LITTLE_ENDIAN_MARK = 0xfffe;

    private TextDecoder() {}

    static String decode(byte[] bytes, Consumer<String> warnings) {
        Charset marked = unicodeForm(bytes);
        String text = decodeStrictly(bytes, marked).orElseGet(() -> {
            if (!marked.equals(UTF_8)) {
                throw new ModelException(
                        Cause.BAD_FILE,
                        Element.MODEL,
                        "The file starts as " + marked
                                + " text, but is cut off or isn't text. Save it again as UTF-8.");
            }
            return decodeLegacy(bytes, warnings);
        });
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) == '\ufeff') {
            start++;
        }
        // Old tools pad a file with NULs or end it with Ctrl-Z.
        while (end > start && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == CONTROL_Z)) {
            end--;
        }
        String content = text.substring(start, end);
        if (content.indexOf(0) >= 0) {
            throw new ModelException(
                    Cause.BAD_FILE,
                    Element.MODEL,
                    "This is not a text file. Open a .json, .jmva or .csv file; save a spreadsheet as CSV first.");
        }
        if (content.isBlank()) {
            throw new ModelException(
                    Cause.BAD_FILE, Element.MODEL, "The file is empty. Open a file that holds a model.");
        }
        return content.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Text that is not Unicode: in the encoding that its XML declaration names, or else in one that is guessed. */
    private static String decodeLegacy(byte[] bytes, Consumer<String> warnings) {
        Matcher declared = XML_ENCODING.matcher(
                new String(bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), StandardCharsets.ISO_8859_1));
        if (declared.lookingAt() && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
            try {
                return new String(bytes, Charset.forName(declared.group(1)));
            } catch (IllegalArgumentException unknown) {
                throw new ModelException(
                        Cause.BAD_FILE,
                        Element.MODEL,
                        "The file declares the unknown encoding '" + declared.group(1) + "'. Save it as UTF-8.");
            }
        }
        Optional<String> japanese = asJapanese(bytes);
        warnings.accept("The file's encoding is not UTF-8, so it was read as "
                + (japanese.isPresent() ? "Shift-JIS" : "Windows-1252") + ". If names look wrong, save it as UTF-8.");
        return japanese.orElseGet(() -> new String(bytes, WESTERN));
    }

    /**
     * The text as Shift-JIS, if it is valid as that and holds a Japanese word that Western letters couldn't have made.
     */
    private static Optional<String> asJapanese(byte[] bytes) {
        if (!Charset.isSupported(JAPANESE)) {
            return Optional.empty();
        }
        Charset charset = Charset.forName(JAPANESE);
        return decodeStrictly(bytes, charset)
                .filter(text -> JAPANESE_WORD
                        .matcher(text)
                        .results()
                        .anyMatch(word -> Byte.toUnsignedInt(word.group().getBytes(charset)[0]) < FIRST_WESTERN_BYTE));
    }

    /** By the byte-order mark, or else by where the zero bytes of the first ASCII character lie. */
    private static Charset unicodeForm(byte[] bytes) {
        if (bytes.length < Integer.BYTES) {
            return UTF_8;
        }
        int firstPair = ByteBuffer.wrap(bytes).getChar(0);
        int secondPair = ByteBuffer.wrap(bytes).getChar(Character.BYTES);
        boolean littleEndian = firstPair == LITTLE_ENDIAN_MARK || bytes[1] == 0;
        if (littleEndian && secondPair == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (firstPair == 0 && (secondPair == BIG_ENDIAN_MARK || bytes[2] == 0)) {
            return Charset.forName("UTF-32BE");
        }
        if (firstPair == BIG_ENDIAN_MARK || bytes[0] == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return littleEndian ? StandardCharsets.UTF_16LE : UTF_8;
    }

    private static Optional<String> decodeStrictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException malformed) {
            return Optional.empty();
        }
    }
}
