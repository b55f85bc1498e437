// The tables as tabs, their searches, and the chosen part's card. None of it needs WebGL.

class Panel {
  #details = document.querySelector(".details");
  #tabs = [...document.querySelectorAll(".tabs a")];
  #rows = [...document.querySelectorAll("tr[data-number]")];
  #opener = null;

  constructor() {
    this.reveal(document.querySelector("#overview"));
    for (const search of document.querySelectorAll("[type=search]")) {
      search.hidden = false;
      search.addEventListener("input", () => filter(search.closest("section"), search.value));
    }
  }

  /** Brings a section, or something in one, into sight. */
  reveal(element) {
    const section = element.closest("section");
    for (const tab of this.#tabs) {
      const isCurrent = tab.hash === `#${section.id}`;
      tab.setAttribute("aria-current", isCurrent);
      document.querySelector(tab.hash).hidden = !isCurrent;
    }
    section.parentElement.scrollTop = 0;
    if (element.hidden) filter(section, (section.querySelector("[type=search]").value = ""));
    if (element.matches("details")) element.open = true;
    if (element !== section) element.scrollIntoView({ block: "nearest" });
    else if (section.getBoundingClientRect().top < 0) section.scrollIntoView(); // on a phone, the page scrolls
    element.querySelector(":scope > summary")?.focus();
  }

  /** Shows a part's card, and moves the focus to it. With no number, closes the card and gives the focus back. */
  show(number) {
    const hadFocus = this.#details.contains(document.activeElement);
    if (!hadFocus) this.#opener = document.activeElement;
    for (const card of this.#details.querySelectorAll("article")) card.hidden = card.id !== number;
    for (const row of this.#rows) row.setAttribute("aria-current", row.dataset.number === number);
    this.#details.hidden = !number;
    this.#details.scrollTop = 0;
    if (number) {
      this.#rows.find((row) => row.dataset.number === number).scrollIntoView({ block: "nearest" });
      if (!document.activeElement.matches("canvas")) this.#details.focus({ preventScroll: true });
    } else if (hadFocus) {
      this.#opener?.focus();
    }
  }
}

/** Leaves the rows that hold every word. */
function filter(section, text) {
  const words = text.toLowerCase().split(/\s+/);
  const rows = [...section.querySelectorAll("[data-words]")];
  for (const row of rows) {
    const held = `${row.firstElementChild.textContent} ${row.dataset.words}`.toLowerCase();
    row.hidden = !words.every((word) => held.includes(word));
  }
  for (const group of section.querySelectorAll(".group"))
    group.hidden = !group.querySelector("[data-words]:not([hidden])");
  section.querySelector(".nothing").hidden = rows.some((row) => !row.hidden);
}
