package org.signalbench.reports.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputFileTest {
    private static final String TEXT = "Fonctionnalité: Größe – “ü”\nzwei\n";

    @TempDir
    Path folder;

    private String read(byte[] bytes) throws IOException {
        return InputFile.of(Files.write(folder.resolve("f"), bytes), folder).text();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "windows-1252,false"
    })
    void everyUsualEncodingAndLineEndGivesTheSameText(Charset charset, boolean marked) throws IOException {
        for (String lineEnd : new String[] {"\n", "\r\n", "\r"}) {
            String saved = (marked ? "\uFEFF" : "") + TEXT.replace("\n", lineEnd);

            assertThat(read(saved.getBytes(charset))).isEqualTo(TEXT);
        }
    }

    @Test
    void aFileThatMixesEncodingsIsRefusedWhereItChanges() {
        byte[] utf8ThenLatin = "cafÃ©\n\ncafé\n".getBytes(ISO_8859_1);

        assertThatThrownBy(() -> read(utf8ThenLatin)).hasMessageStartingWith("f:3: the file mixes encodings");
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,торможение", "GBK,列车制动", "ISO-8859-7,ταχύτητα"})
    void anotherCodePageIsRefusedAndNotMisread(Charset charset, String word) {
        assertThatThrownBy(() -> read(("text:\n" + word).getBytes(charset)))
                .hasMessageStartingWith("f:2: the file is in a code page other than Windows-1252");
    }

    @Test
    void aBinaryFileIsRefused() {
        assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4}))
                .hasMessageStartingWith("f:1: this is not plain text");
    }
}
