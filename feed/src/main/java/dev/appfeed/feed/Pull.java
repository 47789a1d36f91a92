package dev.appfeed.feed;

import dev.appfeed.feed.CopyState.Accepted;
import dev.appfeed.feed.Downloads.Result;
import dev.appfeed.feed.Downloads.Status;
import dev.appfeed.feed.PullException.Reason;
import dev.appfeed.feed.internal.Deadline;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** One pull, in the order of {@code docs/feed.md}: index, signature, serial, files, and only then the folder. */
final class Pull {
    /** The failures that are worth another attempt, as a cache or a running deployment may mix two publications. */
    private static final Set<Reason> STALE = Set.of(
            Reason.SIGNATURE, Reason.UNSIGNED, Reason.ROLLBACK, Reason.MALFORMED, Reason.MISSING_FILE, Reason.DIGEST);

    private final FeedServer server;
    private final LocalCopy copy;
    private final List<FeedKey> keys;
    private final PullLimits limits;
    private final Retries retries;

    Pull(FeedServer server, LocalCopy copy, List<FeedKey> keys, PullLimits limits) {
        this.server = server;
        this.copy = copy;
        this.keys = keys;
        this.limits = limits;
        this.retries = new Retries(limits, Deadline.after(limits.pullTime()));
    }

    Update run() throws PullException, IOException, InterruptedException {
        return retries.run(STALE, number -> new Attempt(number).run());
    }

    private final class Attempt {
        private final int number;
        private final Downloads downloads;
        private final @Nullable Accepted before = copy.state().accepted();
        private @Nullable CacheValidator validator;

        Attempt(int number) {
            this.number = number;
            this.downloads = new Downloads(server, retries, number > 1);
        }

        Update run() throws PullException, IOException, InterruptedException {
            byte[] json = index();
            Optional<byte[]> signature = keys.isEmpty() ? Optional.empty() : Optional.of(verifiedSignature(json));
            Index index = FeedReader.index(json);
            var accepted = new Accepted(index.serial(), FileDigest.of(json), validator);
            requireProgress(accepted);

            var fetcher = new FileFetcher(copy, downloads, limits);
            fetcher.fetchAllOf(index);
            Optional<Path> ownKey = fetcher.placeOf(FeedKey.PATH);
            if (signature.isEmpty() && ownKey.isPresent()) {
                signature = Optional.of(unverifiedSignature(json, ownKey.get()));
            }
            if (signature.isPresent()) {
                fetcher.add(Index.SIGNATURE_PATH, signature.get());
            }
            fetcher.add(Index.PATH, json);

            SortedMap<String, AppFingerprint> fingerprints = AppFingerprint.allIn(index);
            List<Update.Change> changes = AppFingerprint.changes(copy.state().reported(), fingerprints);
            List<FeedFile> staged = fetcher.staged();
            copy.commit(accepted, fetcher.paths(), staged, fingerprints);
            return new Update(
                    index, changes, staged.stream().map(FeedFile::path).toList(), !keys.isEmpty());
        }

        private byte[] index() throws PullException, IOException, InterruptedException {
            Optional<byte[]> held = Optional.empty();
            if (before != null) {
                FileDigest digest = before.index();
                held = copy.read(Index.PATH, digest.size())
                        .filter(json -> FileDigest.of(json).equals(digest));
                validator = held.isPresent() ? before.validator() : null;
            }
            var body = new ByteArrayOutputStream();
            Result result = downloads.get(Index.PATH, limits.indexBytes(), validator, into(body));
            return switch (result.status()) {
                case UNCHANGED -> held.orElseThrow();
                case COMPLETE -> {
                    validator = result.validator().orElse(null);
                    yield body.toByteArray();
                }
                // A publisher starts afresh where there is no feed, and an earlier attempt has seen one.
                case NOT_FOUND ->
                    throw new PullException(
                            number == 1 ? Reason.NO_FEED : Reason.MISSING_FILE,
                            server.addressOf(Index.PATH) + " answered 404");
                case TOO_LONG ->
                    throw new PullException(
                            Reason.TOO_LARGE,
                            Index.PATH + " is over the limit of " + Messages.size(limits.indexBytes()));
            };
        }

        private byte[] verifiedSignature(byte[] json) throws PullException, IOException, InterruptedException {
            Optional<byte[]> held = heldSignature(json, keys);
            if (held.isPresent()) {
                return held.get();
            }
            byte[] signature = fetchSignature();
            if (!signed(json, signature, keys)) {
                throw notSignedBy(keys.size() == 1 ? "the given key" : "any of the given keys");
            }
            return signature;
        }

        /**
         * Gets the signature when no key was given. The feed's own key proves nothing, so a mismatch never fails the
         * pull. It does cause another attempt, because a stale signature would spoil the copy for whoever verifies it
         * later.
         */
        private byte[] unverifiedSignature(byte[] json, Path keyFile)
                throws PullException, IOException, InterruptedException {
            List<FeedKey> ownKeys;
            try {
                ownKeys = FeedKey.readAll(keyFile);
            } catch (PullException ofAnotherKind) {
                return fetchSignature();
            }
            Optional<byte[]> held = heldSignature(json, ownKeys);
            if (held.isPresent()) {
                return held.get();
            }
            byte[] signature = fetchSignature();
            if (number < limits.attempts() && !signed(json, signature, ownKeys)) {
                throw notSignedBy("the feed's own key");
            }
            return signature;
        }

        private Optional<byte[]> heldSignature(byte[] json, List<FeedKey> signers) throws IOException {
            return copy.read(Index.SIGNATURE_PATH, FeedKey.SIGNATURE_BYTES)
                    .filter(signature -> signed(json, signature, signers));
        }

        private byte[] fetchSignature() throws PullException, IOException, InterruptedException {
            var body = new ByteArrayOutputStream();
            Status status = downloads
                    .get(Index.SIGNATURE_PATH, FeedKey.SIGNATURE_BYTES, null, into(body))
                    .status();
            if (status == Status.NOT_FOUND) {
                throw new PullException(
                        Reason.UNSIGNED, "the feed has no signature: " + Index.SIGNATURE_PATH + " answered 404");
            }
            if (status != Status.COMPLETE || body.size() != FeedKey.SIGNATURE_BYTES) {
                throw new PullException(
                        Reason.SIGNATURE, Index.SIGNATURE_PATH + " is not the 64 bytes of an Ed25519 signature");
            }
            return body.toByteArray();
        }

        private void requireProgress(Accepted next) throws PullException {
            if (before == null) {
                return;
            }
            if (next.serial() < before.serial()) {
                throw new PullException(
                        Reason.ROLLBACK,
                        "the feed has serial " + next.serial() + ", which is lower than the copy's " + before.serial());
            }
            // Every build that is not published has serial 0.
            if (next.serial() == before.serial()
                    && next.serial() != 0
                    && !next.index().equals(before.index())) {
                throw new PullException(
                        Reason.SERIAL_REUSED,
                        "the feed has serial " + next.serial() + ", as the copy has, but other content");
            }
        }
    }

    private static boolean signed(byte[] json, byte[] signature, List<FeedKey> signers) {
        return signers.stream().anyMatch(key -> key.verifies(json, signature));
    }

    private static PullException notSignedBy(String whom) {
        return new PullException(Reason.SIGNATURE, "the signature of " + Index.PATH + " does not match " + whom);
    }

    private static Downloads.Target into(ByteArrayOutputStream body) {
        return () -> {
            body.reset();
            return body;
        };
    }
}
