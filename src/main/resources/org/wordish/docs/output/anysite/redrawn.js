// Keeps the badges of wordish-docs in a site that draws its pages again in the browser.
// It knows no results: it copies them from each page's own HTML to the blocks that have the same text.
(() => {
  "use strict";
  const GAP = "wordish-gap";
  const ATTRIBUTES = ["data-wordish-status", "data-wordish-partial"];
  const PATIENCE = 5000;
  const style = Object.assign(document.createElement("link"), { rel: "stylesheet", href: new URL("wordish-docs.css", document.currentScript.src) });
  document.head.append(style);

  /** The text that the generator has written. */
  function ownText(node) {
    if (!node.querySelector("wordish-lines")) return node.textContent;
    const copy = node.cloneNode(true);
    copy.querySelectorAll("wordish-lines").forEach((lines) => lines.remove());
    return copy.textContent;
  }

  const nameOf = (node) => (node.localName === GAP ? GAP : `${node.localName} ${ownText(node)}`);
  const above = (node, levels) => (levels > 0 && node ? above(node.parentElement, levels - 1) : node);

  /** The headings and blocks of a page, by their text. Equal ones are in their order. */
  function landmarks(page) {
    const all = [...page.querySelectorAll(`:is(h1, pre, ${GAP}):not(wordish-docs *)`)];
    return all.reduce((map, node) => map.set(nameOf(node), [...(map.get(nameOf(node)) ?? []), node]), new Map());
  }

  function decoded(base64) {
    const template = document.createElement("template");
    template.innerHTML = new TextDecoder().decode(Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)));
    return template.content.textContent;
  }

  /** Takes a block's marks and added lines out, puts its hints back, and returns where they were in its text. */
  function takeMarks(block) {
    const marks = [];
    for (const mark of block.querySelectorAll("wordish-mark, wordish-lines")) {
      const before = block.ownerDocument.createRange();
      before.setStart(block, 0);
      before.setEndBefore(mark);
      const isAdded = mark.localName === "wordish-lines";
      const text = isAdded ? "" : mark.dataset.was ? decoded(mark.dataset.was) : mark.textContent;
      const start = before.toString().length;
      mark.replaceWith(text);
      marks.push({ start, end: start + text.length, mark, isAdded });
    }
    if (marks.length > 0) block.normalize();
    return marks;
  }

  /** The last comes first, so that added lines move none of the others. */
  function putMarks(block, marks) {
    for (const { start, end, mark, isAdded } of [...marks].reverse()) {
      const texts = document.createTreeWalker(block, NodeFilter.SHOW_TEXT);
      let passed = 0;
      while (texts.nextNode() && passed + texts.currentNode.length < end) passed += texts.currentNode.length;
      const text = texts.currentNode;
      if (text === block || start < passed) continue;
      const range = new Range();
      range.setStart(text, start - passed);
      range.setEnd(text, end - passed);
      const copy = document.importNode(mark, isAdded);
      if (!isAdded) range.surroundContents(copy);
      else if (end === passed + text.length && text.parentElement.matches("span:not([class*='line'])")) text.parentElement.after(copy);
      else range.insertNode(copy);
    }
  }

  /** Leaves a page as its generator made it, and returns what was added, by the landmark that it stands at. */
  function takeAdditions(page, address) {
    const additions = new Map();
    const of = (node) => additions.get(node) ?? additions.set(node, { marks: [], boxes: [] }).get(node);
    for (const box of page.querySelectorAll("wordish-docs:not(.wordish-script)")) {
      box.querySelectorAll("link").forEach((link) => link.remove());
      box.querySelectorAll("a:not([href^='#'])").forEach((link) => (link.href = new URL(link.getAttribute("href"), address)));
      let side = { "wordish-above": "before", "wordish-inside": "append" }[box.className] ?? "after";
      let frame = { before: box.nextElementSibling, append: box.parentElement, after: box.previousElementSibling }[side];
      box.remove();
      if (box.className === "wordish-top" && frame?.localName !== "h1") [side, frame] = ["before", page.querySelector("[data-wordish-status]")];
      const landmark = frame?.matches(`h1, pre, ${GAP}`) ? frame : [...(frame?.querySelectorAll("pre:not(wordish-docs *)") ?? [])].pop();
      if (!landmark) continue;
      let levels = 0;
      while (above(landmark, levels) !== frame) levels++;
      of(landmark).boxes.push({ box, side, levels, attributes: ATTRIBUTES.map((name) => frame.getAttribute(name)) });
    }
    page.querySelectorAll("pre:has(wordish-mark, wordish-lines)").forEach((block) => (of(block).marks = takeMarks(block)));
    page.querySelectorAll("wordish-docs").forEach((box) => box.remove());
    page.querySelectorAll("[data-wordish-status]").forEach(clearStatus);
    return { additions, landmarks: landmarks(page) };
  }

  function clearStatus(frame) {
    ATTRIBUTES.forEach((name) => frame.removeAttribute(name));
  }

  /** Returns the function that undoes it. */
  function put(landmark, { marks, boxes }) {
    putMarks(landmark, marks);
    const frames = boxes.map(({ box, side, levels, attributes }) => {
      const frame = (landmark.localName === GAP && landmark.closest("[class*='language-']")) || above(landmark, levels);
      frame[side](box);
      ATTRIBUTES.forEach((name, i) => attributes[i] === null || frame.setAttribute(name, attributes[i]));
      return frame;
    });
    return () => {
      takeMarks(landmark);
      boxes.forEach(({ box }) => box.remove());
      frames.forEach(clearStatus);
    };
  }

  // React and Vue take over the HTML only if it is as they would write it, so ours waits until they have.
  const isOwned = (node) => Object.keys(node).some((key) => key.startsWith("__reactFiber") || key === "__vue_app__");
  const isTakenOver = (node) => node !== null && (isOwned(node) || isTakenOver(node.parentElement));
  const mayChange = ([node, { boxes }]) => isTakenOver(above(node, 1 + Math.max(0, ...boxes.map(({ levels }) => levels))));
  let loadedAt = Infinity;
  addEventListener("load", () => (loadedAt = performance.now()));

  let path = location.pathname;
  let source = takeAdditions(document, location.href);
  let ready = false;
  let scrolledTo = null;
  const undoing = new Map();

  async function follow() {
    const wanted = (path = location.pathname);
    source = null;
    const answer = await fetch(wanted).catch(() => null);
    const html = answer?.ok ? await answer.text() : "";
    if (wanted !== path || !html) return;
    source = takeAdditions(new DOMParser().parseFromString(html, "text/html"), answer.url);
    update();
  }

  /** Each block of the source with the one in the browser. Until the heading is there, that is the page before. */
  function pairs() {
    const found = new Map();
    const live = landmarks(document);
    for (const [name, nodes] of source?.landmarks ?? []) {
      if (live.get(name)?.length === nodes.length) {
        nodes.forEach((node, i) => source.additions.has(node) && found.set(live.get(name)[i], source.additions.get(node)));
      } else if (nodes[0].localName === "h1" && source.additions.has(nodes[0])) {
        return new Map();
      }
    }
    return found;
  }

  function update() {
    if (path !== location.pathname) follow();
    const wanted = pairs();
    ready ||= [...wanted].every(mayChange) || performance.now() > loadedAt + PATIENCE;
    if (!ready) return void setTimeout(update, 50);
    for (const [node, { addition, undo }] of undoing) {
      if (wanted.get(node) === addition && addition.boxes.every(({ box }) => box.isConnected)) continue;
      undo();
      undoing.delete(node);
    }
    for (const [node, addition] of wanted) {
      if (!undoing.has(node)) undoing.set(node, { addition, undo: put(node, addition) });
    }
    const target = location.hash.startsWith("#wordish-") && document.getElementById(location.hash.slice(1));
    if (target && target !== scrolledTo) (scrolledTo = target).scrollIntoView();
    changes.takeRecords();
  }

  const changes = new MutationObserver(() => ready && update());
  changes.observe(document.body, { childList: true, subtree: true, characterData: true });
  update();
})();
