// Reloads the page when it has changed, and shows the latest build's diagnostics. Only `serve` adds this.
"use strict";
(() => {
  const STYLE = `
    :host { all: initial; }
    details { position: fixed; z-index: 2147483647; right: 12px; bottom: 12px; box-sizing: border-box;
      max-width: calc(100% - 24px); border-radius: 10px; overflow: hidden; background: #1c1917; color: #f5f5f4;
      box-shadow: 0 0 0 1px #57534e, 0 6px 24px #0006; font: 14px/1.5 system-ui, sans-serif; color-scheme: dark;
      direction: ltr; }
    details[open] { width: 64rem; }
    summary { padding: 5px 14px; cursor: pointer; font-weight: 600; color: #fcd34d; }
    .failed > summary { padding: 9px 14px; background: #b91c1c; color: #fff; }
    :focus-visible { outline: 2px solid #fff; outline-offset: -3px; }
    ul { margin: 0; padding: 0; list-style: none; max-height: 60vh; overflow: auto; }
    li { padding: 10px 14px; border-top: 1px solid #44403c; }
    p, pre { margin: 0; font: 13px/1.5 ui-monospace, Menlo, Consolas, monospace; overflow-wrap: anywhere; }
    pre { margin: 6px 0; width: max-content; }
    .error { color: #fca5a5; }
    .warning { color: #fcd34d; }
    .hint { color: #a5f3fc; }
    @media print { details { display: none; } }`;
  const RETRY_MS = 1000;

  const loaded = JSON.parse(document.currentScript.dataset.news);
  const host = document.body.appendChild(document.createElement("appfeed-diagnostics"));
  const root = host.attachShadow({ mode: "open" });
  // The page's policy forbids a style element, but not a constructed sheet.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLE);
  root.adoptedStyleSheets = [sheet];

  // Strings become text nodes, so nothing from the library is ever read as markup.
  function element(tag, className, ...children) {
    const made = Object.assign(document.createElement(tag), { className });
    made.append(...children);
    return made;
  }

  function item({ severity, text }) {
    const [heading, ...rest] = text.split("\n");
    const hint = /^ *= hint: /.test(rest.at(-1)) ? rest.pop().replace(/^ *= /, "") : "";
    const excerpt = rest.length ? element("pre", "", rest.join("\n")) : "";
    return element("li", "", element("p", severity, heading), excerpt, element("p", "hint", hint));
  }

  function title({ errors, warnings, built }) {
    const counted = (count, noun) => (count ? [`${count} ${noun}${count === 1 ? "" : "s"}`] : []);
    const found = [...counted(errors, "error"), ...counted(warnings, "warning")].join(", ");
    return errors && built ? `${found}. This page is from the last good build.` : found;
  }

  function show(news) {
    const wasOpen = root.querySelector("details[open]:not(.failed)") !== null;
    root.replaceChildren();
    if (!news.diagnostics.length) return;
    const list = element("ul", "", ...news.diagnostics.map(item));
    list.tabIndex = 0;
    const more = news.errors + news.warnings - news.diagnostics.length;
    if (more) list.append(element("li", "", `${more} more; \`appfeed validate\` lists them all.`));
    const heading = element("span", "", title(news));
    heading.setAttribute("role", news.errors ? "alert" : "status");
    const panel = element("details", news.errors ? "failed" : "", element("summary", "", heading), list);
    panel.lang = "en";
    panel.open = news.errors > 0 || wasOpen;
    root.append(panel);
  }

  // A browser opens only six connections to a host, so a hidden tab gives its own up.
  async function follow() {
    let seen = loaded.id;
    let request;
    document.addEventListener("visibilitychange", () => request?.abort());
    for (;;) {
      while (document.hidden) {
        await new Promise((shown) => document.addEventListener("visibilitychange", shown, { once: true }));
      }
      request = new AbortController();
      try {
        const address = `/.appfeed/news?${seen}/${encodeURIComponent(loaded.path)}`;
        const news = await (await fetch(address, { signal: request.signal })).json();
        if (news.version !== loaded.version) return location.reload();
        if (news.id !== seen) show(news);
        seen = news.id;
      } catch {
        if (!request.signal.aborted) await new Promise((later) => setTimeout(later, RETRY_MS));
      }
    }
  }

  show(loaded);
  follow();
})();
