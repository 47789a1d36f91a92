package dev.appfeed.internal.helm;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;

/** An operating system and a processor, by the names that Go and the release archives use. */
record HostPlatform(String system, String processor) {
    private static final Map<String, String> HELM_LIBRARIES = Map.of(
            "linux-amd64", "linux/amd64/LinuxAmd64NativeLibrary",
            "linux-arm64", "linux/arm64/LinuxArm64NativeLibrary",
            "darwin-amd64", "darwin/amd64/DarwinAmd64NativeLibrary",
            "darwin-arm64", "darwin/arm64/DarwinArm64NativeLibrary",
            "windows-amd64", "windows/amd64/WindowsAmd64NativeLibrary");

    static HostPlatform current() {
        return of(System.getProperty("os.name"), System.getProperty("os.arch"));
    }

    static HostPlatform of(String osName, String osArch) {
        String system = osName.toLowerCase(Locale.ROOT);
        return new HostPlatform(
                system.startsWith("windows") ? "windows" : system.startsWith("mac") ? "darwin" : system,
                switch (osArch) {
                    case "x86_64" -> "amd64";
                    case "aarch64" -> "arm64";
                    default -> osArch;
                });
    }

    boolean isWindows() {
        return system.equals("windows");
    }

    /**
     * A resource of the jar that has this platform's Helm library. Others may be there too: on an Intel Mac, Maven also
     * brings the one for Linux.
     *
     * @throws IOException with a message for the user, if there is none
     */
    String helmLibraryIn(ClassLoader loader) throws IOException {
        String name = system + "-" + processor;
        String provider = HELM_LIBRARIES.get(name);
        if (provider == null) {
            throw new IOException("there is no Helm library for " + name + ", only for "
                    + String.join(
                            ", ", HELM_LIBRARIES.keySet().stream().sorted().toList()));
        }
        String resource = "com/marcnuri/helm/jni/" + provider + ".class";
        if (loader.getResource(resource) == null) {
            throw new IOException("this copy of appfeed has no Helm library for " + name
                    + "; use the release archive that ends in -" + name + ".tar.gz");
        }
        return resource;
    }
}
