// The site's root is the nearest folder above this address that has the site's icon.
"use strict";
(function probe(folder) {
  const icon = new Image();
  icon.onload = () => document.querySelectorAll("a").forEach((link) => (link.href = folder + link.getAttribute("href")));
  icon.onerror = () => new URL(folder).pathname !== "/" && probe(new URL("..", folder).href);
  icon.src = `${folder}icon.svg`;
})(new URL(".", location.href).href);
