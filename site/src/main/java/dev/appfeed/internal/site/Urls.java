package dev.appfeed.internal.site;

import java.util.regex.Pattern;

/** Which of a library's addresses may become links and images. */
final class Urls {
    private static final Pattern WEB = Pattern.compile("(?i)https?://\\P{Cntrl}+");
    private static final Pattern SECURE = Pattern.compile("(?i)https://\\P{Cntrl}+");
    private static final Pattern MAIL = Pattern.compile("(?i)mailto:\\P{Cntrl}+");

    private Urls() {}

    static boolean isWeb(String url) {
        return WEB.matcher(url).matches();
    }

    static boolean isSecureWeb(String url) {
        return SECURE.matcher(url).matches();
    }

    static boolean isMail(String url) {
        return MAIL.matcher(url).matches();
    }
}
