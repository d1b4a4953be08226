// The menu on a phone, the keyboard, and the marks that say where the reader is.
(() => {
  "use strict";
  const sidebar = document.querySelector(".wd-sidebar");
  const menu = document.querySelector(".wd-menu");
  const page = document.querySelector(".wd-page");
  const isOpen = () => document.body.classList.contains("wd-menu-open");

  function setMenu(open) {
    document.body.classList.toggle("wd-menu-open", open);
    menu?.setAttribute("aria-expanded", open);
    if (page) page.inert = open;
  }

  /** Scrolls a box, and not the window, so that an item in it can be seen. */
  function reveal(item, box) {
    const inner = item.getBoundingClientRect();
    const outer = box.getBoundingClientRect();
    if (inner.top < outer.top || inner.bottom > outer.bottom - inner.height) {
      box.scrollTop += inner.top - outer.top - outer.height / 3;
    }
  }

  if (sidebar && menu) {
    setMenu(false);
    menu.setAttribute("role", "button");
    menu.addEventListener("keydown", (event) => {
      if (event.key === " ") {
        event.preventDefault();
        menu.click();
      }
    });
    document.addEventListener("click", (event) => {
      if (menu.contains(event.target)) {
        event.preventDefault();
        setMenu(!isOpen());
      } else if (!sidebar.contains(event.target)) {
        setMenu(false);
      }
    });
    matchMedia("(min-width: 56em)").addEventListener("change", () => setMenu(false));
    const current = sidebar.querySelector("[aria-current]");
    if (current) reveal(current, sidebar);
  }

  document.addEventListener("keydown", (event) => {
    const typing = event.target.closest?.("input, textarea, select, [contenteditable]");
    if (event.key === "Escape" && isOpen()) {
      setMenu(false);
      menu.focus();
    } else if (event.key === "/" && !typing && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      const box = document.querySelector(".wd-search input");
      if (box?.offsetParent) box.focus();
      else document.querySelector(".wd-find")?.click();
    }
  });

  // A box that scrolls must be within the keyboard's reach.
  for (const box of document.querySelectorAll("main pre, main .table-wrapper")) {
    if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
  }

  // A link to a failed block opens its diff, and paper shows all that is folded.
  const unfold = (boxes) => document.querySelectorAll(boxes).forEach((box) => (box.open = true));
  const openTarget = () => unfold("[data-wordish-status]:target .wordish-failure, main details:has(:target)");
  addEventListener("hashchange", openTarget);
  addEventListener("load", openTarget);
  addEventListener("beforeprint", () => unfold("main details"));

  const contents = document.querySelector(".wd-contents");
  if (!contents) return;
  const wide = matchMedia("(min-width: 75em)");
  wide.addEventListener("change", () => (contents.firstElementChild.open = wide.matches));
  const entries = [...contents.querySelectorAll("a")]
    .map((link) => ({ link, place: document.getElementById(link.getAttribute("href").slice(1)) }))
    .filter((entry) => entry.place);
  let marked;

  function markCurrent() {
    const atEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 2;
    const top = (entry) => entry.place.getBoundingClientRect().top;
    const passed = entries.filter((entry) => top(entry) < (atEnd ? innerHeight : 120));
    const asked = atEnd && passed.find((entry) => entry.place.matches(":target") && top(entry) > 0);
    const link = (asked || passed.at(-1))?.link;
    if (link === marked) return;
    marked?.removeAttribute("aria-current");
    marked = link;
    link?.setAttribute("aria-current", "location");
    if (link && wide.matches) reveal(link, contents);
  }

  addEventListener("scroll", markCurrent, { passive: true });
  markCurrent();
})();
