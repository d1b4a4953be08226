// Turns what the reader typed into terms, and finds where each stands in the manual.
//
// A term is a word, a dotted name, a flag or a quoted phrase: tokens that must follow each other.
// Each token of a term has forms, the words of the manual that count for it, with their weights.

const MOST_TERMS = 12;
/** How many characters of word files one search may load. About two thirds of that is sent. */
const WORD_BUDGET = 170_000;

const stemOf = (word) => (/^[a-z]{4,}$/.test(word) ? lunr.stemmer(new lunr.Token(word)).toString() : word);
const isStopWord = (word) => lunr.stopWordFilter(word) === undefined;

function termOf(text, { quoted = false, optional = false } = {}) {
  const tokens = tokensOf(text).map((token) => ({ ...token, forms: new Map(), positions: null }));
  const words = tokens.filter((token) => !token.isSign);
  const saysLittle = tokens.length === 1 && (tokens[0].isSign || isStopWord(tokens[0].word));
  // Only the last word finds its other forms and its continuations.
  if (!quoted && !saysLittle && tokens.at(-1)?.word.length > 1) tokens.at(-1).inflects = !tokens.at(-1).isSign;
  return { text, tokens, length: words.length, quoted, isArgument: optional, optional: optional || (saysLittle && !quoted) };
}

/** The arguments of a call such as json.dumps(obj) are the reader's own, so they need not be found. */
function termsOf(query) {
  const terms = [];
  let inCall = false;
  for (const [chunk, phrase] of query.matchAll(/["“„]([^"“”]+)["”“]|[^\s(]+\(?/g)) {
    terms.push(termOf(phrase ?? chunk, { quoted: phrase !== undefined, optional: inCall }));
    inCall = /[\p{L}\d_]\($/u.test(chunk) || (inCall && !chunk.includes(")"));
  }
  const kept = terms.filter((term) => term.tokens.length > 0).slice(0, MOST_TERMS);
  if (kept.every((term) => term.optional)) kept.forEach((term) => (term.optional = term.isArgument));
  return kept;
}

/** Looks the terms of one query up, within the budget. A token that is left out has no positions. */
class Lookup {
  #files = new Set();
  #left = WORD_BUDGET;

  constructor(index) {
    this.index = index;
  }

  /** Gives each term its matches, and returns the terms, some of which may have been taken apart. */
  async find(terms) {
    const rarity = (token) => (token.isSign ? 3 : isStopWord(token.word) ? 0 : token.word.length);
    const fileOf = (token) => this.index.wordFilesFor(token.word)[0];
    const byWorth = (tokens) => tokens.sort((a, b) => rarity(b) - rarity(a) || fileOf(a).size - fileOf(b).size);
    const tokensIn = (optional) => byWorth(terms.filter((term) => term.optional === optional).flatMap((term) => term.tokens));
    const affordable = [...tokensIn(false), ...tokensIn(true)].filter((token) => this.#affords(fileOf(token)));
    await Promise.all(affordable.map((token) => this.#addForms(token)));
    return (await Promise.all(terms.map((term) => this.#match(term)))).flat();
  }

  #affords(file) {
    if (this.#files.has(file)) return true;
    if (file.size > this.#left && this.#files.size > 0) return false;
    this.#left -= file.size;
    this.#files.add(file);
    return true;
  }

  async #addForms(token, word = token.word, weight = 1) {
    const stem = stemOf(word);
    let shared = 0;
    while (shared < stem.length && stem[shared] === word[shared]) shared++;
    // The stem of "writing" is "write", with which that form does not start.
    const start = word.slice(0, Math.max(stem[shared - 1] === "e" ? shared - 1 : shared, 3));
    const near = token.inflects ? this.index.wordFilesFor(start, `${start}\uffff`).slice(0, 3) : [];
    const files = [...new Set([...this.index.wordFilesFor(word), ...near])].filter((file) => this.#affords(file));
    const worth = (other) => {
      if (other === word) return 1;
      if (!token.inflects || !other.startsWith(start)) return 0;
      return stemOf(other) === stem || other === `${word}s` ? 0.6 : other.startsWith(word) ? 0.2 : 0;
    };
    token.positions ??= new Map();
    for (const words of await Promise.all(files.map((file) => this.index.wordsIn(file)))) {
      for (const [other, packed] of words) {
        const value = weight * worth(other);
        if (value <= (token.forms.get(other) ?? 0)) continue;
        token.forms.set(other, value);
        let position = 0;
        for (const gap of unpack(packed)) token.positions.set((position += gap), value);
      }
    }
  }

  async #match(term) {
    term.matches = matchesOf(term);
    if (term.quoted || term.optional || !term.matches) return term;
    const words = term.tokens.filter((token) => !token.isSign && token.positions);
    const isKnown = (token) => Math.max(0, ...token.forms.values()) > 0.5;
    const unknown = words.filter((token) => !isKnown(token));
    if (term.matches.size === 0) {
      await this.#correct(unknown.length > 0 ? unknown : words);
    } else if (term.tokens.length === 1 && term.matches.size < 3 && words[0]?.word.length > 4) {
      // The manual may have the same misspelling in a place or two.
      term.isDoubtful = true;
      await this.#correct(words, { leastGroup: 3, weight: 0.5 });
    }
    term.matches = matchesOf(term);
    const joinsWords = term.length > 1 && !UNSPACED.test(term.text);
    return term.matches.size === 0 && joinsWords ? this.find(words.map((token) => termOf(token.word))) : term;
  }

  async #correct(tokens, { leastGroup = 0, weight = 1 } = {}) {
    const misspelt = tokens.filter(({ word }) => word.length > 2 && /^\p{L}/u.test(word));
    if (misspelt.length === 0) return;
    const vocabulary = await this.index.vocabulary();
    const corrected = misspelt.flatMap((token) =>
      correctionsOf(token.word, vocabulary, leastGroup).map((guess) => this.#addForms(token, guess.word, weight * guess.weight)),
    );
    await Promise.all(corrected);
  }
}

/** A map from each position at which the term starts to the weight of that match; null if none of it was loaded. */
function matchesOf(term) {
  const loaded = term.tokens.filter((token) => token.positions).sort((a, b) => a.positions.size - b.positions.size);
  if (loaded.length === 0) return null;
  const matches = new Map();
  for (const position of loaded[0].positions.keys()) {
    const start = position - loaded[0].position;
    const weight = loaded.reduce((product, token) => product * (token.positions.get(start + token.position) ?? 0), 1);
    if (weight > 0) matches.set(start, weight);
  }
  return matches;
}
