import java.nio.file.Files
import java.nio.file.Path

def manifests = Files.createDirectories(basedir.toPath().resolve('manifests'))
['miniflux', 'mosquitto'].each { app ->
    Files.walk(Path.of(checkout, 'manifests', app)).each {
        Files.copy(it, manifests.resolve(Path.of(checkout, 'manifests').relativize(it)))
    }
}
def commit = 'git init -q && git add manifests && git -c user.name=T -c user.email=t@example.org -c commit.gpgsign=false commit -qm first'
assert ['sh', '-c', commit].execute(null, basedir).waitFor() == 0
manifests.resolve('miniflux/README.md').toFile() << 'One more line.\n'
true
