package org.signalbench.steps.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ShellWordsTest {
    @Test
    void quotesAndBackslashesWorkAsInAPosixShell() {
        assertThat(ShellWords.split("  a\\ b 'c \\d'\"e \\\" \\f\" '' g\\\nh "))
                .containsExactly("a b", "c \\de \" \\f", "", "gh");
    }

    @Test
    void nothingIsExpanded() {
        assertThat(ShellWords.split("a; b | $HOME `c` * ~")).containsExactly("a;", "b", "|", "$HOME", "`c`", "*", "~");
    }

    @Test
    void anOpenQuoteIsRefused() {
        assertThatThrownBy(() -> ShellWords.split("a 'b")).hasMessageContaining("a quote is not closed");
    }
}
