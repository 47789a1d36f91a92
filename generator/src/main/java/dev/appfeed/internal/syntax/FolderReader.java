package dev.appfeed.internal.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.appfeed.internal.problem.Place;
import dev.appfeed.internal.problem.Problems;
import dev.appfeed.internal.problem.Rule;
import dev.appfeed.internal.problem.SourceText;
import dev.appfeed.internal.storage.Folder;
import dev.appfeed.internal.syntax.yaml.Field;
import dev.appfeed.internal.syntax.yaml.Fields;
import dev.appfeed.internal.syntax.yaml.Node;
import dev.appfeed.internal.syntax.yaml.NodeBudget;
import dev.appfeed.internal.syntax.yaml.YamlReader;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** Reads the files of one app, or of the library's root, as bytes, text or YAML. Not thread-safe. */
public final class FolderReader {
    public static final int MAX_APP_BYTES = 64 << 20;

    private static final byte[] LFS_POINTER = "version https://git-lfs.github.com/spec/".getBytes(UTF_8);

    private final Folder folder;
    private final Problems problems;
    private final boolean confidential;
    private final AtomicLong bytesRead;
    private final NodeBudget nodes;

    public FolderReader(Folder folder, Problems problems) {
        this(folder, problems, false, new AtomicLong(), NodeBudget.ofApp(folder.path()));
    }

    private FolderReader(
            Folder folder, Problems problems, boolean confidential, AtomicLong bytesRead, NodeBudget nodes) {
        this.folder = folder;
        this.problems = problems;
        this.confidential = confidential;
        this.bytesRead = bytesRead;
        this.nodes = nodes;
    }

    /** A reader for files that may hold secrets, whose lines diagnostics do not quote. */
    public FolderReader confidential() {
        return new FolderReader(folder, problems, true, bytesRead, nodes);
    }

    /** A reader for a folder in this one, which counts towards the same limit. */
    public Optional<FolderReader> subfolder(String name) {
        return folder.folder(name, problems).map(this::of);
    }

    /** A reader for any other folder, which counts towards the same limit. */
    public FolderReader of(Folder other) {
        return new FolderReader(other, problems, confidential, bytesRead, nodes);
    }

    public Folder folder() {
        return folder;
    }

    public Problems problems() {
        return problems;
    }

    /** The name of the file {@code stem.yml} or {@code stem.yaml}, if the folder has either. */
    public static Optional<String> yamlName(Folder folder, String stem) {
        return Stream.of(stem + ".yml", stem + ".yaml").filter(folder::hasFile).findFirst();
    }

    /** As {@link #yamlName(Folder, String)}, and reports if the folder has both. */
    public Optional<String> yamlName(String stem) {
        if (folder.hasFile(stem + ".yml") && folder.hasFile(stem + ".yaml")) {
            reportTwin(stem + ".yaml", stem + ".yml");
        }
        return yamlName(folder, stem);
    }

    /** Reports a file whose place another one already fills. */
    public void reportTwin(String name, String other) {
        problems.add(
                Rule.FILE_AMBIGUOUS,
                Place.of(folder.pathOf(name)),
                other + " has the same purpose as this file",
                "merge the two and delete one");
    }

    public Optional<byte[]> bytes(String name) {
        if (bytesRead.get() > MAX_APP_BYTES) {
            return Optional.empty();
        }
        return folder.bytes(name, problems).filter(bytes -> fits(bytes) && !isLfsPointer(name, bytes));
    }

    public Optional<SourceText> text(String name) {
        return bytes(name).flatMap(bytes -> TextDecoder.decode(folder.pathOf(name), bytes, confidential, problems));
    }

    /** A YAML file whose one document is a map, or is empty. */
    public Optional<Fields> yaml(String name) {
        return text(name)
                .flatMap(text -> parse(text, problems))
                .flatMap(node -> Field.document(node, problems).map());
    }

    /** Parses one of the app's files, whose keys and values count towards the app's limit. */
    public Optional<Node> parse(SourceText text, Problems found) {
        return YamlReader.read(text.text(), text::span, nodes, found);
    }

    private boolean fits(byte[] bytes) {
        if (bytesRead.addAndGet(bytes.length) > MAX_APP_BYTES) {
            problems.add(
                    Rule.LIMIT_APP_SIZE,
                    Place.of(folder.path()),
                    "the app's files are larger than the limit of " + (MAX_APP_BYTES >> 20) + " MiB",
                    "make its largest files smaller");
        }
        return bytesRead.get() <= MAX_APP_BYTES;
    }

    private boolean isLfsPointer(String name, byte[] bytes) {
        boolean pointer = Arrays.mismatch(bytes, LFS_POINTER) == LFS_POINTER.length;
        if (pointer) {
            problems.add(
                    Rule.FILE_LFS_POINTER,
                    Place.of(folder.pathOf(name)),
                    "this is a git LFS pointer, not the file itself",
                    "run `git lfs pull`; in GitHub Actions, set `lfs: true` on actions/checkout");
        }
        return pointer;
    }
}
