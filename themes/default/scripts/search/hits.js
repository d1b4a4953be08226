// Sorts the matches of a term into the passages, and into their parts.

/** From the last part of a passage to the first. Its names stand before them all. */
const PARTS = ["text", "signature", "heading", "keywords"];
const NO_HIT = { name: 0, keywords: 0, heading: 0, signature: 0, text: 0, best: 0, firstInText: Infinity };

/** The matches of two terms that follow each other, with at most so many words between them. */
function joined(first, second, gap = 0) {
  const matches = new Map();
  for (const [start, weight] of first.matches) {
    for (let between = 0; between <= gap && !matches.has(start); between++) {
      const next = second.matches.get(start + first.length + between);
      if (next) matches.set(start, weight * next);
    }
  }
  return { matches, length: first.length + second.length };
}

/** For each passage with a match: the sum of the weights in its text, and the best in each other part and anywhere. */
function hitsOf({ matches, length, quoted }, index) {
  const hits = new Map();
  for (const [start, weight] of matches) {
    const passage = index.passageAt(start);
    const part = PARTS.find((name) => start >= passage[name].start) ?? "name";
    // A name is not shown, so only the whole of it counts.
    if (part === "name" && !passage.names.some((name) => name.start === start && name.length === length)) continue;
    if (part === "keywords" && quoted) continue;
    if (!hits.has(passage)) hits.set(passage, { ...NO_HIT });
    const hit = hits.get(passage);
    hit.best = Math.max(hit.best, weight);
    if (part === "text") {
      hit.text += weight;
      hit.firstInText = Math.min(hit.firstInText, start - passage.text.start);
    } else {
      hit[part] = Math.max(hit[part], weight);
    }
  }
  return hits;
}

const inHeadingOf = (passage, hits) => hits.get(passage)?.heading ?? 0;
