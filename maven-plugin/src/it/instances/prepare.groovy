import java.nio.file.Files
import java.nio.file.Path

def root = Path.of(checkout).normalize()
['manifests', 'environments'].each { folder ->
    Files.walk(root.resolve(folder)).each { Files.copy(it, basedir.toPath().resolve(root.relativize(it))) }
}
true
