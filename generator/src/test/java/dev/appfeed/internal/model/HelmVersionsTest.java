package dev.appfeed.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class HelmVersionsTest {
    @Test
    void ordersAsSemVerDoes() {
        List<String> rising = List.of(
                "latest",
                "1.0.0-2",
                "1.0.0-10",
                "1.0.0-alpha",
                "1.0.0-alpha.1",
                "1.0.0-alpha.beta",
                "1.0.0-r10",
                "1.0.0-r9",
                "1.0.0",
                "v1.9",
                "1.10.0");

        for (int i = 0; i < rising.size(); i++) {
            for (int j = 0; j < rising.size(); j++) {
                assertThat(Integer.signum(HelmVersions.compare(rising.get(i), rising.get(j))))
                        .as("%s against %s", rising.get(i), rising.get(j))
                        .isEqualTo(Integer.compare(i, j));
            }
        }
    }

    @Test
    void aBuildAPrefixAndMissingPartsDoNotCount() {
        assertThat(HelmVersions.compare("v1.2", "1.2.0+7")).isZero();
    }
}
