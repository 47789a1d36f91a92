// Searches and filters the cards that are already in the page, and keeps the query in the address.
"use strict";
(() => {
  const FILTERS = ["category", "arch", "kind"];
  // Letters that Unicode does not take apart into a base and an accent.
  const PLAIN = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ð: "d", þ: "th", ı: "i", ς: "σ", "’": "'" };

  const form = document.getElementById("filters");
  const list = document.getElementById("cards");
  const controls = ["q", ...FILTERS].filter((name) => form.elements[name]);

  const fold = (text) =>
    text
      .normalize("NFKD")
      .toLowerCase()
      .replace(/\p{M}/gu, "")
      .replace(/[ßæœøłđðþıς’]/g, (letter) => PLAIN[letter]);

  const apps = [...list.children].map((card) => {
    const text = (selector) => [...card.querySelectorAll(selector)].map((part) => part.textContent).join(" ");
    return {
      card,
      name: fold(`${text("h3")} ${card.dataset.aliases}`),
      tags: fold(`${card.dataset.tags} ${card.dataset.category} ${text(".tag")}`),
      summary: fold(text(".summary")),
    };
  });

  function passes({ card }, filter, wanted) {
    const values = card.dataset[filter];
    // An app that names no architecture is not tied to one.
    return values ? values.split("|").includes(wanted) : filter === "arch";
  }

  /** How well an app matches all the words; 0 if it lacks one. */
  function score(app, words) {
    let total = 1;
    for (const word of words) {
      const place = app.name.indexOf(word);
      const points = place === 0 ? 8 : place > 0 ? 4 : app.tags.includes(word) ? 2 : app.summary.includes(word) ? 1 : 0;
      if (points === 0) return 0;
      total += points;
    }
    return total;
  }

  let shown = apps;
  let pending;

  /** A screenful at once and the rest bit by bit, so that the next key is never kept waiting. */
  function appendCards(from, count, pause) {
    list.append(...shown.slice(from, from + count).map((app) => app.card));
    if (from + count < shown.length) pending = setTimeout(appendCards, pause, from + count, 200, 20);
  }

  function show() {
    const words = fold(form.elements.q.value).split(/\s+/).filter(Boolean);
    const filters = FILTERS.map((name) => [name, form.elements[name]?.value]).filter(([, value]) => value);
    const found = apps
      .filter((app) => filters.every(([name, value]) => passes(app, name, value)))
      .map((app) => ({ app, points: score(app, words) }))
      .filter(({ points }) => points > 0)
      .sort((one, other) => other.points - one.points)
      .map(({ app }) => app);
    if (found.length !== shown.length || found.some((app, place) => app !== shown[place])) {
      shown = found;
      clearTimeout(pending);
      list.replaceChildren();
      appendCards(0, 60, 300);
      document.getElementById("count").textContent = found.length;
      document.getElementById("nothing").hidden = found.length > 0;
    }
  }

  function readAddress() {
    const query = new URLSearchParams(location.search);
    for (const name of controls) {
      // Clearing it first leaves "any" chosen if the value is none of the choices.
      form.elements[name].value = "";
      form.elements[name].value = query.get(name) ?? "";
      if (form.elements[name].selectedIndex < 0) form.elements[name].value = "";
    }
    show();
  }

  function update() {
    show();
    const address = new URL(location.href);
    for (const name of controls) {
      const value = form.elements[name].value;
      if (value) address.searchParams.set(name, value);
      else address.searchParams.delete(name);
    }
    history.replaceState(null, "", address);
  }

  form.addEventListener("input", update);
  form.addEventListener("change", update);
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("reset", (event) => {
    event.preventDefault();
    for (const name of controls) form.elements[name].value = "";
    update();
    form.elements.q.focus();
  });
  addEventListener("keydown", (event) => {
    if (event.key === "/" && !event.ctrlKey && !event.metaKey && event.target !== form.elements.q) {
      event.preventDefault();
      form.elements.q.focus();
    }
  });
  addEventListener("popstate", readAddress);
  readAddress();
})();
