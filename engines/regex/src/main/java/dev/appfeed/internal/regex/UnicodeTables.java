package dev.appfeed.internal.regex;

import dev.appfeed.internal.regex.ClassMember.Range;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Unicode 14 as Python 3.11 sees it. {@link Character} follows another version in each JDK: 13 in 17, 16 in 25. */
final class UnicodeTables {
    private static final String RESOURCE = "unicode-14.properties";
    private static final Properties TABLES = load();

    private UnicodeTables() {}

    static CodePointSet set(String table) {
        return new CodePointSet(
                pairs(table).map(pair -> new Range(hex(pair[0]), hex(pair[1]))).toList());
    }

    static Map<Integer, Integer> mapping(String table) {
        return pairs(table).collect(Collectors.toUnmodifiableMap(pair -> hex(pair[0]), pair -> hex(pair[1])));
    }

    static Map<String, Integer> names(String table) {
        return pairs(table).collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> hex(pair[1])));
    }

    private static Properties load() {
        try (InputStream in = Objects.requireNonNull(UnicodeTables.class.getResourceAsStream(RESOURCE), RESOURCE)) {
            var tables = new Properties();
            tables.load(in);
            return tables;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Stream<String[]> pairs(String table) {
        String entries = Objects.requireNonNull(TABLES.getProperty(table), table);
        return Arrays.stream(entries.split(",")).map(entry -> entry.split(":"));
    }

    private static int hex(String digits) {
        return HexFormat.fromHexDigits(digits);
    }
}
