// The tables as tabs, the search for a part, and the chosen part's card. None of it needs WebGL.

class Panel {
  #details = document.querySelector(".details");
  #tabs = [...document.querySelectorAll(".tabs a")];
  #rows = [...document.querySelectorAll("tr[data-number]")];
  #opener = null;

  constructor() {
    this.reveal(document.querySelector("#overview"));
    const search = document.querySelector("#parts input");
    search.hidden = false;
    search.addEventListener("input", () => this.#filter(search.value));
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
    if (element.matches("details")) element.open = true;
    if (element !== section) element.scrollIntoView({ block: "nearest" });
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

  #filter(text) {
    const words = text.toLowerCase().split(/\s+/);
    for (const row of this.#rows) row.hidden = !words.every((word) => row.cells[0].textContent.toLowerCase().includes(word));
    for (const body of document.querySelectorAll("#parts tbody")) body.hidden = !body.querySelector("[data-number]:not([hidden])");
    document.querySelector("#parts .nothing").hidden = this.#rows.some((row) => !row.hidden);
  }
}
