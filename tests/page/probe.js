// Uses the page as a person would, and replaces it with a report of what it showed.
window.addEventListener("load", () => {
  const sourceRow = (text) => [...document.querySelectorAll("#source .row")].find((row) => row.textContent.includes(text));
  const mouse = (type, row) => {
    row.scrollIntoView({ block: "center" });
    row.dispatchEvent(new MouseEvent(type, { bubbles: true }));
  };
  const press = (key) => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  const isInView = (row) => {
    const box = row.getBoundingClientRect();
    const view = row.closest(".scroller").getBoundingClientRect();
    return box.top >= view.top && box.bottom <= view.bottom && view.bottom <= innerHeight;
  };
  const lit = (id) => [...document.querySelectorAll(`#${id} .lit`)].filter(isInView).map((row) => row.textContent).join("\n");
  const shown = () => ({ source: lit("source"), ir: lit("ir"), optIR: lit("opt-ir"), asm: lit("asm") });

  const report = {
    title: document.title,
    heading: document.querySelector("h1").textContent,
    source: [...document.querySelectorAll("#source section:first-child .row")].map((row) => row.textContent + "\n").join(""),
    planted: document.querySelectorAll("#planted").length + (window.planted ?? 0),
  };
  mouse("mouseover", sourceRow("random()"));
  report.pointed = shown();
  mouse("mouseover", [...document.querySelectorAll("#asm .row")].find((row) => row.textContent.includes("vgm_clock")));
  report.pointedBack = shown();
  mouse("click", sourceRow("random()"));
  mouse("mouseover", sourceRow("eprint("));
  report.held = shown();
  press("ArrowDown");
  report.stepped = shown();
  press("Escape");
  report.cleared = shown();
  document.documentElement.textContent = `report:${encodeURIComponent(JSON.stringify(report))}:`;
});
