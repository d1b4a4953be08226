// Highlights code as it comes near the screen, and keeps numbered and emphasised lines.
(() => {
  "use strict";
  if (!window.hljs) return;
  const LONGEST = 200000;

  /** Cuts highlighted HTML at its line ends, closing and reopening the spans that cross them. */
  function linesOf(html) {
    const open = [];
    return html.split("\n").map((line) => {
      const before = open.join("");
      for (const [tag] of line.matchAll(/<[^>]+>/g)) {
        if (tag.startsWith("</")) open.pop();
        else open.push(tag);
      }
      return before + line + "</span>".repeat(open.length);
    });
  }

  function highlight(code) {
    const language = code.className.match(/language-(\S+)/)[1];
    if (!hljs.getLanguage(language) || code.textContent.length > LONGEST) return;
    const paint = (text) => hljs.highlight(text, { language, ignoreIllegals: true }).value;
    const rows = [...code.querySelectorAll(".row")];
    if (rows.length === 0) {
      code.innerHTML = paint(code.textContent);
      return;
    }
    const numbers = rows.map((row) => row.querySelector(".linenos"));
    numbers.forEach((number) => number?.remove());
    linesOf(paint(code.textContent)).forEach((line, index) => {
      rows[index].innerHTML = index + 1 < rows.length ? `${line}\n` : line;
      if (numbers[index]) rows[index].prepend(numbers[index]);
    });
  }

  const waiting = new Set(document.querySelectorAll('main code[class^="language-"]'));
  const once = (code) => waiting.delete(code) && highlight(code);
  const observer = new IntersectionObserver(
    (entries) => entries.forEach((entry) => entry.isIntersecting && once(entry.target)),
    { rootMargin: "200% 0px" },
  );
  waiting.forEach((code) => observer.observe(code));
  addEventListener("beforeprint", () => waiting.forEach(once));
})();
