"use strict";

const panes = [...document.querySelectorAll("article")];
const sourceKeys = [...document.querySelectorAll("#source [data-key]")].map((row) => row.dataset.key);
let litKey;
let isHeld = false;

// The longest run of neighbours is most often the heart of a line's code, such as a loop's body.
function longestRun(rows) {
  let longest = [];
  let run = [];
  for (const row of rows) {
    if (row.previousElementSibling !== run.at(-1)) run = [];
    run.push(row);
    if (run.length > longest.length) longest = run;
  }
  return longest;
}

function reveal(pane, rows) {
  const scroller = pane.querySelector(".scroller");
  const view = scroller.getBoundingClientRect();
  const top = rows[0].getBoundingClientRect().top;
  const bottom = rows.at(-1).getBoundingClientRect().bottom;
  const margin = 2 * rows[0].offsetHeight; // clears the sticky heading
  if (top < view.top + margin || bottom > view.bottom - margin) {
    scroller.scrollTop += top - view.top - Math.max(margin, (view.height - (bottom - top)) / 2);
  }
}

// The pane that the pointer is in must stay still, or another line would come under the pointer.
function light(key, stillPane) {
  litKey = key;
  for (const row of document.querySelectorAll(".lit")) row.classList.remove("lit");
  for (const pane of panes) {
    const rows = key ? pane.querySelectorAll(`[data-key="${key}"]`) : [];
    for (const row of rows) row.classList.add("lit");
    if (rows.length > 0 && pane !== stillPane) reveal(pane, longestRun(rows));
    const count = rows.length === 1 ? "1 line" : `${rows.length || "no"} lines`;
    pane.querySelector("output").value = key && pane.id !== "source" ? count : "";
  }
}

function hold(shouldHold) {
  isHeld = shouldHold;
  document.body.classList.toggle("held", isHeld);
}

document.addEventListener("mouseover", (event) => {
  const row = event.target.closest("[data-key]");
  if (row && !isHeld && row.dataset.key !== litKey) light(row.dataset.key, row.closest("article"));
});

document.addEventListener("click", (event) => {
  const row = event.target.closest("[data-key]");
  if (!row) return;
  hold(!isHeld || row.dataset.key !== litKey);
  light(row.dataset.key, row.closest("article"));
});

document.addEventListener("keydown", (event) => {
  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (step) {
    event.preventDefault();
    hold(true);
    light(sourceKeys[sourceKeys.indexOf(litKey) + step] ?? litKey);
  } else if (event.key === "Escape") {
    hold(false);
    light(undefined);
  }
});
