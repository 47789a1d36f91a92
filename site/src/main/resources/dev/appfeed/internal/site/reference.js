// Searches a chart's values, which are already in the page, for every word that is typed.
"use strict";
(() => {
  const input = document.querySelector("#values input");
  const list = document.querySelector("#values .rows");
  const count = document.querySelector("#values .count");
  const values = [...list.children].map((row) => ({
    row,
    text: [...row.querySelectorAll("h3, p, dd")].map((part) => part.textContent.toLowerCase()).join(" "),
  }));

  function search() {
    const words = input.value.toLowerCase().split(/\s+/);
    for (const { row, text } of values) row.hidden = !words.every((word) => text.includes(word));
    const found = values.filter(({ row }) => !row.hidden).length;
    count.textContent = found === values.length ? found : `${found} / ${values.length}`;
    list.hidden = found === 0;
  }

  input.addEventListener("input", search);
  // Going back to the page restores what was typed.
  addEventListener("pageshow", search);
})();
