// These functions run inside the VS Code window, so each must stand alone.

/** The text under each decoration that an extension has painted in the visible lines. */
export function readHighlights() {
  const boxes = document.querySelectorAll('.view-overlays [class*="TextEditorDecorationType"]');
  const found = [];
  for (const box of boxes) {
    const { backgroundColor, borderStyle } = getComputedStyle(box);
    if (backgroundColor === "rgba(0, 0, 0, 0)" && borderStyle === "none") continue;
    const { left, right, top, bottom } = box.getBoundingClientRect();
    const line = [...box.closest(".monaco-editor").querySelectorAll(".view-line")].find(
      (line) => Math.abs(line.getBoundingClientRect().top - top) < (bottom - top) / 2,
    );
    if (!line) continue;
    const nodes = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
    const range = document.createRange();
    let text = "";
    for (let node = nodes.nextNode(); node; node = nodes.nextNode()) {
      for (let index = 0; index < node.length; index++) {
        range.setStart(node, index);
        range.setEnd(node, index + 1);
        const { x, width } = range.getBoundingClientRect();
        if (x + width / 2 > left && x + width / 2 < right) text += node.data[index];
      }
    }
    found.push({ text: text.replaceAll("\u00a0", " "), top, left });
  }
  return found.sort((a, b) => a.top - b.top || a.left - b.left).map(({ text }) => text);
}

export function readProblems(rows) {
  return rows
    .filter((row) => row.querySelector(".marker-line"))
    .sort((a, b) => a.dataset.index - b.dataset.index)
    .map((row) => {
      const [line, column] = row
        .querySelector(".marker-line")
        .textContent.match(/\d+/g)
        .map(Number);
      return {
        message: row.querySelector(".marker-message")?.textContent,
        source: row.querySelector(".marker-source")?.textContent,
        code: row.querySelector(".marker-code")?.textContent,
        line,
        column,
      };
    });
}

export function readTreeRows(rows) {
  return rows
    .sort((a, b) => a.dataset.index - b.dataset.index)
    .map((row) => ({
      level: Number(row.getAttribute("aria-level")),
      label: row.querySelector(".label-name")?.textContent,
      description: row.querySelector(".label-description")?.textContent ?? "",
      highlighted: [...row.querySelectorAll(".highlight")].map((part) => part.textContent),
    }));
}
