package dev.appfeed.internal.storage.git;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.lib.ConfigConstants;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.util.SystemReader;

/**
 * Keeps JGit from measuring the file system's timestamp resolution. On each new machine that takes seconds, puts probe
 * files into the repository and saves the result in the home folder. Reading objects does not need it, so JGit is told
 * the coarsest resolution there is, which is always safe.
 */
final class NoTimestampProbe extends SystemReader.Delegate {
    private static final Duration COARSEST = Duration.ofSeconds(2);

    private NoTimestampProbe(SystemReader delegate) {
        super(delegate);
    }

    static synchronized void install() {
        if (!(SystemReader.getInstance() instanceof NoTimestampProbe)) {
            SystemReader.setInstance(new NoTimestampProbe(SystemReader.getInstance()));
        }
    }

    @Override
    public StoredConfig getUserConfig() throws ConfigInvalidException, IOException {
        StoredConfig user = super.getUserConfig();
        return new StoredConfig(user) {
            @Override
            public long getTimeUnit(String section, String subsection, String name, long fallback, TimeUnit unit) {
                return section.equals(ConfigConstants.CONFIG_FILESYSTEM_SECTION)
                        ? unit.convert(COARSEST)
                        : super.getTimeUnit(section, subsection, name, fallback, unit);
            }

            @Override
            public void load() throws IOException, ConfigInvalidException {
                user.load();
            }

            @Override
            public void save() throws IOException {
                user.save();
            }
        };
    }
}
