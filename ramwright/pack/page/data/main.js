// Starts the page, and keeps the panel and the 3D view on the same choice.

const stage = document.querySelector(".stage");
const aloneButton = document.querySelector(".alone");
const panel = new Panel();
let viewer = null;
let chosenPart;
let isAlone = false;

function choosePart(number) {
  chosenPart = number;
  panel.show(number);
  highlight();
  if (number && viewer) stage.scrollIntoView(); // on a phone, where it may be out of sight
}

/** The chosen part, or else the parts of the check that is open. */
function highlight() {
  const checked = document.querySelector("#checks:not([hidden]) [open]")?.dataset.numbers.split(" ");
  aloneButton.hidden = !viewer?.isModelled(chosenPart);
  isAlone &&= !aloneButton.hidden;
  aloneButton.setAttribute("aria-pressed", isAlone);
  viewer?.choose(chosenPart ? [chosenPart] : (checked ?? []), isAlone);
}

/** Follows a link within the page: to a part, a check or a section. */
function goTo(hash) {
  const target = document.getElementById(hash.slice(1));
  if (target?.matches("article")) return choosePart(target.id);
  if (!target?.closest("section")) return;
  if (target.matches(".check")) choosePart();
  panel.reveal(target);
  highlight();
}

async function startViewer() {
  const context = stage.querySelector("canvas").getContext("webgl2", { antialias: true });
  if (!context || !globalThis.DecompressionStream) return null;
  const notice = stage.querySelector(".notice");
  notice.hidden = true;
  try {
    return new Viewer(stage, context, await unpackScene(document.querySelector("#scene").textContent), choosePart);
  } catch (error) {
    for (const child of stage.children) child.hidden = child !== notice;
    reportError(error);
    return null;
  }
}

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#']") ?? event.target.closest("tr[data-number]")?.querySelector("a");
  if (!link || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  link.focus({ preventScroll: true });
  goTo(link.hash);
});
document.addEventListener("keydown", ({ key }) => key === "Escape" && choosePart());
document.querySelector(".close").addEventListener("click", () => choosePart());
document
  .querySelector("#checks")
  .addEventListener("toggle", ({ target }) => (target.open ? choosePart() : highlight()), true);
aloneButton.addEventListener("click", () => {
  isAlone = !isAlone;
  highlight();
});
addEventListener("hashchange", () => goTo(location.hash));

viewer = await startViewer();
document.body.classList.toggle("flat", !viewer);
highlight();
goTo(location.hash);
