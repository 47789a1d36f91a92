package dev.appfeed.feed;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LocalizedTextTest {
    private final LocalizedText text =
            LocalizedText.EMPTY.with("pt-BR", "ônibus").with("de", "Bus").with("pt", "autocarro");

    @Test
    void fallsBackFromRegionToLanguageToEnglish() {
        LocalizedText withEnglish = text.with("en", "bus");

        assertThat(withEnglish.in("pt-BR")).isEqualTo("ônibus");
        assertThat(withEnglish.in("pt-PT")).isEqualTo("autocarro");
        assertThat(withEnglish.in("ja")).isEqualTo("bus");
    }

    @Test
    void withoutEnglishAnyTextIsBetterThanNone() {
        assertThat(text.in("ja")).isEqualTo("Bus");
        assertThat(LocalizedText.EMPTY.in("ja")).isEmpty();
    }
}
