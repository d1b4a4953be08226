// Draws the diagrams with Mermaid. One that it cannot read stays as text, with the reason below it.
(async () => {
  "use strict";
  const { element } = wordish;
  const diagrams = [...document.querySelectorAll("main .mermaid-diagram:has(code)")].map((box) => {
    const code = box.querySelector("code").cloneNode(true);
    code.querySelectorAll(".linenos").forEach((number) => number.remove());
    return { box, source: code.textContent };
  });
  if (diagrams.length === 0) return;
  await wordish.load("_static/mermaid.min.js");

  const LEAST_TYPE_SIZE = 11;
  /** Mermaid's slices are greys in the light, and some are black in the dark. None of these is green, which means "passed". */
  const SLICES = {
    light: ["#8ab2ff", "#f6b580", "#c5b0ff", "#ff9db8", "#8fd8ee", "#ecd27a", "#c3c9d4", "#e3a9e8", "#b7cdf5", "#f0a29a", "#d9c2a6", "#e1e4ea"],
    dark: ["#2f62cf", "#a8540f", "#7450cc", "#b8336a", "#14708f", "#80690f", "#5d6778", "#96429e", "#45639b", "#b23c34", "#7d6245", "#464e5c"],
  };
  let count = 0;

  /** The width below which the labels of a drawing cannot be read. It scrolls rather than shrink further. */
  function legibleWidth(svg) {
    // A drawing that is not displayed has its styles all the same.
    const labels = [...svg.querySelectorAll("text, foreignObject span")].filter((label) => label.textContent.trim());
    const smallest = Math.min(...labels.map((label) => parseFloat(getComputedStyle(label).fontSize)));
    return svg.viewBox.baseVal.width * Math.min(1, LEAST_TYPE_SIZE / smallest);
  }

  /** A Gantt diagram has as many dates at any width, so those that would overlap are left out. */
  function thinDates(svg) {
    for (const axis of svg.querySelectorAll(".grid")) {
      let free = -Infinity;
      for (const date of axis.querySelectorAll(".tick text")) {
        const x = date.parentNode.transform.baseVal[0].matrix.e;
        if (x < free) date.remove();
        else free = x + 7 * date.textContent.length;
      }
    }
  }

  function settingsFor(scheme, box) {
    const named = (name, first) => Object.fromEntries(SLICES[scheme].map((colour, at) => [name + (first + at), colour]));
    // Mind maps and timelines take the scale.
    const slices = { ...named("pie", 1), ...(scheme === "dark" && named("cScale", 0)) };
    return {
      startOnLoad: false,
      securityLevel: "strict",
      suppressErrorRendering: true,
      theme: scheme === "dark" ? "dark" : "neutral",
      themeVariables: { ...slices, pieOpacity: "1", pieSectionTextColor: scheme === "dark" ? "#ffffff" : "#0f141c" },
      // Left to itself, a Gantt diagram is as wide as the window.
      gantt: { useWidth: Math.max(640, box.clientWidth) },
    };
  }

  async function draw({ box, source }, scheme) {
    try {
      mermaid.initialize(settingsFor(scheme, box));
      const { svg } = await mermaid.render(`wd-diagram-${count++}`, source);
      box.querySelectorAll(":scope > :is(pre, .wd-copy)").forEach((text) => text.remove());
      box.classList.remove("highlight");
      box.append(element("div", { className: `wd-drawn-${scheme}`, innerHTML: svg }));
      const drawing = box.lastElementChild.querySelector("svg");
      thinDates(drawing);
      drawing.style.setProperty("--legible-width", `${legibleWidth(drawing)}px`);
    } catch (failure) {
      if (!box.querySelector(".wd-undrawn")) box.append(element("pre", { className: "wd-undrawn" }, failure.message));
    }
  }

  async function drawAll(scheme) {
    for (const diagram of diagrams) await draw(diagram, scheme);
  }

  // Mermaid paints its colours into a drawing, so each scheme needs its own. Paper takes the light one.
  await wordish.keepingTheTarget(() => drawAll("light"));
  let darkDrawn = false;
  function followColours() {
    if (darkDrawn || !getComputedStyle(document.documentElement).getPropertyValue("--only-dark")) return;
    darkDrawn = true;
    drawAll("dark");
  }
  followColours();
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", followColours);
  new MutationObserver(followColours).observe(document.documentElement, { attributeFilter: ["data-theme"] });
})();
