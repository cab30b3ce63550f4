"use strict";
// A browser is slow to lay out many thousands of rows, so they are shown a page at a time.
const PAGE = 500;
document.body.classList.add("scripted", "loading");

addEventListener("DOMContentLoaded", () => {
  const body = document.querySelector("tbody");
  const search = document.querySelector("input");
  const more = document.getElementById("more");
  const headings = [...document.querySelectorAll("th")];
  const compare = new Intl.Collator(undefined, { numeric: true }).compare;
  // Search ignores case and accents, as few keyboards have š or ṱ.
  const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const rows = [...body.rows].map((element) => ({
    element,
    text: plain(`${element.textContent} ${element.lastElementChild.title}`),
  }));
  let limit = PAGE;

  function show() {
    const words = plain(search.value).split(/\s+/);
    const found = rows.filter((row) => words.every((word) => row.text.includes(word)));
    body.replaceChildren();
    for (const row of found.slice(0, limit)) body.append(row.element);
    more.hidden = found.length <= limit;
    document.querySelector("output").value = `${found.length} of ${rows.length} rows`;
  }

  function sortBy(heading, column) {
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    for (const other of headings) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    // As in any concordance, the left context is sorted by the words nearest to the verb.
    const backwards = heading.textContent === "left";
    for (const row of rows) {
      const text = row.element.cells[column].textContent;
      row.key = backwards ? text.split(" ").reverse().join(" ") : text;
    }
    rows.sort((one, other) => sign * compare(one.key, other.key));
    show();
  }

  headings.forEach((heading, column) => (heading.onclick = () => sortBy(heading, column)));
  search.oninput = () => {
    limit = PAGE;
    show();
  };
  more.onclick = () => {
    limit += PAGE;
    show();
  };
  show();
  document.body.classList.remove("loading");
});
