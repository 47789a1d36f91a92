package dev.appfeed.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/**
 * Wraps an SVG as the one image inside another. Browsers run no script in an image and let it load nothing, even when
 * the outer file is opened by its own address. So nothing has to be filtered, and the picture stays whole.
 */
final class SandboxedSvg {
    /** The root's start tag comes after little more than a comment. */
    private static final int HEAD_BYTES = 16 * 1024;

    private static final String NUMBER = "[0-9.]{1,20}";
    private static final Pattern LENGTH = Pattern.compile("(" + NUMBER + ")(?:px|pt|pc|mm|cm|in|em)?");
    private static final Pattern VIEW_BOX =
            Pattern.compile("(?:-?" + NUMBER + "[ ,]+){2}(" + NUMBER + ")[ ,]+(" + NUMBER + ")");

    private SandboxedSvg() {}

    static byte[] of(byte[] svg) {
        String head = new String(svg, 0, Math.min(svg.length, HEAD_BYTES), UTF_8);
        Element root = Jsoup.parse(head, Parser.xmlParser()).selectFirst("svg");
        return ("<svg xmlns=\"http://www.w3.org/2000/svg\"" + (root == null ? "" : size(root))
                        + "><image width=\"100%\" height=\"100%\" href=\"data:image/svg+xml;base64,"
                        + Base64.getEncoder().encodeToString(svg) + "\"/></svg>\n")
                .getBytes(UTF_8);
    }

    private static String size(Element root) {
        Matcher width = LENGTH.matcher(root.attr("width").strip());
        Matcher height = LENGTH.matcher(root.attr("height").strip());
        Matcher box = VIEW_BOX.matcher(root.attr("viewBox").strip());
        String size = (width.matches() ? " width=\"" + width.group() + "\"" : "")
                + (height.matches() ? " height=\"" + height.group() + "\"" : "");
        if (box.matches()) {
            return size + viewBox(box.group(1), box.group(2));
        }
        return width.matches() && height.matches() ? size + viewBox(width.group(1), height.group(1)) : size;
    }

    private static String viewBox(String width, String height) {
        return " viewBox=\"0 0 " + width + " " + height + "\"";
    }
}
