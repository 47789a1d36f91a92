// What every page has: the theme, the language menu, tabs, copy buttons and the site's address.
// It is not deferred, so that the first paint already has the right theme.
"use strict";
(() => {
  const root = document.documentElement;
  const all = (selector) => [...document.querySelectorAll(selector)];
  const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

  root.classList.add("js");
  try {
    root.dataset.theme = localStorage.getItem("appfeed-theme") ?? "";
  } catch {
    // Storage is switched off, so the theme is the system's.
  }

  function setUpTheme() {
    const button = document.getElementById("theme");
    const isDark = () => (root.dataset.theme ? root.dataset.theme === "dark" : systemIsDark.matches);
    const show = () => button.setAttribute("aria-pressed", isDark());
    button.addEventListener("click", () => {
      const dark = !isDark();
      // Going back to what the system has means following it again.
      root.dataset.theme = dark === systemIsDark.matches ? "" : dark ? "dark" : "light";
      show();
      try {
        localStorage.setItem("appfeed-theme", root.dataset.theme);
      } catch {
        // The choice lasts for this page.
      }
    });
    systemIsDark.addEventListener("change", show);
    show();
  }

  function setUpLanguages() {
    const menu = document.querySelector(".languages");
    if (!menu) return;
    const keepPlace = () => {
      for (const link of menu.querySelectorAll("a")) {
        link.search = location.search;
        link.hash = location.hash;
      }
    };
    menu.addEventListener("toggle", keepPlace);
    menu.addEventListener("click", keepPlace);
    document.addEventListener("click", (event) => {
      if (!menu.contains(event.target)) menu.open = false;
    });
    menu.addEventListener("keydown", (event) => {
      if (event.key === "Escape") {
        menu.open = false;
        menu.querySelector("summary").focus();
      }
    });
  }

  // The stylesheet shows the view that the address names. This tells screen readers which it is.
  function setUpTabs() {
    const mark = () => {
      const view = document.querySelector(":target")?.closest(".views > *")?.id ?? "overview";
      for (const tab of all(".tabs a")) tab.ariaCurrent = tab.hash === `#${view}` ? "true" : null;
    };
    addEventListener("hashchange", mark);
    addEventListener("load", mark);
    // Following this link would leave the view.
    document.querySelector(".skip").addEventListener("click", (event) => {
      event.preventDefault();
      document.getElementById("content").focus();
    });
  }

  function setUpCopying() {
    for (const button of all("[data-copy]")) {
      const label = [...button.childNodes];
      button.addEventListener("click", async () => {
        const source = document.getElementById(button.dataset.copy);
        try {
          await navigator.clipboard.writeText(source.textContent);
        } catch {
          // Plain HTTP has no clipboard API.
          getSelection().selectAllChildren(source);
          if (!document.execCommand("copy")) return;
        }
        button.textContent = button.dataset.done;
        button.classList.add("done");
        setTimeout(() => {
          button.replaceChildren(...label);
          button.classList.remove("done");
        }, 1500);
      });
    }
  }

  function fillInAddress() {
    if (!root.dataset.root || !location.protocol.startsWith("http")) return;
    const base = new URL(root.dataset.root, location.origin + location.pathname);
    const shellWord = (text) => (/^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);
    for (const slot of all("[data-address]")) {
      const address = new URL(slot.dataset.address, base).href;
      slot.textContent = "shell" in slot.dataset ? shellWord(address) : address;
    }
    for (const note of all(".unknown-address")) note.hidden = true;
  }

  // Without its image, an icon shows the app's initial.
  addEventListener("error", ({ target }) => target.matches?.(".icon img") && target.remove(), true);

  addEventListener("DOMContentLoaded", () => {
    setUpTheme();
    setUpLanguages();
    setUpTabs();
    setUpCopying();
    fillInAddress();
  });
})();
