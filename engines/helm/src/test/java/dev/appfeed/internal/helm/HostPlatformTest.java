package dev.appfeed.internal.helm;

import static org.assertj.core.api.Assertions.assertThatIOException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostPlatformTest {
    private static final ClassLoader WITHOUT_HELM = ClassLoader.getPlatformClassLoader();

    @ParameterizedTest
    @CsvSource({
        "Linux, amd64, linux-amd64",
        "Linux, aarch64, linux-arm64",
        "Mac OS X, x86_64, darwin-amd64",
        "Mac OS X, aarch64, darwin-arm64",
        "Windows Server 2022, amd64, windows-amd64"
    })
    void namesTheArchiveThatHasTheMissingLibrary(String osName, String osArch, String archive) {
        assertThatIOException()
                .isThrownBy(() -> HostPlatform.of(osName, osArch).helmLibraryIn(WITHOUT_HELM))
                .withMessageEndingWith("use the release archive that ends in -" + archive + ".tar.gz");
    }

    @Test
    void doesNotTakeAnotherPlatformsLibrary() {
        assertThatIOException()
                .isThrownBy(() -> HostPlatform.of("FreeBSD", "amd64")
                        .helmLibraryIn(getClass().getClassLoader()))
                .withMessage("there is no Helm library for freebsd-amd64, only for darwin-amd64, darwin-arm64,"
                        + " linux-amd64, linux-arm64, windows-amd64");
    }
}
