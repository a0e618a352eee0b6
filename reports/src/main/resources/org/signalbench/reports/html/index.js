"use strict";
const search = document.getElementById("search");
const verdictFilter = document.getElementById("verdict-filter");
const interpretedFilter = document.getElementById("interpreted-filter");
const filterNote = document.getElementById("filter-note");
const filters = document.getElementById("filters");

// Each requirement's section, with its rows in the matrix and among the interpretations.
const requirements = new Map();
for (const section of document.querySelectorAll("article")) {
  requirements.set(section.dataset.for, { section, rows: [], text: null });
}
for (const row of document.querySelectorAll("tr[data-for]")) {
  requirements.get(row.dataset.for).rows.push(row);
}

function matches(requirement, words) {
  const { section, rows } = requirement;
  if (verdictFilter.value && !section.dataset.verdict.split(" ").includes(verdictFilter.value)) return false;
  if (interpretedFilter.checked && !section.querySelector(".interpretation")) return false;
  requirement.text ??= (rows[0].textContent + section.textContent).toLowerCase();
  return words.every(word => requirement.text.includes(word));
}

function applyFilters() {
  const words = search.value.toLowerCase().split(/\s+/);
  let shown = 0;
  for (const requirement of requirements.values()) {
    const visible = matches(requirement, words);
    for (const element of [requirement.section, ...requirement.rows]) element.hidden = !visible;
    if (visible) shown++;
  }
  // The note is printed too, so that a filtered copy cannot pass for the whole.
  filterNote.hidden = shown === requirements.size;
  filterNote.textContent = `Filtered: ${shown} of ${requirements.size} requirements are shown.`;
}

filters.addEventListener("input", applyFilters);
filters.addEventListener("change", applyFilters);
filters.addEventListener("submit", event => event.preventDefault());

// A link to a requirement must work when a filter hides it.
document.addEventListener("click", event => {
  const link = event.target.closest("a.id");
  if (link && document.getElementById(link.hash.slice(1)).hidden) {
    filters.reset();
    applyFilters();
  }
});

let openedForPrint = [];
addEventListener("beforeprint", () => {
  openedForPrint = [...document.querySelectorAll("details:not([open])")];
  for (const details of openedForPrint) details.open = true;
});
addEventListener("afterprint", () => {
  for (const details of openedForPrint) details.open = false;
});
