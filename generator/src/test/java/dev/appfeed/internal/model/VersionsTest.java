package dev.appfeed.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VersionsTest {
    private static final List<String> RISING = List.of(
            "latest",
            "0.9",
            "1.0.0-1",
            "1.0.0-alpha",
            "1.0.0-alpha.1",
            "1.0.0-alpha.beta",
            "1.0.0-beta",
            "1.0.0-beta.2",
            "1.0.0-beta.11",
            "1.0.0-rc.1",
            "1.0.0-rc2",
            "1.0.0-rc2-r1",
            "1.0.0rc3",
            "1.0.0-rc10",
            "1",
            "1.0",
            "1.0.0",
            "1.0.0+2",
            "1.0.0+10",
            "1.0.0-r0",
            "1.0.0-r2",
            "1.0.0-r10",
            "1.0.0.1",
            "1.0.1",
            "1.1.1",
            "1.1.1a",
            "1.1.1w",
            "1.2",
            "v1.9.0",
            "1.10",
            "2.0.0-r1",
            "10.0",
            "2024.01.9",
            "2024.1.10",
            "99999999999999999999.1");

    @Test
    void everyPairIsInOrder() {
        for (int low = 0; low < RISING.size(); low++) {
            for (int high = 0; high < RISING.size(); high++) {
                assertThat(Integer.signum(Versions.ORDER.compare(RISING.get(low), RISING.get(high))))
                        .as("%s against %s", RISING.get(low), RISING.get(high))
                        .isEqualTo(Integer.compare(low, high));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1.0.0,true",
        "1.0.0-r3,true",
        "1.0+x-y,true",
        "1.1.1w,true",
        "1.0.0-rc1,false",
        "1.0-rc1-r2,false",
        "3.0b2,false",
        "1-r,false"
    })
    void aRevisionIsStableAndAPreReleaseIsNot(String version, boolean stable) {
        assertThat(Versions.isStable(version)).isEqualTo(stable);
    }

    @ParameterizedTest
    @CsvSource({"1.2.9,1.2.10", "1.0-r9,1.0-r10", "2.0.0-beta,2.0.0-beta.1", "1.0.0+7,1.0.1", "2024.01.05,2024.01.06"})
    void theNextVersionIsTheUsualStep(String version, String next) {
        assertThat(Versions.next(version)).isEqualTo(next);
    }

    @Test
    void anyVersionsSortConsistentlyAndTheNextIsHigher() {
        var random = new Random(5);
        List<String> pieces = List.of("0", "1", "10", "01", ".", ".", "-", "-r", "rc", "a", "b", "v", "+");
        List<String> versions = Stream.generate(() -> random.ints(1 + random.nextInt(6), 0, pieces.size())
                        .mapToObj(pieces::get)
                        .collect(Collectors.joining()))
                .limit(250)
                .distinct()
                .sorted(Versions.ORDER)
                .toList();
        for (int i = 0; i < versions.size(); i++) {
            String low = versions.get(i);
            assertThat(versions.subList(i + 1, versions.size()))
                    .allMatch(high -> Versions.ORDER.compare(low, high) < 0, "above " + low);
        }
        assertThat(RISING).allMatch(version -> Versions.ORDER.compare(version, Versions.next(version)) < 0);
    }
}
