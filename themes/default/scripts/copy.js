// A button on each block of code. Of a session it copies the commands alone.
// Commands that cannot be pasted together get one each.
(() => {
  "use strict";
  const spoken = Object.assign(document.createElement("div"), { className: "wd-spoken" });
  spoken.setAttribute("role", "status");
  document.body.append(spoken);

  const joined = (rows) => rows.map((row) => row.textContent).join("\n");

  function textOf(code) {
    const commands = [...code.querySelectorAll(".command")];
    if (code.closest(".terminal") && commands.length > 0) return joined(commands);
    const plain = code.cloneNode(true);
    plain.querySelectorAll(".linenos, .ln, .prompt").forEach((part) => part.remove());
    if (!plain.textContent.startsWith(">>> ")) return plain.textContent;
    const typed = plain.textContent.split("\n").filter((line) => /^(>>>|\.\.\.)( |$)/.test(line));
    return typed.map((line) => line.slice(4)).join("\n");
  }

  async function copy(text) {
    try {
      await navigator.clipboard.writeText(text);
      return true;
    } catch {
      // Pages served over plain HTTP have no clipboard object.
      const focused = document.activeElement;
      const area = Object.assign(document.createElement("textarea"), { value: text });
      spoken.append(area);
      area.select();
      const copied = document.execCommand("copy");
      area.remove();
      focused?.focus();
      return copied;
    }
  }

  function buttonFor(title, text) {
    const button = document.createElement("button");
    Object.assign(button, { type: "button", className: "wd-button wd-copy", title });
    button.setAttribute("aria-label", title);
    button.addEventListener("click", async () => {
      const copied = await copy(text());
      spoken.textContent = copied ? "Copied" : "The browser refused to copy";
      button.classList.toggle("wd-copied", copied);
      setTimeout(() => {
        spoken.textContent = "";
        button.classList.remove("wd-copied");
      }, 2000);
    });
    return button;
  }

  for (const code of document.querySelectorAll("main .highlight > pre > code")) {
    const block = code.closest(".highlight");
    if (block.closest(".wordish-failure") || block.matches(".productionlist, .wordish-output")) continue;
    const commands = [];
    for (const row of code.querySelectorAll(".command")) {
      if (row.matches(".wordish-copied-alone")) commands.push([]);
      commands.at(-1)?.push(row);
    }
    for (const rows of commands) rows[0].after(buttonFor("Copy this command", () => joined(rows)));
    if (commands.length > 0) continue;
    const title = code.querySelector(".prompt") ? "Copy the commands" : "Copy";
    (block.parentElement.querySelector(":scope > .wordish-bar") ?? block).append(buttonFor(title, () => textOf(code)));
  }
})();
