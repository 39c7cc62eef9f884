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
import org.qanvas.model.ModelException;

/** Turns a file's bytes into text with plain line ends, whatever editor saved it. */
final class TextDecoder {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final Pattern XML_ENCODING =
            Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)[\"']");

    private static final String JAPANESE = "windows-31j";
    private static final Pattern JAPANESE_WORD = Pattern.compile("[\\p{InHiragana}\\p{InKatakana}\\p{IsHan}]{2}");

    /** Kana and the common kanji start with a byte below this, where Western text has no letters. */
    private static final int FIRST_WESTERN_BYTE = 0xa0;

    private TextDecoder() {}

    static String decode(byte[] bytes, Consumer<String> warnings) {
        Charset marked = unicodeForm(bytes);
        String text = strictly(bytes, marked).orElseGet(() -> {
            if (!marked.equals(UTF_8)) {
                throw new ModelException("The file starts as " + marked
                        + " text, but is cut off or isn't text. Save it again as UTF-8.");
            }
            return legacy(bytes, warnings);
        });
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) == '\ufeff') {
            start++;
        }
        // Old tools pad a file with NULs or end it with Ctrl-Z.
        while (end > start && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == 0x1a)) {
            end--;
        }
        String content = text.substring(start, end);
        if (content.indexOf(0) >= 0) {
            throw new ModelException(
                    "This is not a text file. Open a .json, .jmva or .csv file; save a spreadsheet as CSV first.");
        }
        if (content.isBlank()) {
            throw new ModelException("The file is empty. Open a file that holds a model.");
        }
        return content.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }

    private static String legacy(byte[] bytes, Consumer<String> warnings) {
        Matcher declared =
                XML_ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1));
        if (declared.lookingAt() && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
            try {
                return new String(bytes, Charset.forName(declared.group(1)));
            } catch (IllegalArgumentException unknown) {
                throw new ModelException(
                        "The file declares the unknown encoding '" + declared.group(1) + "'. Save it as UTF-8.");
            }
        }
        Optional<String> japanese = asJapanese(bytes);
        warnings.accept("The file's encoding is not UTF-8, so it was read as "
                + (japanese.isPresent() ? "Shift-JIS" : "Windows-1252") + ". If names look wrong, save it as UTF-8.");
        return japanese.orElseGet(() -> new String(bytes, WINDOWS));
    }

    private static Optional<String> asJapanese(byte[] bytes) {
        if (!Charset.isSupported(JAPANESE)) {
            return Optional.empty();
        }
        Charset charset = Charset.forName(JAPANESE);
        return strictly(bytes, charset)
                .filter(text -> JAPANESE_WORD
                        .matcher(text)
                        .results()
                        .anyMatch(word -> Byte.toUnsignedInt(word.group().getBytes(charset)[0]) < FIRST_WESTERN_BYTE));
    }

    /** By the byte-order mark, or else by where the zero bytes of the first ASCII character lie. */
    private static Charset unicodeForm(byte[] bytes) {
        int head = bytes.length < 4 ? 0x20202020 : ByteBuffer.wrap(bytes).getInt();
        if (head == 0xfffe0000 || (head & 0x00ffffff) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (head == 0x0000feff || (head & 0xffffff00) == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (head >>> 16 == 0xfeff || head >>> 24 == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return head >>> 16 == 0xfffe || (head & 0x00ff0000) == 0 ? StandardCharsets.UTF_16LE : UTF_8;
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException malformed) {
            return Optional.empty();
        }
    }
}
