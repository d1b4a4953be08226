// The search page: follows the typing, and shows the results a few at a time.

/** Each result may need a file of its own, so this bounds what a search loads. */
const SHOWN_AT_ONCE = 10;

const form = document.querySelector(".wd-query");
const input = form.elements.q;
const status = document.querySelector(".wd-found");
const list = document.querySelector(".wd-results");
const further = document.querySelector(".wd-further");

let index;
/** The latest search. One that is still loading when the reader types on shows nothing. */
let current;

/** Null if the passage lacks a quoted phrase whose common words were not looked up. */
async function resultOf({ passage, isNamed }, terms) {
  const { address, pageTitle, anchor, heading, label, text } = await index.contentOf(passage);
  const [inHeading, inText] = [heading, text].map((part) => spansOf(part, terms));
  const spans = [...inHeading, ...inText];
  if (!terms.filter(isUnproven).every((term) => spans.some((span) => span.term === term))) return null;
  const { element } = wordish;
  const href = `${list.dataset.root ?? ""}${address}` || "./";
  const link = element("a", { href: anchor ? `${href}#${encodeURIComponent(anchor)}` : href }, ...marked(heading, inHeading));
  const where = element("small", {}, [label, anchor ? pageTitle : ""].filter(Boolean).join(" · "));
  // What bears the very name is best explained by its first words.
  const excerpt = element("p", {}, ...excerptOf(text, inText, isNamed ? 0 : richestStart(inText)));
  return { item: element("li", {}, link, " ", where, excerpt), spans };
}

const isUnproven = (term) => term.quoted && term.tokens.some((token) => !token.positions);

/** The query with the spelling that its best result has, where that is no form of what was typed. */
function respelt(query, terms, spans) {
  let text = query;
  for (const term of terms) {
    const best = spans.filter((span) => span.term === term).sort((a, b) => b.weight - a.weight)[0];
    term.tokens.forEach(({ word, start, end }, at) => {
      const found = best?.words[at] ?? word;
      if (!found.startsWith(word) && stemOf(found) !== stemOf(word)) text = text.replace(term.text.slice(start, end), found);
    });
  }
  return text;
}

function summaryOf({ query, meant, terms, waiting }) {
  const count = list.children.length + waiting.length;
  const bound = waiting.length > 0 && terms.some(isUnproven) ? "Up to " : "";
  const results = `${bound}${count || "No"} result${count === 1 ? "" : "s"}`;
  return meant === query ? `${results} for “${query}”` : `${results} for “${meant}”, in place of “${query}”`;
}

async function showMore(search) {
  const next = search.waiting.slice(0, SHOWN_AT_ONCE);
  const results = (await Promise.all(next.map((found) => resultOf(found, search.terms)))).filter(Boolean);
  if (search !== current || search.waiting[0] !== next[0]) return;
  search.waiting.splice(0, next.length);
  if (search.meant === undefined) list.replaceChildren();
  search.meant ??= respelt(search.query, search.terms, results[0]?.spans ?? []);
  list.append(...results.map(({ item }) => item));
  further.hidden = search.waiting.length === 0;
  status.textContent = search.query ? summaryOf(search) : "";
}

/** Back may load the page anew, so the history keeps how far the reader had come. */
function recordPlace() {
  history.replaceState({ shown: list.children.length, top: scrollY }, "");
}

async function restorePlace(search, { shown, top }) {
  while (search === current && list.children.length < shown && search.waiting.length > 0) await showMore(search);
  if (search === current) scrollTo(0, top);
}

async function begin(search) {
  const place = history.state;
  status.textContent = "Searching…";
  further.hidden = true;
  index ??= await SearchIndex.open();
  if (index.wordFiles.length > 0) search.terms = await new Lookup(index).find(termsOf(search.query));
  search.waiting = rank(search.terms, index);
  await showMore(search);
  if (place) await restorePlace(search, place);
}

function attempt(step, search) {
  step(search).catch((failure) => {
    if (search !== current) return;
    if (search.meant === undefined) list.replaceChildren();
    status.textContent = "The search index could not be loaded. Check the connection, and reload this page.";
    console.warn(failure);
  });
}

function searchAnew() {
  current = { query: input.value.trim(), terms: [], waiting: [] };
  attempt(begin, current);
}

function searchAndRecord() {
  clearTimeout(timer);
  history.replaceState(null, "", `?${new URLSearchParams({ q: input.value })}`);
  searchAnew();
}

let timer;
input.addEventListener("input", () => {
  clearTimeout(timer);
  timer = setTimeout(searchAndRecord, 250);
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  searchAndRecord();
});
further.addEventListener("click", () => attempt((search) => showMore(search).then(recordPlace), current));
document.addEventListener("click", (event) => event.target.closest("a") && recordPlace());
input.value ||= new URLSearchParams(location.search).get("q") ?? "";
searchAnew();
