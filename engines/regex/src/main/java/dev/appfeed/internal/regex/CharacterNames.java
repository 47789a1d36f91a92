package dev.appfeed.internal.regex;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the character that <code>\N{name}</code> stands for. */
final class CharacterNames {
    private static final CodePointSet NAMED = UnicodeTables.set("named");
    private static final CodePointSet IDEOGRAPHS = UnicodeTables.set("ideograph");
    private static final Map<String, Integer> ALIASES = UnicodeTables.names("alias");

    private static final Pattern IDEOGRAPH_NAME = Pattern.compile("CJK UNIFIED IDEOGRAPH-([0-9A-F]{4,5})");
    private static final Pattern SYLLABLE_NAME = Pattern.compile("HANGUL SYLLABLE ([^AEIOUWY]*)([AEIOUWY]+)([A-Z]*)");
    private static final int FIRST_SYLLABLE = 0xAC00;
    private static final List<String> LEADS = List.of("G,GG,N,D,DD,R,M,B,BB,S,SS,,J,JJ,C,K,T,P,H".split(","));
    private static final List<String> VOWELS =
            List.of("A,AE,YA,YAE,EO,E,YEO,YE,O,WA,WAE,OE,YO,U,WEO,WE,WI,YU,EU,YI,I".split(","));
    private static final List<String> TAILS =
            List.of(",G,GG,GS,N,NJ,NH,D,L,LG,LM,LB,LS,LT,LP,LH,M,B,BS,S,SS,NG,J,C,K,T,P,H".split(","));

    private CharacterNames() {}

    static OptionalInt lookUp(String name) {
        Matcher ideograph = IDEOGRAPH_NAME.matcher(name);
        if (ideograph.matches()) {
            return within(IDEOGRAPHS, HexFormat.fromHexDigits(ideograph.group(1)));
        }
        Matcher syllable = SYLLABLE_NAME.matcher(name);
        if (syllable.matches()) {
            return syllable(
                    LEADS.indexOf(syllable.group(1)),
                    VOWELS.indexOf(syllable.group(2)),
                    TAILS.indexOf(syllable.group(3)));
        }
        // The JDK trims names and upper-cases letters beyond ASCII; Python does neither.
        boolean plain = name.equals(name.trim()) && name.chars().allMatch(c -> c <= '~');
        return plain ? listed(name.toUpperCase(Locale.ROOT)) : OptionalInt.empty();
    }

    private static OptionalInt syllable(int lead, int vowel, int tail) {
        if (lead < 0 || vowel < 0 || tail < 0) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(FIRST_SYLLABLE + (lead * VOWELS.size() + vowel) * TAILS.size() + tail);
    }

    private static OptionalInt listed(String name) {
        Integer aliased = ALIASES.get(name);
        if (aliased != null) {
            return OptionalInt.of(aliased);
        }
        try {
            return within(NAMED, Character.codePointOf(name));
        } catch (IllegalArgumentException unknownName) {
            return OptionalInt.empty();
        }
    }

    private static OptionalInt within(CodePointSet set, int codePoint) {
        return set.contains(codePoint) ? OptionalInt.of(codePoint) : OptionalInt.empty();
    }
}
