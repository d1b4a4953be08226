// Loads and reads the files of the index. SearchIndex.java describes them.

const KINDS = ["page", "section", "object", "term"];
const ROLES = ["reference", "guide", "history"];

function unpack(text) {
  const numbers = [];
  let number = 0;
  let scale = 1;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 93) {
      number += scale * (52 + code - 93);
      scale *= 32;
    } else {
      numbers.push(number + scale * (code - 40));
      number = 0;
      scale = 1;
    }
  }
  return numbers;
}

/** The index of the last item whose key is at most the given one, or 0. */
function lastUpTo(items, key, keyOf) {
  let low = 0;
  for (let high = items.length - 1; low < high; ) {
    const middle = Math.ceil((low + high) / 2);
    if (keyOf(items[middle]) <= key) low = middle;
    else high = middle - 1;
  }
  return low;
}

class SearchIndex {
  /** In the manual's order. A passage's names, keywords, heading, signature and text each have a start and a length, in words. */
  passages = [];
  #loads = new Map();

  static async open() {
    if (!window.wordishSearch?.pages) await wordish.load("_static/wordish-pages.js");
    return new SearchIndex(...window.wordishSearch.pages);
  }

  constructor(stamp, [sizes, standings, wordFiles, passagesPerFile]) {
    this.stamp = stamp;
    this.wordFiles = wordFiles.map(([first, size], number) => ({ name: `words-${number}`, first, size }));
    const numbers = unpack(sizes).values();
    const next = () => numbers.next().value;
    let position = 0;
    const nextPart = () => {
      const part = { start: position, length: next() };
      position += part.length + 1;
      return part;
    };
    const ofPages = unpack(standings).values();
    const open = [];
    passagesPerFile.forEach((count, file) => {
      for (let row = 0; row < count; row++) {
        const passage = { file, row, start: position, kind: KINDS[next()], depth: next(), linkMagnitude: next() };
        passage.names = Array.from({ length: next() }, nextPart);
        for (const part of ["keywords", "heading", "signature", "text"]) passage[part] = nextPart();
        if (passage.kind === "page") Object.assign(passage, { role: ROLES[ofPages.next().value], popularity: ofPages.next().value });
        open[passage.depth] = passage;
        this.passages.push(Object.assign(passage, { page: open[0], parent: open[passage.depth - 1] }));
      }
    });
    this.averageLength = position / this.passages.length;
  }

  passageAt(position) {
    return this.passages[lastUpTo(this.passages, position, (passage) => passage.start)];
  }

  /** The files that hold the words from one to another in the alphabet. */
  wordFilesFor(from, to = from) {
    const [first, last] = [from, to].map((word) => lastUpTo(this.wordFiles, word, (file) => file.first));
    return this.wordFiles.slice(first, last + 1);
  }

  /** A map from each word of the file to its packed positions. */
  async wordsIn(file) {
    const list = await this.#load(file.name);
    return (file.words ??= new Map(list.flatMap((word, at) => (at % 2 ? [] : [[word, list[at + 1]]]))));
  }

  async contentOf({ file, row }) {
    const [address, pageTitle, anchor, heading, label, text] = (await this.#load(`text-${file}`))[row];
    return { address, pageTitle, anchor, heading, label, text: text.replace(/\s+/g, " ").trim() };
  }

  /** Lists of words, from the rarest to the most common. */
  async vocabulary() {
    return (this.spellings ??= (await this.#load("spelling")).map((words) => words.split(" ")));
  }

  /** A load that failed is tried again by the next search. */
  #load(name) {
    if (!this.#loads.has(name)) {
      const load = wordish.load(`_static/search/${name}.js?${this.stamp}`).then(() => {
        const [stamp, data] = window.wordishSearch[name];
        if (stamp !== this.stamp) throw new Error(`${name} is from another build of the site`);
        return data;
      });
      load.catch(() => this.#loads.delete(name));
      this.#loads.set(name, load);
    }
    return this.#loads.get(name);
  }
}
