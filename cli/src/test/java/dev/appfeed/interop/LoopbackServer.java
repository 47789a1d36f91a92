package dev.appfeed.interop;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;

/** Serves a folder under a subpath, as a static host does. To all else it answers as a cluster that holds nothing. */
final class LoopbackServer implements AutoCloseable {
    private static final String SUBPATH = "/team/apps/";

    private final HttpServer server;

    LoopbackServer(Path folder) throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                String path = exchange.getRequestURI().getPath();
                if (path.startsWith(SUBPATH) && Files.isRegularFile(folder.resolve(path.substring(SUBPATH.length())))) {
                    exchange.sendResponseHeaders(200, 0);
                    Files.copy(folder.resolve(path.substring(SUBPATH.length())), exchange.getResponseBody());
                } else {
                    exchange.sendResponseHeaders(404, -1);
                }
            }
        });
        server.start();
    }

    String origin() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    String folderUrl() {
        return origin() + SUBPATH;
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
