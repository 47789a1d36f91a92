package dev.appfeed.internal.dependency;

import dev.appfeed.api.FetchOptions;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Decides where a download may go: to https at a public address, or to what the user has allowed or named as a mirror. */
final class AddressPolicy {
    private final Map<RepositoryUrl, RepositoryUrl> mirrors = new HashMap<>();
    private final List<RepositoryUrl> allowed = new ArrayList<>();

    AddressPolicy(FetchOptions options) {
        options.mirrors()
                .forEach((from, to) ->
                        mirrors.put(RepositoryUrl.of(URI.create(from)), RepositoryUrl.of(URI.create(to))));
        options.allowedRepositories().forEach(url -> allowed.add(RepositoryUrl.of(URI.create(url))));
        allowed.addAll(mirrors.values());
    }

    /** Where to fetch it from. Of several mirrors, the most specific counts. */
    RepositoryUrl mirrored(RepositoryUrl url) {
        return mirrors.entrySet().stream()
                .filter(mirror -> mirror.getKey().covers(url))
                .max(Comparator.comparing(mirror -> mirror.getKey().path().length()))
                .map(mirror -> new RepositoryUrl(
                        mirror.getValue().scheme(),
                        mirror.getValue().authority(),
                        mirror.getValue().path()
                                + url.path().substring(mirror.getKey().path().length())))
                .orElse(url);
    }

    boolean isAllowed(RepositoryUrl url) {
        return allowed.stream().anyMatch(start -> start.covers(url));
    }

    /**
     * Passes only https, to a host whose every address is public. The client looks the name up again, but gets the JVM's
     * cached answer; and a private server would still have to show a certificate for the name.
     *
     * @param proxied whether a proxy makes the connection, in which case this machine may know no names at all
     * @param toAllow the URL to suggest for {@code --allow-repository}
     */
    static void requirePublic(URI target, boolean proxied, String toAllow) throws DependencyException {
        String hint = "if you trust it, add `--allow-repository " + toAllow + "`";
        if (!target.getScheme().equalsIgnoreCase("https")) {
            throw new DependencyException(RepositoryUrl.of(target).origin() + " is not https", hint);
        }
        try {
            if (!Stream.of(InetAddress.getAllByName(target.getHost())).allMatch(AddressPolicy::isPublic)) {
                throw new DependencyException(target.getHost() + " is a loopback, private or link-local address", hint);
            }
        } catch (UnknownHostException e) {
            // A proxy may read what ends in a number as an address, in a notation that Java refuses.
            if (!proxied || !target.getHost().matches("(?i).+\\.[a-z][a-z0-9-]*\\.?")) {
                throw new DependencyException(
                        "the host " + target.getHost() + " is not known",
                        "check the URL and the network, or name a `--mirror`");
            }
        }
    }

    /** By IANA's registries of special-purpose addresses. */
    static boolean isPublic(InetAddress address) {
        byte[] bytes = address.getAddress();
        if (bytes.length == 4) {
            return isPublicV4(bytes, 0);
        }
        String hex = HexFormat.of().formatHex(bytes);
        // NAT64 and 6to4 lead to the IPv4 address that they hold.
        if (hex.startsWith("0064ff9b0000000000000000")) {
            return isPublicV4(bytes, 12);
        }
        return hex.startsWith("2002") ? isPublicV4(bytes, 2) : hex.matches("(?!20010[01]|20010db8|3fff0)[23].*");
    }

    private static boolean isPublicV4(byte[] bytes, int start) {
        int second = Byte.toUnsignedInt(bytes[start + 1]);
        int third = Byte.toUnsignedInt(bytes[start + 2]);
        int first = Byte.toUnsignedInt(bytes[start]);
        return switch (first) {
            case 0, 10, 127 -> false;
            case 100 -> second < 64 || second > 127;
            case 169 -> second != 254;
            case 172 -> second < 16 || second > 31;
            case 192 -> second != 168 && !(second == 0 && (third == 0 || third == 2));
            case 198 -> second != 18 && second != 19 && !(second == 51 && third == 100);
            case 203 -> !(second == 0 && third == 113);
            default -> first < 224;
        };
    }
}
