// Sets the formulas with KaTeX. One that it cannot read stays as TeX, with the reason as its title.
(async () => {
  "use strict";
  // One with markup in it has been set already, by a script of the manual's own.
  const formulas = document.querySelectorAll("main :is(span, div).math:not(:has(> :not(:empty)))");
  if (formulas.length === 0) return;

  const style = wordish.element("link", { rel: "stylesheet", href: new URL("_static/katex/katex.min.css", wordish.root) });
  const styled = new Promise((resolve, reject) => Object.assign(style, { onload: resolve, onerror: reject }));
  document.head.prepend(style);
  // A section named "Exports" is also a global of that name, which KaTeX would take for Node's.
  if (window.exports instanceof Element) window.exports = undefined;
  await Promise.all([styled, wordish.load("_static/katex/katex.min.js")]);

  /** Manuals were written for MathJax, which knows a few things that KaTeX does not. */
  const macros = {
    "\\label": "\\@firstoftwo{}{#1}",
    "\\require": "\\@firstoftwo{}{#1}",
    "\\class": "\\@firstoftwo{#2}{#1}",
    "\\cssId": "\\@firstoftwo{#2}{#1}",
    "\\style": "\\@firstoftwo{#2}{#1}",
    "\\mbox": "\\text{#1}",
    "\\displaylines": "\\begin{gathered}#1\\end{gathered}",
    "\\DeclareMathOperator": "\\@ifstar\\@operatorWithLimits\\@operator",
    "\\@operator": "\\gdef#1{\\operatorname{#2}}",
    "\\@operatorWithLimits": "\\gdef#1{\\operatorname*{#2}}",
    ...window.wordishMacros,
  };
  // KaTeX's \newcommand refuses a name that is taken, such as \R, and ends with the row that holds it.
  const NEW_COMMAND = /\\(?:re)?newcommand\*?\s*\{?\s*(\\[a-zA-Z]+)\s*\}?\s*(?:\[(\d)\])?\s*(?=\{)/g;
  const adapted = (tex) =>
    tex
      .replace(NEW_COMMAND, (unused, name, count = 0) => `\\gdef${name}${"#1#2#3#4#5#6#7#8#9".slice(0, 2 * count)}`)
      .replace(/\\begin\{eqnarray\*?\}/g, "\\begin{darray}{rcl}")
      .replace(/\\end\{eqnarray\*?\}/g, "\\end{darray}")
      .replace(/\\(begin|end)\{multline\*?\}/g, "\\$1{gathered}")
      .replace(/\\(begin|end)\{(?:fl)?(align|alignat|equation|gather)\*?\}/g, "\\$1{$2*}");

  /** Tells the styles how wide the part of each formula is at which no line can break, in units of its type size. */
  async function measure(set) {
    // Copies are measured, since a formula in a closed tab has no size.
    const copies = set.map((math) => math.querySelector(".katex-display, .katex").cloneNode(true));
    const bench = wordish.element("div", { className: "wd-measured", ariaHidden: true }, ...copies);
    document.body.append(bench);
    // Fonts start to load only once the text has been laid out.
    bench.getBoundingClientRect();
    await document.fonts.ready;
    const widths = copies.map((copy) => {
      const parts = copy.querySelector(".katex-html");
      return Math.max(1, ...[...parts.children].map((part) => part.offsetWidth / parseFloat(getComputedStyle(parts).fontSize)));
    });
    bench.remove();
    set.forEach((math, at) => {
      math.style.setProperty("--least-width", widths[at]);
      math.classList.toggle("wd-wider-than-phone", widths[at] > 10);
      math.classList.toggle("wd-wider-than-paper", widths[at] > 25);
    });
  }

  await wordish.keepingTheTarget(async () => {
    for (const math of formulas) {
      const tex = adapted(math.dataset.tex ?? math.textContent);
      const anchors = [...math.children];
      try {
        // With globalGroup, a definition holds for the page's later formulas too.
        math.innerHTML = katex.renderToString(tex, { displayMode: math.matches("div"), macros, globalGroup: true, strict: false });
        math.prepend(...anchors);
      } catch (failure) {
        math.title = failure.message;
      }
    }
    await measure([...formulas].filter((math) => math.querySelector(".katex")));
  });
})();
