package dev.appfeed.internal.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.eclipse.jgit.errors.TransportException;
import org.eclipse.jgit.transport.CredentialsProvider;
import org.eclipse.jgit.transport.RemoteSession;
import org.eclipse.jgit.transport.SshSessionFactory;
import org.eclipse.jgit.transport.URIish;
import org.eclipse.jgit.util.FS;
import org.jspecify.annotations.Nullable;

/** Connects with the {@code ssh} that git would use, so that agents, known hosts and {@code ~/.ssh/config} all apply. */
final class SystemSsh extends SshSessionFactory {
    private final Map<String, String> environment;
    private final @Nullable String configuredCommand;
    private CompletableFuture<String> messages = CompletableFuture.completedFuture("");

    SystemSsh(Map<String, String> environment, @Nullable String configuredCommand) {
        this.environment = environment;
        this.configuredCommand = configuredCommand;
    }

    @Override
    public RemoteSession getSession(URIish address, CredentialsProvider credentials, FS fs, int timeoutMillis)
            throws TransportException {
        String target = address.getUser() == null ? address.getHost() : address.getUser() + "@" + address.getHost();
        if (target.startsWith("-")) {
            throw new TransportException(address, "ssh would take this host for an option");
        }
        return new RemoteSession() {
            @Override
            public Process exec(String command, int timeoutSeconds) throws IOException {
                var arguments = new ArrayList<String>();
                if (address.getPort() > 0) {
                    arguments.addAll(List.of("-p", String.valueOf(address.getPort())));
                }
                arguments.addAll(List.of(target, command));
                ProcessBuilder ssh = program(fs, arguments);
                ssh.environment().putAll(environment);
                Process process = ssh.start();
                messages = CompletableFuture.supplyAsync(
                        () -> readAll(process.getErrorStream()), task -> new Thread(task, "appfeed-ssh").start());
                return new Patient(process);
            }

            @Override
            public void disconnect() {
                // Each command is a process of its own, which JGit ends.
            }
        };
    }

    /** What the last {@code ssh} said. JGit would stop listening before its last line, which has the cause. */
    String messages() {
        return messages.completeOnTimeout("", 5, TimeUnit.SECONDS).join();
    }

    private static String readAll(InputStream errors) {
        var text = new ByteArrayOutputStream();
        try (errors) {
            errors.transferTo(text);
        } catch (IOException closed) {
            // What came before is still worth showing.
        }
        return text.toString(UTF_8);
    }

    private ProcessBuilder program(FS fs, List<String> arguments) {
        String command = environment.getOrDefault("GIT_SSH_COMMAND", configuredCommand);
        return command == null
                ? new ProcessBuilder(
                        Stream.concat(Stream.of(environment.getOrDefault("GIT_SSH", "ssh")), arguments.stream())
                                .toList())
                : fs.runInShell(command, arguments.toArray(String[]::new));
    }

    @Override
    public String getType() {
        return "system";
    }

    /** JGit asks for the exit status as soon as the output ends, which may be just before the process does. */
    private static final class Patient extends Process {
        private final Process process;

        Patient(Process process) {
            this.process = process;
        }

        @Override
        public int exitValue() {
            return process.onExit()
                    .thenApply(Process::exitValue)
                    .completeOnTimeout(1, 10, TimeUnit.SECONDS)
                    .join();
        }

        @Override
        public OutputStream getOutputStream() {
            return process.getOutputStream();
        }

        @Override
        public InputStream getInputStream() {
            return process.getInputStream();
        }

        @Override
        public InputStream getErrorStream() {
            return InputStream.nullInputStream();
        }

        @Override
        public int waitFor() throws InterruptedException {
            return process.waitFor();
        }

        @Override
        public void destroy() {
            // Unlike the process's own method, this leaves its streams open to be read to their ends.
            process.toHandle().destroy();
        }
    }
}
