package dev.appfeed.internal.incremental;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheFileTest {
    @TempDir
    Path temp;

    /** The modules are found on the class path, so a new one fails this test until the seal covers it. */
    @Test
    void aChangeToAnyModuleChangesTheSeal() throws Exception {
        var jars = new TreeMap<Path, Path>();
        var classPath = new ArrayList<URL>();
        var libraries = new ArrayList<URL>();
        for (String name : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            Path entry = Path.of(name);
            if (isModule(entry)) {
                jars.put(entry, copyAsJar(entry, temp.resolve(jars.size() + ".jar")));
                classPath.add(jars.get(entry).toUri().toURL());
            } else {
                libraries.add(entry.toUri().toURL());
            }
        }
        classPath.addAll(libraries);
        Files.writeString(temp.resolve("change.txt"), "changed");
        assertThat(jars).hasSizeGreaterThan(1);
        assertThat(seal(classPath)).isEqualTo(seal(classPath));

        for (Map.Entry<Path, Path> module : jars.entrySet()) {
            String before = seal(classPath);
            jar("-uf", module.getValue().toString(), "-C", temp.toString(), "change.txt");

            assertThat(seal(classPath))
                    .as("the seal after a change to " + module.getKey())
                    .isNotEqualTo(before);
        }
    }

    private static boolean isModule(Path entry) throws IOException, URISyntaxException {
        if (entry.equals(Path.of(CacheFileTest.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI()))) {
            return false;
        }
        if (Files.isRegularFile(entry)) {
            try (var jar = new ZipFile(entry.toFile())) {
                return jar.getEntry("dev/appfeed/") != null;
            }
        }
        if (!Files.isDirectory(entry.resolve("dev/appfeed"))) {
            return false;
        }
        try (Stream<Path> files = Files.walk(entry)) {
            return files.anyMatch(file -> file.toString().endsWith(".class"));
        }
    }

    private static Path copyAsJar(Path module, Path jar) throws IOException {
        if (Files.isDirectory(module)) {
            jar("-cf", jar.toString(), "-C", module.toString(), ".");
            return jar;
        }
        return Files.copy(module, jar);
    }

    private static void jar(String... arguments) {
        assertThat(ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    private static String seal(List<URL> classPath) throws IOException, ReflectiveOperationException {
        try (var loader = new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Method seal = loader.loadClass(CacheFile.class.getName()).getDeclaredMethod("seal", String.class);
            seal.setAccessible(true);
            return (String) seal.invoke(null, "{}");
        }
    }
}
