// Runs a variable's regexp from the syntax tree that appfeed's own parser made of it. A browser's RegExp means other
// things by the same pattern, and cannot be stopped, so here it only ever tests one character or one position.
"use strict";

/** Whether the regexp is found in the text; null if finding out takes too long. */
function searchRegexp(tree, text) {
  const MOST_STEPS = 1_000_000;
  const compiled = new Map();
  let steps = 0;

  /** Where a leaf's match at a position ends, or -1. */
  function leaf(source, at) {
    if (++steps > MOST_STEPS) throw new RangeError("too many steps");
    if (!compiled.has(source)) compiled.set(source, new RegExp(source, "uy"));
    const regexp = compiled.get(source);
    regexp.lastIndex = at;
    return regexp.test(text) ? regexp.lastIndex : -1;
  }

  /** Where the first match of a node ends, or -1. */
  function first(node, at) {
    let end = -1;
    match(node, at, (reached) => (end = reached) >= 0);
    return end;
  }

  /** Offers `next` each position at which the node can end, best first, until it takes one. */
  function match(node, at, next) {
    if (++steps > MOST_STEPS) throw new RangeError("too many steps");
    if (typeof node === "string" || node.atomic !== undefined) {
      const end = typeof node === "string" ? leaf(node, at) : first(node.atomic, at);
      return end >= 0 && next(end);
    }
    if (Array.isArray(node)) {
      const from = (index) => (position) =>
        index === node.length ? next(position) : match(node[index], position, from(index + 1));
      return from(0)(at);
    }
    if (node.either) return node.either.some((branch) => match(branch, at, next));
    if (node.look !== undefined) {
      let start = at;
      for (let back = 0; back < node.behind && start >= 0; back++) {
        start -= text.codePointAt(start - 2) > 0xffff ? 2 : 1;
      }
      return (start >= 0 && first(node.look, start) >= 0) !== node.negated && next(at);
    }
    return node.single ? run(node, at, next) : repeat(node, at, 0, -1, next);
  }

  /** A repeat of one character, without recursion, so that long values can be checked. */
  function run({ repeat: body, min, max, lazy }, at, next) {
    const ends = [at];
    while (ends.length <= max) {
      const end = leaf(body, ends.at(-1));
      if (end < 0) break;
      ends.push(end);
    }
    const allowed = ends.slice(min);
    return (lazy ? allowed : allowed.reverse()).some((end) => next(end));
  }

  function repeat(node, at, count, lastStart, next) {
    const again = (start) => match(node.repeat, at, (end) => repeat(node, end, count + 1, start, next));
    if (count < node.min) return again(lastStart);
    // As in Python, an iteration that matched nothing is the last.
    const more = () => count < node.max && at !== lastStart && again(at);
    return node.lazy ? next(at) || more() : more() || next(at);
  }

  try {
    for (let at = 0; at <= text.length; at += text.codePointAt(at) > 0xffff ? 2 : 1) {
      if (first(tree, at) >= 0) return true;
    }
    return false;
  } catch {
    // Out of steps or of stack.
    return null;
  }
}
