import java.nio.file.Files
import java.nio.file.Path

def samples = Path.of(checkout, 'manifests')
Files.walk(samples).each { Files.copy(it, basedir.toPath().resolve('manifests').resolve(samples.relativize(it))) }
true
