// Orders the passages that hold the terms: by BM25, with more for headings, names and phrases.
//
// A query of one term is taken for a name. One of several is taken for a task, such as "read a
// file": the form of a word then matters less, and a guide answers it better than a reference.

/** What one term, or one pair of terms, adds to a passage's score. */
function scoreOf(passage, { hits, share }, index) {
  const rarity = share * Math.log(1 + index.passages.length / (hits.size + 1));
  const { name, keywords, heading, signature, text, best, firstInText } = hits.get(passage) ?? NO_HIT;
  const isObject = passage.kind === "object";
  // A parameter in a signature is only a passing mention.
  const count = text + 0.15 * signature;
  const inText = (best * 2.2 * count) / (count + 0.8 + (0.8 * passage.text.length) / index.averageLength);
  // The first sentence says what a passage is about.
  const early = (0.6 * best) / (1 + firstInText / 10);
  const inHeading = heading * (1 + 2 / Math.sqrt(passage.heading.length || 1)) * (isObject ? 0.7 : 1);
  const above = 0.4 * (inHeadingOf(passage.page, hits) + inHeadingOf(passage.parent, hits));
  // However common a word such as "for" is, few sections have it as their name.
  const asName = name ** 3 * (isObject ? rarity : share < 1 ? 24 : 12);
  return rarity * (inText + early + inHeading + above + 0.7 * keywords) + asName;
}

/** From 0 to 1: how well the whole query is the passage's heading, or one of its names. */
function namesIt({ kind, heading, names }, { matches, length, isFlag, lastPart }) {
  const weightOf = (part) => (part.length === length && matches.get(part.start)) || 0;
  // An option's heading may have several flags, and their values.
  const flags = kind === "term" && isFlag ? Array.from({ length: heading.length }, (unused, at) => ({ start: heading.start + at, length })) : [];
  const best = Math.max(...[heading, ...flags, ...names].map(weightOf));
  if (kind !== "object") return best;
  // The index has no dots or underscores, but list.append is not LIST_APPEND, and "read file" not read_file.
  if ((names[0] ?? heading).length !== lastPart) return 0.3 * best;
  // Many objects share the last word of their names.
  return length === 1 && !weightOf(heading) ? 0.5 * best : best;
}

/** From 0 to 1: whether the heading has all the terms, in any order, and little else. */
function headingFit(passage, terms) {
  const found = terms.reduce((sum, { hits }) => sum + inHeadingOf(passage, hits), 0);
  return (found / terms.length) ** 2 * Math.sqrt(Math.min(1, found / (passage.heading.length || 1)));
}

/** How likely a passage is wanted, whatever the words are. */
function standingOf({ kind, linkMagnitude, page }, wantsExplaining) {
  const ofRole = { reference: 1, guide: wantsExplaining ? 1.4 : 1.1, history: 0.5 }[page.role];
  const ofKind = { page: 1.2, section: 1, term: wantsExplaining ? 1.2 : 1, object: wantsExplaining ? 0.8 : 1 }[kind];
  return ofRole * ofKind * (1 + 0.12 * linkMagnitude) * (1 + 0.1 * page.popularity);
}

/** The term with its other forms nearly as good as the typed one. Longer words that start with it are not. */
function inAnyForm(term) {
  const matches = [...term.matches].map(([start, weight]) => [start, weight > 0.5 ? weight ** 0.4 : weight]);
  return { ...term, matches: new Map(matches) };
}

/** A text that explains a notation such as **kwargs also speaks of its sign alone. */
function signAloneOf({ tokens, matches }, index) {
  if (tokens.length === 1 || !tokens[0].isSign) return [];
  const alone = [...(tokens[0].positions ?? [])].filter(([position]) => !matches.has(position));
  return [{ hits: hitsOf({ matches: new Map(alone), length: 1 }, index), share: 1 }];
}

/** The passages in which every term that is not optional stands, the best first. A rare word comes before its corrections. */
function rank(allTerms, index) {
  const isTask = allTerms.filter((term) => !term.isArgument).length > 1;
  const terms = allTerms.filter((term) => term.matches).map((term) => (isTask ? inAnyForm(term) : term));
  terms.forEach((term) => (term.hits = hitsOf(term, index)));
  const needed = terms.filter((term) => !term.optional);
  if (needed.length === 0) return [];
  const named = terms.filter((term) => !term.isArgument);
  const lastPart = tokensOf(named.at(-1).text.replace(/.*[.:](?=\w)/, "")).filter((token) => !token.isSign).length;
  const whole = { ...named.reduce((all, term) => joined(all, term)), isFlag: named[0].tokens[0].isSign, lastPart };
  const pairsOf = (row, gap, share) => row.slice(1).map((term, at) => ({ hits: hitsOf(joined(row[at], term, gap), index), share }));
  const singles = terms.map(({ hits, optional }) => ({ hits, share: optional ? 0.2 : 1 }));
  const scored = [...singles, ...pairsOf(named, 0, 0.3), ...pairsOf(needed, 3, 1), ...needed.flatMap((term) => signAloneOf(term, index))];

  // The headings above a passage may supply some of the terms, but not all.
  const holdsAll = (passage) => needed.every(({ hits }) => hits.has(passage) || inHeadingOf(passage.page, hits) || inHeadingOf(passage.parent, hits));
  const found = [...new Set(needed.flatMap(({ hits }) => [...hits.keys()]))].filter(holdsAll);
  const names = new Map(found.map((passage) => [passage, namesIt(passage, whole)]));
  const wantsExplaining = isTask || !found.some((passage) => names.get(passage) > 0.3);
  // A heading that many sections have, such as "Examples", singles out none of them.
  const namesakes = found.filter((passage) => passage.kind === "section" && names.get(passage) === 1).length;
  return found
    .map((passage) => {
      const sum = scored.reduce((total, term) => total + scoreOf(passage, term, index), 0);
      const name = names.get(passage) * (passage.kind === "section" ? Math.min(1, Math.sqrt(3 / namesakes)) : 1);
      const fit = isTask ? 1.5 * name * name + (passage.kind === "object" ? 0.7 : 1.3) * headingFit(passage, needed) : 4 * name * name;
      const asTyped = terms.filter((term) => term.isDoubtful && term.hits.get(passage)?.best > 0.5).length;
      return { passage, asTyped, isNamed: name > 0.3, score: sum * (1 + fit) * standingOf(passage, wantsExplaining) };
    })
    .sort((a, b) => b.asTyped - a.asTyped || b.score - a.score || a.passage.start - b.passage.start);
}
