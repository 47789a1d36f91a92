package dev.appfeed.internal.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class PaletteTest {
    @Test
    void contrastIsWcags() {
        assertThat(Palette.contrast(0x000000, 0xffffff)).isCloseTo(21, within(0.001));
        assertThat(Palette.contrast(0xffffff, 0x767676)).isCloseTo(4.54, within(0.005));
    }

    @Test
    void everyColourGivesAReadableAccent() {
        for (int digits = 0; digits <= 0xfff; digits++) {
            int color = ((digits & 0xf00) << 8 | (digits & 0xf0) << 4 | (digits & 0xf)) * 0x11;
            for (Palette.Scheme scheme : List.of(Palette.Scheme.LIGHT, Palette.Scheme.DARK)) {
                int accent = scheme.accent(color);
                assertThat(List.of(scheme.surface(), scheme.sunken(), scheme.wash(color)))
                        .allMatch(background -> Palette.contrast(accent, background) >= 4.5);
            }
        }
    }

    @Test
    void aReadableColourIsKept() {
        assertThat(Palette.css(0x0f5e58)).contains("--accent: light-dark(#0f5e58, ");
    }
}
