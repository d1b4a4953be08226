// The button that switches between automatic, dark and light colours.
(() => {
  "use strict";
  const root = document.documentElement;
  const button = document.querySelector(".wd-theme");

  function show(theme) {
    root.dataset.theme = theme;
    button?.setAttribute("aria-label", `Colours: ${theme}`);
    button?.setAttribute("title", `Colours: ${theme}`);
  }

  show(root.dataset.theme || "auto");
  button?.addEventListener("click", () => {
    // From auto, the first click must change what the reader sees.
    const dark = matchMedia("(prefers-color-scheme: dark)").matches;
    const order = dark ? ["auto", "light", "dark"] : ["auto", "dark", "light"];
    const theme = order[(order.indexOf(root.dataset.theme) + 1) % order.length];
    show(theme);
    try {
      localStorage.setItem("wordish-theme", theme);
    } catch {
      // Without storage the choice lasts for this page.
    }
  });
})();
