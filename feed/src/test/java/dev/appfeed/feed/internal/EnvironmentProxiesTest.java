package dev.appfeed.feed.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnvironmentProxiesTest {
    @ParameterizedTest
    @CsvSource({
        "https://a.example/, true",
        "https://notinside.example/, true",
        "https://inside.example/, false",
        "https://a.inside.example/, false",
        "https://b.example:8443/, false",
        "https://b.example/, true",
        "https://127.0.0.1/, false",
        "http://a.example/, false"
    })
    void noProxyAndLoopbackGoDirect(URI target, boolean proxied) {
        var proxies = new EnvironmentProxies(
                Map.of("HTTPS_PROXY", "http://proxy.example:3128/", "no_proxy", ".inside.example, b.example:8443"));

        assertThat(proxies.select(target).get(0).toString().contains("proxy.example"))
                .isEqualTo(proxied);
    }
}
