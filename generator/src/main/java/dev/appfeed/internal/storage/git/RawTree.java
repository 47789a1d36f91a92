package dev.appfeed.internal.storage.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.util.Paths;
import org.jspecify.annotations.Nullable;

/** A cursor over a tree object, whose sorted entries are each an octal mode, a space, a name, a zero and an id. */
final class RawTree {
    private static final int ID_LENGTH = Constants.OBJECT_ID_LENGTH;

    private final byte[] bytes;
    private int position;

    RawTree(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Moves both cursors to their next differing entry, and tells whether there is one. */
    static boolean skipEqualEntries(RawTree a, RawTree b) {
        int equalBytes = Arrays.mismatch(a.bytes, a.position, a.bytes.length, b.bytes, b.position, b.bytes.length);
        if (equalBytes < 0) {
            return false;
        }
        int start = a.position;
        while (!a.atEnd()) {
            int next = a.nameEnd() + 1 + ID_LENGTH;
            if (next > start + equalBytes) {
                break;
            }
            a.position = next;
        }
        b.position += a.position - start;
        return true;
    }

    /** Git's order of the two current entries; a cursor at its end comes last. */
    static int compareEntries(RawTree a, RawTree b) {
        if (a.atEnd() || b.atEnd()) {
            return a.atEnd() ? 1 : -1;
        }
        return Paths.compare(
                a.bytes, a.nameStart(), a.nameEnd(), a.mode(), b.bytes, b.nameStart(), b.nameEnd(), b.mode());
    }

    String name() {
        return new String(bytes, nameStart(), nameEnd() - nameStart(), UTF_8);
    }

    /** Moves past the current entry, and gives its id if it is a folder. */
    @Nullable
    ObjectId takeSubtree() {
        int idStart = nameEnd() + 1;
        ObjectId id = mode() == FileMode.TYPE_TREE ? ObjectId.fromRaw(bytes, idStart) : null;
        position = idStart + ID_LENGTH;
        return id;
    }

    private boolean atEnd() {
        return position >= bytes.length;
    }

    private int mode() {
        boolean folder = bytes[position] == '4' || (bytes[position] == '0' && bytes[position + 1] == '4');
        return folder ? FileMode.TYPE_TREE : FileMode.TYPE_FILE;
    }

    private int nameStart() {
        return find((byte) ' ') + 1;
    }

    private int nameEnd() {
        return find((byte) 0);
    }

    private int find(byte wanted) {
        int offset = position;
        while (bytes[offset] != wanted) {
            offset++;
        }
        return offset;
    }
}
