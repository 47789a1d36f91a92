// The verdicts of `appfeed render` on a value. FormVerdictsTest holds the two together.
"use strict";

/**
 * What is wrong with a value that is not empty: "type", "option" or "pattern". It is "unchecked" if a browser cannot
 * tell, and null if the value is valid.
 */
const checkValue = (() => {
  const whole = (source, flags = "u") => new RegExp(`^(?:${source})$`, flags);
  const raw = String.raw;

  const OCTET = raw`(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;
  const IPV4 = whole(raw`${OCTET}(?:\.${OCTET}){3}`);

  function isIpv6(text, isIpv4) {
    const colon = text.lastIndexOf(":");
    if (colon < 0) return false;
    const halves = (isIpv4(text.slice(colon + 1)) ? `${text.slice(0, colon)}:0:0` : text).split("::");
    const groups = halves.filter(Boolean).flatMap((half) => half.split(":"));
    return (
      groups.every((group) => /^[0-9a-f]{1,4}$/i.test(group)) &&
      (halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8)
    );
  }

  // appfeed's own types.

  const LABEL = whole(raw`(?!-)[\p{L}\p{M}\p{Nd}\-]{1,63}(?<!-)`);
  const MAILBOX = /^(?:[\w!#$%&'*+/=?^`{|}~.-]+|"(?:[ !#-[\]-~]|\\[ -~])+")$/;
  const SPACE = raw`\p{White_Space}`;
  const WEB_ADDRESS = whole(
    raw`https?://(?:[^${SPACE}/?#@]*@)?(\[[^\]]+\]|[^${SPACE}/?#:@]+)(?::([0-9]{1,5}))?(?:[/?#][^${SPACE}\p{Cc}]*)?`,
    "iu",
  );

  const isHostName = (host) =>
    host.length <= 253 && host.split(".").every((label) => LABEL.test(label)) && !/(?:^|\.)\d+$/.test(host);

  function isBracketedIpv6(host) {
    const isLooseIpv4 = (text) => /^\d+(?:\.\d+){3}$/.test(text) && text.split(".").every((octet) => octet <= 255);
    const address = /^\[([^%]+)(?:%[\w.]+)?\]$/.exec(host)?.[1];
    return address !== undefined && isIpv6(address, isLooseIpv4);
  }

  function isEmail(text) {
    const at = text.lastIndexOf("@");
    const mailbox = text.slice(0, at);
    const domain = text.slice(at + 1);
    const knownHost =
      domain.startsWith("[") && domain.endsWith("]")
        ? IPV4.test(domain.slice(1, -1)) || isBracketedIpv6(domain.replaceAll("IPv6:", ""))
        : domain === "localhost" || (domain.includes(".") && isHostName(domain));
    const dotsInside = mailbox.startsWith('"') || !`.${mailbox}.`.includes("..");
    return at >= 1 && at <= 64 && MAILBOX.test(mailbox) && dotsInside && knownHost;
  }

  function isUrl(text) {
    const [, host, port = 0] = WEB_ADDRESS.exec(text) ?? [];
    return (
      host !== undefined &&
      port <= 65535 &&
      (isBracketedIpv6(host) || IPV4.test(host) || isHostName(host.replace(/\.$/, "")))
    );
  }

  const TYPES = {
    checkbox: (text) => /^(?:true|yes|on|1|false|no|off|0)$/i.test(text),
    number: (text) => text.length <= 1000 && /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d{1,6})?$/.test(text),
    email: isEmail,
    url: isUrl,
  };

  // The platforms' types.

  const BLANK = raw`[ \t\xa0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000]`;
  const IN_LINE = raw`[^\n\r\x85\u2028\u2029]`;
  const ATOM = raw`[\w!#$%&'*+/=?^\x60{|}~\P{ASCII}\-]`;
  const DOT_ATOM = raw`${ATOM}+(?:\.${ATOM}+)*`;
  const QUOTED = raw`"(?:[^"\\\x00-\x1f\x7f]|\\${IN_LINE})+"`;
  const ADDRESS = raw`(?:${DOT_ATOM}|${QUOTED})@(?:${DOT_ATOM}|\[[\d.]+\])`;
  const GO_EMAIL = whole(
    raw`${BLANK}*(?!${BLANK})(?:${ADDRESS}|(?:${ATOM}|${QUOTED}|[. \t])*<${ADDRESS}>)${BLANK}*(?:\([^()]*\)${BLANK}*)?`,
  );
  const SCHEME = "[A-Za-z][A-Za-z0-9+.-]*:";
  const USER = "[^/?@ ]*@";
  const AUTHORITY = raw`//(?:${USER})*(?!${USER})(?:\[[^\]/]+\]|[^/?: \\^\x60{|}#]*)(?::\d*)?(?=[/?]|$)`;
  const PATH = raw`(?:[^%?]|%[0-9A-Fa-f]{2})*(?:\?${IN_LINE}*)?`;
  const GO_URL = whole(`${SCHEME}(?!/)${IN_LINE}*|(?:${SCHEME}${AUTHORITY}|${SCHEME}/(?!/)|/)${PATH}`);

  /** Compares two decimals exactly, which floating point cannot. */
  function compare(one, other) {
    const [a, b] = [one, other].map((text) => {
      const [, sign, integer, fraction = "", exponent = 0] = /^([-+]?)(\d*)(?:\.(\d*))?(?:e(.+))?$/i.exec(text);
      const digits = (integer + fraction).replace(/^0+/, "");
      return {
        sign: digits === "" ? 0 : sign === "-" ? -1 : 1,
        magnitude: digits.length - fraction.length + Number(exponent),
        digits: digits.replace(/0+$/, ""),
      };
    });
    return a.sign - b.sign || a.sign * (a.magnitude - b.magnitude || (a.digits > b.digits) - (a.digits < b.digits));
  }

  const within = (text, { least, most }) =>
    (least === undefined || compare(text, least) >= 0) && (most === undefined || compare(text, most) <= 0);

  const SYNTAXES = {
    int: (text) => /^[-+]?\d+$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text),
    bool: (text) => /^(?:[10tTfF]|TRUE|[Tt]rue|FALSE|[Ff]alse)$/.test(text),
    url: (text) => !/\p{Cc}/u.test(text) && GO_URL.test(text),
    ip: (text) => IPV4.test(text) || isIpv6(text, (tail) => IPV4.test(tail)),
    domain: (text) => text.length <= 253 && text.split(".").every((label) => /^(?!-)[a-z0-9-]+(?<!-)$/.test(label)),
    email: (text) => GO_EMAIL.test(text),
    quantity: (text) =>
      /^[-+]?(?:\d{1,40}(?:\.\d{0,40})?|\.\d{1,40})(?:[KMGTPE]i|[numkMGTPE]|[eE][-+]?\d{1,2})?$/.test(text),
    "node-port": (text) => /^3\d{4}$/.test(text) && text <= 32767,
    toggle: (text) => text === "on" || text === "off",
    boolean: (text) => /^(?:true|false|yes|no|on|off)$/i.test(text),
    integer: (text, rules) => /^[-+]?\d{1,30}$/.test(text) && within(text, rules),
    number: (text, rules) =>
      /^[-+]?(?:\d{1,30}(?:\.\d{0,30})?|\.\d{1,30})(?:[eE][-+]?\d{1,3})?$/.test(text) && within(text, rules),
  };

  function checkOne(text, rules) {
    const fits = rules.syntax ? SYNTAXES[rules.syntax] : (TYPES[rules.type] ?? (() => true));
    if (fits && !fits(text, rules)) return "type";
    if (rules.closed && !rules.options.includes(text)) return "option";
    const found = rules.pattern === undefined || (rules.regexp ? searchRegexp(JSON.parse(rules.regexp), text) : null);
    return found === false ? "pattern" : found && fits ? null : "unchecked";
  }

  return (text, rules) => {
    const items = rules.separator ? text.split(rules.separator).filter(Boolean) : [text];
    const verdicts = items.map((item) => checkOne(item, rules)).filter(Boolean);
    return verdicts.find((verdict) => verdict !== "unchecked") ?? verdicts[0] ?? null;
  };
})();
