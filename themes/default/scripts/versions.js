// The menu of versions, and the notice on the pages of an old one.
// Publishing under a prefix adds this script, and sets wordishVersion.
(async () => {
  "use strict";
  const current = window.wordishVersion;
  const ownRoot = new URL("..", document.currentScript.src);
  const listFolder = new URL("..", ownRoot);
  const fromDisk = location.protocol === "file:";

  async function loadVersions() {
    if (fromDisk) {
      await wordish.load(new URL("wordish-versions.js", listFolder));
      return window.wordishVersions;
    }
    const answer = await fetch(new URL("versions.json", listFolder), { cache: "no-cache" });
    return answer.json();
  }

  const rootOf = (version) => new URL(`${version.split("/").map(encodeURIComponent).join("/")}/${fromDisk ? "index.html" : ""}`, listFolder);

  /** This page in another version if that has it, and otherwise that version's home page. */
  async function addressIn(version) {
    const root = rootOf(version);
    // From disk, a page cannot ask whether a file exists. The 404 page is shown at any address.
    if (fromDisk || !location.href.startsWith(ownRoot.href)) return root;
    const page = new URL(`./${location.href.slice(ownRoot.href.length)}`, root);
    const answer = await fetch(page, { method: "HEAD" }).catch(() => null);
    return answer?.ok ? page : root;
  }

  function menuOf(versions) {
    const menu = wordish.element("select", { className: "wd-versions", ariaLabel: "Version" });
    for (const { version, title = version, aliases = [] } of versions) {
      menu.add(new Option(aliases.length > 0 ? `${title} (${aliases.join(", ")})` : title, version));
    }
    const showCurrent = () => (menu.value = current);
    const go = async () => location.assign(await addressIn(menu.value));
    showCurrent();
    addEventListener("pagehide", showCurrent);
    for (const type of ["blur", "pointerdown"]) menu.addEventListener(type, showCurrent);

    // An arrow or a letter changes a closed menu at once. That only looks through it, and Enter chooses.
    let lookedAt = -Infinity;
    menu.addEventListener("keydown", (event) => {
      if (event.key === "Escape") showCurrent();
      if (event.key !== "Enter" && event.key !== " ") {
        lookedAt = performance.now();
      } else if (menu.value !== current) {
        event.preventDefault();
        go();
      }
    });
    menu.addEventListener("change", () => performance.now() - lookedAt > 150 && go());
    return menu;
  }

  /** Null unless this version is older than the one that readers should find. A name such as "dev" tells no age. */
  function noticeFor(versions) {
    const named = (name) => versions.find(({ version, aliases = [] }) => version === name || aliases.includes(name));
    const newest = named("stable") ?? named("latest") ?? versions.find(({ aliases }) => aliases?.length) ?? versions[0];
    const own = versions.find(({ version }) => version === current);
    if (versions.indexOf(own) <= versions.indexOf(newest) || !/^v?\d/.test(current)) return null;
    const link = wordish.element("a", { href: rootOf(newest.version) }, `Go to the newest version, ${newest.title ?? newest.version}.`);
    addressIn(newest.version).then((address) => (link.href = address));
    return wordish.element("p", { className: "wd-outdated", role: "note" }, `This page is about an old version, ${own.title ?? current}. `, link);
  }

  // A prefix need not be a version, and then the branch has no list, or none that names it.
  const listed = await loadVersions().catch(() => null);
  if (!Array.isArray(listed) || !listed.some(({ version }) => version === current)) return;
  const versions = listed.filter(({ version, properties }) => !properties?.hidden || version === current);

  const main = document.querySelector("main");
  const brand = document.querySelector(".wd-brand");
  if (brand) brand.after(menuOf(versions));
  else main?.before(menuOf(versions));
  const notice = noticeFor(versions);
  if (notice) await wordish.keepingTheTarget(() => (document.querySelector(".wd-above") ?? main)?.prepend(notice));
})();
