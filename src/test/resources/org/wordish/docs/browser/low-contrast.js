// Returns the texts on the page whose contrast is below the 4.5 of WCAG AA.
document.querySelectorAll("details").forEach((details) => (details.open = true));
// Has all the code highlighted.
dispatchEvent(new Event("beforeprint"));
const canvas = document.createElement("canvas").getContext("2d", { willReadFrequently: true });

/** Of the colours painted over each other. */
function luminance(colours) {
  for (const colour of colours) {
    canvas.fillStyle = colour;
    canvas.fillRect(0, 0, 1, 1);
  }
  const [red, green, blue] = [...canvas.getImageData(0, 0, 1, 1).data]
    .map((value) => value / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

const low = [];
const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
while (texts.nextNode()) {
  const { data, parentElement } = texts.currentNode;
  if (!data.trim() || !parentElement.checkVisibility()) continue;
  const behind = [];
  for (let box = parentElement; box; box = box.parentElement) {
    behind.unshift(getComputedStyle(box).backgroundColor);
  }
  const back = luminance(behind) + 0.05;
  const front = luminance([...behind, getComputedStyle(parentElement).color]) + 0.05;
  const ratio = Math.max(back / front, front / back);
  if (ratio < 4.5) low.push(`${data.trim()}: ${ratio.toFixed(2)}`);
}
return low;
