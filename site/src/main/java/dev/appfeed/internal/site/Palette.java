package dev.appfeed.internal.site;

import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Derives the stylesheet's accents from a library's colour, darker or lighter as far as text needs to stay readable. */
final class Palette {
    private static final int DEFAULT = 0x3556d8;
    private static final int WHITE = 0xffffff;
    private static final int BLACK = 0x000000;

    private Palette() {}

    /**
     * One colour scheme of {@code site.css}.
     *
     * @param sunken the neutral background that is closest to the text
     * @param ink what the accent is moved towards
     * @param washPercent how much of the colour tints a surface
     * @param leastContrast WCAG asks for 4.5, which looks dim on a dark page
     */
    record Scheme(int surface, int sunken, int ink, int washPercent, double leastContrast) {
        static final Scheme LIGHT = new Scheme(WHITE, 0xeff1f6, BLACK, 10, 4.7);
        static final Scheme DARK = new Scheme(0x171b25, 0x232938, WHITE, 16, 6);

        int wash(int color) {
            return mix(surface, color, washPercent);
        }

        int accent(int color) {
            int accent = color;
            for (int percent = 1; percent <= 100 && !isReadable(accent, color); percent++) {
                accent = mix(color, ink, percent);
            }
            return accent;
        }

        private boolean isReadable(int accent, int color) {
            return contrast(accent, sunken) >= leastContrast && contrast(accent, wash(color)) >= leastContrast;
        }
    }

    static String css(@Nullable Integer chosen) {
        int color = Objects.requireNonNullElse(chosen, DEFAULT);
        return ":root {\n  --brand: " + hex(color) + ";\n"
                + variable("accent", Scheme.LIGHT.accent(color), Scheme.DARK.accent(color))
                + variable("accent-wash", Scheme.LIGHT.wash(color), Scheme.DARK.wash(color))
                + "}\n\n";
    }

    static double contrast(int one, int other) {
        double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    private static String variable(String name, int light, int dark) {
        return "  --" + name + ": light-dark(" + hex(light) + ", " + hex(dark) + ");\n";
    }

    private static String hex(int color) {
        return "#" + HexFormat.of().toHexDigits(color, 6);
    }

    private static int mix(int base, int added, int percent) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            mixed |=
                    ((((base >> shift) & 0xff) * (100 - percent) + ((added >> shift) & 0xff) * percent) / 100) << shift;
        }
        return mixed;
    }

    private static double luminance(int color) {
        return 0.2126 * linear(color >> 16) + 0.7152 * linear(color >> 8) + 0.0722 * linear(color);
    }

    private static double linear(int channel) {
        double share = (channel & 0xff) / 255.0;
        return share <= 0.04045 ? share / 12.92 : StrictMath.pow((share + 0.055) / 1.055, 2.4);
    }
}
