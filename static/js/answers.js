// The answer form: paste from a spreadsheet, moving by keys, a minus for phones, and drafts.
"use strict";

(() => {
  const root = document.querySelector(".answers");
  const fields = [...root.querySelectorAll("input[name], select[name]")];
  const isRequired = (field) => !field.closest(".answers-optional");
  const isShown = (field) => !field.closest("details:not([open])");
  const snapshot = () =>
    Object.fromEntries(fields.filter((f) => f.value.trim()).map((f) => [f.name, f.value.trim()]));

  function showProgress() {
    for (const badge of root.querySelectorAll("[data-progress]")) {
      const section = document.getElementById(badge.dataset.progress);
      const asked = fields.filter((field) => section.contains(field) && isRequired(field));
      const filled = asked.filter((field) => field.value.trim()).length;
      badge.textContent = `${filled} з ${asked.length}`;
      badge.classList.toggle("info", filled === asked.length);
      badge.hidden = asked.length === 0;
    }
  }

  // Drafts. `seen` lists what the server showed while this draft was being typed: a page that
  // shows anything else holds newer answers, from a file or another device, and is not overwritten.

  const draftKey = `brakeweb.draft.${root.dataset.draft || location.pathname}`;
  const notice = root.querySelector(".answers-draft");
  const served = snapshot();
  let seen = [JSON.stringify(served)];

  function changed() {
    showProgress();
    try {
      localStorage.setItem(draftKey, JSON.stringify({ values: snapshot(), seen: seen.slice(-8) }));
    } catch {
      offer("Браузер не дає зберегти чернетку: не закривайте сторінку, доки не надішлете відповіді.");
    }
  }

  function fill(values) {
    for (const field of fields) {
      field.value = values[field.name] ?? "";
      if (field.value) field.closest("details")?.setAttribute("open", "");
    }
    changed();
  }

  function offer(text, action = "", values = null) {
    const button = notice.querySelector("button");
    notice.querySelector("span").textContent = text;
    button.textContent = action;
    button.hidden = !action;
    button.onclick = () => {
      const previous = snapshot();
      fill(values);
      offer("Відповіді у формі замінено.", "Повернути як було", previous);
    };
    notice.hidden = false;
  }

  function restoreDraft() {
    let draft;
    try {
      draft = JSON.parse(localStorage.getItem(draftKey));
    } catch {
      return;
    }
    if (!draft?.values || !Array.isArray(draft.seen)) return;
    const [shown] = seen;
    if (JSON.stringify(draft.values) === shown) {
      seen = [...new Set([...draft.seen, shown])];
      changed();
    } else if (draft.seen.includes(shown) || shown === "{}") {
      seen = draft.seen;
      fill(draft.values);
      offer("Відновлено чернетку з цього пристрою.", "Відкинути чернетку", served);
    } else {
      offer("На цьому пристрої є інша чернетка.", "Відновити її", draft.values);
    }
  }

  // Pasting. In a grid the block keeps its shape; elsewhere its numbers go down the fields.

  function pasteIntoGrid(start, rows) {
    const cell = start.closest("td");
    const tableRows = [...cell.closest("tbody").rows].slice(cell.parentElement.sectionRowIndex);
    const isHeading = (row) => !row.some(looksNumeric) && row.some((text) => text);
    while (rows.length > 1 && isHeading(rows[0])) rows.shift();
    const allRows = [...cell.closest("tbody").rows];
    const labels = allRows.map((row) => row.cells[0].textContent);
    // A block that starts with the rows' labels is placed by them, in whatever order it runs.
    const isLabelled = rows.every((row) => row.length > 1 && labels.includes(row[0]));
    const lines = rows.map((row, down) => {
      const target = isLabelled ? allRows[labels.indexOf(row[0])] : tableRows[down];
      const cells = [...(target?.cells ?? [])].slice(isLabelled ? 1 : cell.cellIndex);
      return { cells, texts: isLabelled ? row.slice(1) : row };
    });
    // The block may or may not repeat the columns that the form prints itself.
    const [first] = lines;
    const repeatsPrinted =
      first.texts.length === first.cells.length ||
      first.cells.some((each, across) => each.matches(".printed") && each.textContent === first.texts[across]);
    const skipped = isLabelled && !repeatsPrinted ? cell.cellIndex - 1 : 0;
    return lines.flatMap(({ cells, texts }) => {
      const inputs = cells.slice(skipped).map((each) => each.querySelector("input"));
      const targets = repeatsPrinted ? inputs : inputs.filter(Boolean);
      return texts.map((text, across) => [targets[across], text]).filter(([field]) => field !== null);
    });
  }

  function pasteIntoList(start, rows) {
    const lastNumber = (row) => row.findLast(looksNumeric) ?? "";
    const isOneLine = rows.length === 1 && rows[0].every((text) => !text || looksNumeric(text));
    const texts = isOneLine ? rows[0] : rows.map((row) => (row.length > 1 ? lastNumber(row) : row[0]));
    const section = start.closest("section");
    const targets = fields
      .slice(fields.indexOf(start))
      .filter((field) => section.contains(field) && !field.closest("table"))
      .filter((field) => field.closest("details") === start.closest("details"));
    return texts.map((text, index) => [targets[index], text]);
  }

  const looksNumeric = (text) => /^[\s=≈'+\p{Pd}−]*[.,]?\d/u.test(text);

  function put(field, text) {
    const option = [...(field.options ?? [])].find((o) => [o.value, o.text].includes(text.replace(".", ",")) || o.text === text);
    if (field.options && !option) field.add(new Option(text, text));
    field.value = option?.value ?? text;
    field.classList.add("pasted");
  }

  root.addEventListener("paste", (event) => {
    const text = event.clipboardData.getData("text/plain").replace(/[\r\n]+$/, "");
    if (!event.target.matches("input") || !/[\t\r\n]/.test(text)) return;
    event.preventDefault();
    const rows = text.split(/\r\n|\r|\n/).map((line) => line.split("\t").map((cell) => cell.trim()));
    const previous = snapshot();
    const placed = (event.target.closest("td") ? pasteIntoGrid : pasteIntoList)(event.target, rows);
    for (const field of fields) field.classList.remove("pasted");
    for (const [field, typed] of placed) if (field) put(field, typed);
    const count = (fits) => placed.filter(([field, typed]) => typed && Boolean(field) === fits).length;
    const lost = count(false) ? ` Не вмістилося: ${count(false)}.` : "";
    changed();
    offer(`Вставлено значень: ${count(true)}.${lost}`, "Скасувати", previous);
    event.target.closest(".answer, .answers-grid").after(notice);
  });

  // Enter and the vertical arrows move as they do in a spreadsheet.

  function neighbour(field, step) {
    const cell = field.closest("td");
    const row = cell?.closest("tbody").rows[cell.parentElement.sectionRowIndex + step];
    if (row) return row.cells[cell.cellIndex].querySelector("input");
    const shown = fields.filter(isShown);
    if (!cell) return shown[shown.indexOf(field) + step];
    // Off the end of a column: on to the next one, or out of the table.
    const rows = [...cell.closest("tbody").rows];
    const inputs = [...rows.at(step > 0 ? 0 : -1).querySelectorAll("input")];
    const column = [...cell.parentElement.querySelectorAll("input")].indexOf(field);
    return inputs[column + step] ?? shown[shown.indexOf(field) + step];
  }

  root.addEventListener("keydown", (event) => {
    const step = { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step || !event.target.matches("input")) return;
    event.preventDefault();
    const next = neighbour(event.target, step);
    next?.focus();
    next?.select?.();
  });

  const sign = Object.assign(document.createElement("button"), {
    type: "button",
    className: "answers-sign",
    textContent: "±",
    tabIndex: -1,
    ariaLabel: "Змінити знак",
  });
  // Taking the focus would close the keyboard.
  sign.addEventListener("mousedown", (event) => event.preventDefault());
  sign.addEventListener("click", () => {
    const field = sign.previousElementSibling;
    const unsigned = field.value.replace(/^\s*[\p{Pd}−]/u, "");
    field.value = unsigned === field.value ? `-${unsigned}` : unsigned;
    changed();
  });
  root.addEventListener("focusin", (event) => {
    if (event.target.matches("input")) event.target.after(sign);
  });

  root.addEventListener("input", (event) => {
    event.target.removeAttribute("aria-invalid");
    changed();
  });
  restoreDraft();
  showProgress();
  root.querySelector("[data-section-notice]")?.closest("section").scrollIntoView();
})();
