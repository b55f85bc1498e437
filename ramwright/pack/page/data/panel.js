// The panel: the tables as tabs, their searches, and the chosen part's card. None of it needs WebGL.

class Panel {
  #panel = document.querySelector(".panel");
  #sections = document.querySelector(".sections");
  #card = document.querySelector(".details");
  #tabs = [...document.querySelectorAll(".tabs a")];
  #partRows = [...document.querySelectorAll("tr[data-number]")];
  #checkRows = [...document.querySelectorAll(".check")];
  #selection = {};
  #cardOpener = null;

  constructor() {
    for (const search of document.querySelectorAll("[type=search]")) {
      search.hidden = false;
      search.addEventListener("input", () => this.#filter(search.closest("section")));
    }
  }

  /** Shows a selection. What is the same as in the last one keeps its scroll position and its search. */
  show(selection) {
    const last = this.#selection;
    this.#selection = selection;
    const problem = document.querySelector(".problem");
    problem.textContent = selection.problem ?? "";
    problem.hidden = !selection.problem;
    if (selection.tab !== last.tab) this.#showTab(selection.tab);
    if (selection.checksOf !== last.checksOf) this.#showChecksOf(selection.checksOf);
    if (selection.part !== last.part) this.#showCard(selection.part);
    if (selection.check !== last.check) this.#openCheck(selection.check);
  }

  /** How far the page and the tables are scrolled. Which of the two scrolls depends on the screen. */
  get scrollPosition() {
    return { page: scrollY, tables: this.#sections.scrollTop };
  }

  set scrollPosition({ page, tables }) {
    scrollTo(0, page);
    this.#sections.scrollTop = tables;
  }

  /** Scrolls to the top of the current tab. On a phone held upright, that scrolls the whole page. */
  scrollToTop() {
    this.#sections.scrollTop = 0;
    this.#panel.scrollIntoView();
  }

  /** Scrolls to the open check, and gives it the focus. */
  scrollToCheck() {
    const row = document.getElementById(this.#selection.check);
    if (row.hidden) this.#clearCheckSearch();
    row.scrollIntoView({ block: "nearest" });
    row.querySelector("summary").focus();
  }

  #showTab(name) {
    for (const tab of this.#tabs) {
      const isCurrent = tab.hash === `#${name}`;
      tab.setAttribute("aria-current", isCurrent);
      document.querySelector(tab.hash).hidden = !isCurrent;
    }
    this.#sections.scrollTop = 0;
  }

  /** Narrows the list to the checks of one part. With no number, lists them all again. */
  #showChecksOf(number) {
    const heading = document.querySelector(".checks-of");
    heading.hidden = !number;
    if (number) {
      const count = this.#checkRows.filter((row) => isCheckOf(row, number)).length;
      const link = this.#partRow(number).querySelector("a").cloneNode(true);
      heading.firstElementChild.replaceChildren(`${count} check${count === 1 ? "" : "s"} of ${number} `, link);
    }
    this.#clearCheckSearch();
  }

  #clearCheckSearch() {
    document.querySelector("#checks [type=search]").value = "";
    this.#filter(document.querySelector("#checks"));
  }

  #openCheck(id) {
    for (const row of this.#checkRows) row.open = row.id === id;
    if (id) this.scrollToCheck();
  }

  /** Shows a part's card, and moves the focus to it. With no number, closes the card and gives the focus back. */
  #showCard(number) {
    const hadFocus = this.#card.contains(document.activeElement);
    if (!hadFocus) this.#cardOpener = document.activeElement;
    for (const article of this.#card.querySelectorAll("article")) article.hidden = article.id !== number;
    for (const row of this.#partRows) row.setAttribute("aria-current", row.dataset.number === number);
    this.#card.hidden = !number;
    this.#card.scrollTop = 0;
    if (number) {
      this.#partRow(number).scrollIntoView({ block: "nearest" });
      if (!document.activeElement.matches("canvas")) this.#card.focus({ preventScroll: true });
    } else if (hadFocus) {
      this.#cardOpener?.focus();
    }
  }

  #partRow(number) {
    return this.#partRows.find((row) => row.dataset.number === number);
  }

  /** Hides the rows of a section that its search does not find, and the checks that are of other parts. */
  #filter(section) {
    const matches = matcherFor(section.querySelector("[type=search]").value);
    const part = section.id === "checks" && this.#selection.checksOf;
    for (const group of section.querySelectorAll(".group")) {
      const heading = group.querySelector(".heading").textContent;
      const rows = [...group.querySelectorAll("[data-words]")];
      for (const row of rows) {
        row.searchText ??= searchable([heading, row.dataset.words, ...textsIn(row)].join(" "));
        row.hidden = !matches(row.searchText) || Boolean(part && !isCheckOf(row, part));
      }
      const count = rows.filter((row) => !row.hidden).length;
      group.querySelector(".count").textContent = count;
      group.hidden = count === 0;
    }
    section.querySelector(".nothing").hidden = Boolean(section.querySelector(".group:not([hidden])"));
  }
}

function isCheckOf(row, number) {
  return row.dataset.listedUnder.split(" ").includes(number);
}

/** Returns the separate texts in an element, which `textContent` would run together. */
function textsIn(node) {
  return node.nodeType === Node.TEXT_NODE ? [node.data] : [...node.childNodes].flatMap(textsIn);
}
