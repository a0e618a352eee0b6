package org.signalbench.reports.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the bytes of a text file into its text, or refuses them. No character is ever replaced silently. */
final class Encodings {
    private static final String REMEDY = "Save the file as UTF-8.";
    private static final Pattern UTF_8_BEYOND_ASCII = Pattern.compile("[\\xC3-\\xC5][\\x80-\\xBF]|\\xE2[\\x80-\\x89]");

    // No Western word has five accents in a row. Most Cyrillic, Greek and East Asian ones would read so.
    private static final Pattern NOT_WESTERN = Pattern.compile("[\\xA1-\\xFF&&[^«»·]]{5}");

    private Encodings() {}

    static String decode(byte[] bytes, InputFile file) {
        Optional<Charset> marked = markedCharset(bytes);
        Decoded decoded = Decoded.of(bytes, marked.orElse(UTF_8));
        if (!decoded.whole() && marked.isEmpty() && !hasUtf8Letters(bytes)) {
            refuseOtherCodePages(bytes, file);
            decoded = Decoded.of(bytes, Charset.forName("windows-1252"));
        }
        return checked(decoded, file);
    }

    static String decode(byte[] bytes, Charset declared, InputFile file) {
        return checked(Decoded.of(bytes, declared), file);
    }

    private static void refuseOtherCodePages(byte[] bytes, InputFile file) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        Matcher word = NOT_WESTERN.matcher(text);
        if (word.find()) {
            throw new BadInput(
                    file.at(lineAt(text, word.start())), "the file is in a code page other than Windows-1252", REMEDY);
        }
    }

    private static String checked(Decoded decoded, InputFile file) {
        String text = decoded.text().replace("\r\n", "\n").replace('\r', '\n');
        if (!decoded.whole()) {
            throw new BadInput(
                    file.at(lineAt(text, text.length())), "the file mixes encodings, or is damaged here", REMEDY);
        }
        int control = firstControlCharacter(text);
        if (control >= 0) {
            throw new BadInput(
                    file.at(lineAt(text, control)),
                    "this is not plain text: it holds a control character",
                    "Remove the character, or save the file as plain text in UTF-8.");
        }
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static int firstControlCharacter(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (characters[i] < ' ' && (characters[i] < '\t' || characters[i] > '\r')) {
                return i;
            }
        }
        return -1;
    }

    private static Optional<Charset> markedCharset(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Optional.of(Charset.forName("UTF-32LE"));
        } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32BE"));
        } else if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return Optional.of(UTF_8);
        }
        // Without a mark, UTF-16 shows by the zero byte beside the ASCII character that opens all our formats.
        boolean twoBytes = bytes.length >= 2;
        if (startsWith(bytes, 0xFF, 0xFE) || (twoBytes && bytes[1] == 0)) {
            return Optional.of(UTF_16LE);
        } else if (startsWith(bytes, 0xFE, 0xFF) || (twoBytes && bytes[0] == 0)) {
            return Optional.of(UTF_16BE);
        }
        return Optional.empty();
    }

    private static boolean hasUtf8Letters(byte[] bytes) {
        return UTF_8_BEYOND_ASCII
                .matcher(new String(bytes, StandardCharsets.ISO_8859_1))
                .find();
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || Byte.toUnsignedInt(bytes[i]) != mark[i]) {
                return false;
            }
        }
        return true;
    }

    private static int lineAt(String text, int offset) {
        return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
    }

    /** The text up to the first byte that does not fit the charset. */
    private record Decoded(String text, boolean whole) {
        static Decoded of(byte[] bytes, Charset charset) {
            CharBuffer out = CharBuffer.allocate(bytes.length);
            boolean whole = !charset.newDecoder()
                    .decode(ByteBuffer.wrap(bytes), out, true)
                    .isError();
            return new Decoded(out.flip().toString(), whole);
        }
    }
}
