// Keeps the user's choices on the page of `fmea read`, and writes the reading keys that lead to them.
"use strict";

// ---------- From choices to settings ----------

const SOD = ["severity", "occurrence", "detection"];
const isEqual = (one, other) => JSON.stringify(one) === JSON.stringify(other);
const isChanged = (column) => column.meaning !== column.original;
const isMoved = (sheet) => !isEqual(sheet.header, sheet.originalHeader);
const chosenSheets = (state) => state.sheets.filter((sheet) => sheet.isChosen);
const chosenTables = (state) => chosenSheets(state).flatMap(tablesInForce);
const areOtherSheets = (state) => state.sheets.some((sheet) => sheet.isChosen !== sheet.wasChosen);

/** A sheet's tables, without those that end above a header which the user has moved. */
function tablesInForce(sheet) {
  if (!isMoved(sheet)) return sheet.tables;
  const start = sheet.tables.findLast((table) => table.line <= sheet.header[1])?.line ?? 0;
  return sheet.tables.filter((table) => table.line >= start);
}

function isEdited(state) {
  const hasChanges = chosenTables(state).some((table) => table.columns.some(isChanged));
  return hasChanges || state.sheets.some(isMoved) || areOtherSheets(state);
}

/** A column's meaning as it will be read. An FMEA without ratings has only texts. */
function meaningOf(column, state) {
  return state.scale === "none" && !state.meanings.get(column.meaning)?.isText ? "" : column.meaning;
}

/** Whether one list of columns describes every table that is read. */
function isOneLayout(state) {
  // The previous revision is not on the page, so nothing is laid down for it without need.
  if (state.servesPrevious && !state.isRefused && !isEdited(state)) return false;
  const layout = (table) =>
    table.columns
      .filter((column) => !column.isOutside || column.meaning)
      .map((column) => [column.letter, column.heading, column.meaning]);
  const tables = chosenTables(state);
  return tables.every((table) => !table.isJoined && isEqual(layout(table), layout(tables[0])));
}

/** The columns of a table that have a meaning. The main one comes first, and one that the user added last. */
function holders(table, meaning, state) {
  const columns = table.columns.filter((column) => meaningOf(column, state) === meaning);
  return [...columns.filter((column) => !isChanged(column)), ...columns.filter(isChanged)];
}

/** A heading survives the insertion of a column, so a letter serves only where the heading cannot. */
function nameOf(column, state) {
  const isKnown = column.hasUniqueHeading && !chosenSheets(state).some(isMoved);
  return isKnown ? column.heading : `column ${column.letter}`;
}

/** `columns` for tables of one layout: every meaning that is given, and those that must not be looked for. */
function allColumns(state) {
  const [table] = chosenTables(state);
  const isOpen = state.isRefused || areOtherSheets(state) || chosenSheets(state).some(isMoved);
  const mayGetMeaning = (column) => !meaningOf(column, state) && (isOpen || !column.isOutside);
  // The reader looks for any meaning that is not named, and might find it in a column that is to have none.
  const closesAll = table.columns.some(mayGetMeaning);
  const given = new Map();
  const absent = new Map();
  for (const [meaning, { isText }] of state.meanings) {
    if (!meaning || (state.scale === "none" && !isText)) continue;
    const columns = holders(table, meaning, state);
    const wasGiven = table.columns.some((column) => column.original === meaning) || meaning in state.declared.columns;
    if (columns.length) given.set(meaning, columns.map((column) => nameOf(column, state)));
    else if (wasGiven || (closesAll && !state.withoutColumns.includes(meaning))) absent.set(meaning, []);
  }
  const place = (meaning) => holders(table, meaning, state)[0].letter.padStart(3);
  const inSheetOrder = [...given].sort(([one], [other]) => (place(one) < place(other) ? -1 : 1));
  return { columns: new Map([...inSheetOrder, ...absent]), conflicts: [] };
}

/** `columns` for tables that differ: what was declared, and the meanings that changed if one name fits all tables. */
function changedColumns(state) {
  const tables = chosenTables(state).filter((table) => !table.isJoined);
  const columns = new Map(Object.entries(state.declared.columns));
  const conflicts = [];
  const changed = tables.flatMap((table) => table.columns.filter(isChanged));
  const meanings = new Set(changed.flatMap((column) => [column.original, column.meaning]).filter(Boolean));
  // Under another header the reader would find other meanings, so all of them are named.
  const hasNewHeader = chosenSheets(state).some(isMoved);
  for (const column of hasNewHeader ? tables.flatMap((table) => table.columns) : []) {
    if (column.meaning) meanings.add(column.meaning);
  }
  if (hasNewHeader || changed.some((column) => !column.meaning)) {
    const isHeld = (meaning) => chosenTables(state).some((table) => holders(table, meaning, state).length);
    for (const meaning of state.meanings.keys()) if (meaning && !isHeld(meaning)) meanings.add(meaning);
  }
  for (const meaning of meanings) {
    const namings = [(column) => nameOf(column, state), (column) => `column ${column.letter}`];
    const fitting = namings
      .map((naming) => tables.map((table) => holders(table, meaning, state).map(naming)))
      .find((names) => names.every((each) => isEqual(each, names[0])));
    if (fitting) columns.set(meaning, fitting[0]);
    else conflicts.push(meaning);
  }
  return { columns, conflicts };
}

/** The value of `header_rows`, or null if the sheets would need different ones. */
function headerRows(state) {
  const sheets = chosenSheets(state);
  const isShared = sheets.every((sheet) => isEqual(sheet.header, sheets[0].header));
  const lines = [...new Set(sheets[0].header)];
  if (sheets.some(isMoved)) return isShared ? lines : null;
  const isPinned = state.hasHeaderChoice && isShared && isOneLayout(state);
  return isPinned && (state.isRefused || chosenTables(state).length === 1) ? lines : state.declared.header_rows;
}

function sheetNames(state) {
  const names = chosenSheets(state).map((sheet) => sheet.name).filter(Boolean);
  if (areOtherSheets(state) || state.isRefused) return names;
  if (state.declared.sheet.length) return state.declared.sheet;
  // The columns that are named would otherwise be looked for on every sheet.
  return isOneLayout(state) || isEdited(state) || state.sharesWorkbook ? names : [];
}

/** The meanings without which the worksheet would be refused. */
function missingMeanings(state) {
  const tables = chosenTables(state).filter((table) => !table.isJoined);
  const has = (meaning) => tables.every((table) => holders(table, meaning, state).length);
  if (!state.isFmea) return [];
  if (state.scale === "none") return has("failure_mode") ? [] : ["failure_mode"];
  if (has("severity_class") && has("failure_rate")) return [];
  const needed = state.countsFailures || has("failures") ? ["severity"] : ["severity", "occurrence"];
  return needed.filter((meaning) => !has(meaning));
}

/** The reading keys, and what stands in their way. */
function settingsOf(state) {
  if (!chosenSheets(state).length) return { keys: new Map(), problems: { "no-sheet": [] } };
  const { columns, conflicts } = isOneLayout(state) ? allColumns(state) : changedColumns(state);
  const isUsed = (factor) => chosenTables(state).some((table) => holders(table, factor, state).length);
  for (const factor of state.furtherFactors.filter((each) => !isUsed(each))) {
    columns.delete(factor);
    columns.delete(`revised_${factor}`);
  }
  const isNamed = (factor) => columns.has(factor) || state.declared.extra_factors.includes(factor);
  const header = headerRows(state);
  const keys = new Map([
    ["sheet", sheetNames(state)],
    ["header_rows", header ?? []],
    ["ratings", state.scale === "none" ? ["none"] : []],
    ["scale", Number(state.scale) ? [Number(state.scale)] : []],
    ["extra_factors", state.furtherFactors.filter(isUsed).filter(isNamed)],
    ["columns", columns],
  ]);
  const problems = {};
  const missing = missingMeanings(state);
  if (missing.includes("failure_mode")) problems["no-modes"] = [];
  else if (missing.length) problems.missing = missing;
  const hasMeanings = (table) => table.columns.some((column) => column.meaning);
  if (!state.isFmea && !chosenTables(state).every(hasMeanings)) problems["no-meanings"] = [];
  if (conflicts.length) problems["layouts-differ"] = conflicts;
  if (!header) problems["headers-differ"] = [];
  return { keys, problems };
}

// ---------- From settings to YAML ----------

function yamlScalar(value) {
  if (typeof value === "number") return String(value);
  const isPlain = /^\p{L}([\p{L}\p{N} _./()-]*[\p{L}\p{N}_.)])?$/u.test(value);
  if (isPlain && !/^(null|true|false|yes|no|on|off)$/i.test(value)) return value;
  // JSON leaves these as they are, and YAML takes them for line breaks or refuses them.
  const escape = (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g, escape);
}

function yamlList(values) {
  return values.length === 1 ? yamlScalar(values[0]) : `[${values.map(yamlScalar).join(", ")}]`;
}

function yamlOf(keys, indent) {
  const lines = [];
  for (const [key, value] of keys) {
    if (value instanceof Map) lines.push(...columnLines(value));
    else if (value.length) lines.push(`${key}: ${yamlList(value)}`);
  }
  return lines.map((line) => `${indent}${line}\n`).join("");
}

function columnLines(columns) {
  const written = ([meaning, names]) => `  ${yamlScalar(meaning)}: ${yamlList(names)}`;
  const given = [...columns].filter(([, names]) => names.length).map(written);
  const absent = [...columns].filter(([, names]) => !names.length).map(written);
  if (absent.length) absent.unshift("  # These are not looked for. Delete a", "  # line once the sheet has its column.");
  return columns.size ? ["columns:", ...given, ...absent] : [];
}

// ---------- The page ----------

const panel = document.getElementById("saving");
const all = (parent, selector) => [...parent.querySelectorAll(selector)];

function startingState(article) {
  const state = JSON.parse(article.querySelector(".state").textContent);
  state.scale = state.originalScale = String(state.declared.ratings ?? state.declared.scale ?? "");
  state.hasHeaderChoice = Boolean(article.querySelector(".first-line"));
  state.meanings = new Map();
  for (const option of all(article.querySelector(".meanings").content, "option")) {
    const { group, isText } = option.dataset;
    state.meanings.set(option.value, { label: option.textContent, group, isText: isText !== undefined });
  }
  for (const sheet of state.sheets) {
    sheet.wasChosen = sheet.isChosen;
    sheet.originalHeader = sheet.header;
    for (const column of sheet.tables.flatMap((table) => table.columns)) column.original = column.meaning;
  }
  return state;
}

/** Gives a column a meaning, and so too its like in each table that is read, as one setting serves them all. */
function giveMeaning(state, own, column, meaning) {
  for (const table of chosenTables(state).filter((each) => each !== own && !each.isJoined)) {
    const alike = table.columns.filter((each) => each.heading === column.heading);
    const other = alike.length === 1 && column.hasUniqueHeading ? alike[0] : alike.find((each) => each.letter === column.letter);
    if (other) other.meaning = meaning;
  }
  column.meaning = meaning;
}

function moveHeader(state, sheet, header) {
  const before = sheet.header;
  for (const each of [sheet, ...chosenSheets(state).filter((other) => isEqual(other.header, before))]) each.header = header;
}

/** One sheet's tab. Its drop-downs are filled when it is first shown, as a workbook may have hundreds of sheets. */
class SheetTab {
  constructor(section, sheet, state, onChange) {
    Object.assign(this, { section, sheet, state, onChange });
    this.slots = new Map();
    sheet.tables.forEach((table, at) => table.columns.forEach((column) => this.slots.set(at + column.letter, { table, column })));
  }

  find(selector) {
    return this.section.querySelector(selector);
  }

  listen(select, change) {
    select.addEventListener("change", () => {
      change(select.value);
      this.onChange();
    });
  }

  wire() {
    const { section, sheet, state } = this;
    this.lines = all(section, "tr[data-line]").map((row) => ({ row, fate: row.className, note: [...row.cells[1].childNodes] }));
    for (const label of all(section, ".labels th")) {
      const select = label.querySelector("select");
      const { table, column } = this.slots.get(label.dataset.slot);
      select.append(section.parentElement.querySelector(".meanings").content.cloneNode(true));
      column.rater = label.querySelector("small").textContent;
      this.listen(select, (meaning) => giveMeaning(state, table, column, meaning));
      this.explain(label, label.dataset.slot);
    }
    this.listen(this.find(".chosen"), () => {
      // Tables with no sheet's name can be told apart only by their header's line.
      if (!sheet.name) state.sheets.forEach((each) => (each.isChosen = false));
      sheet.isChosen = this.find(".chosen").checked;
    });
    this.find(".chosen").disabled = !sheet.name && (!state.isRefused || state.sheets.length === 1);
    if (state.isFmea) this.listen(this.find(".scale"), (scale) => (state.scale = scale));
    if (state.hasHeaderChoice) this.wireHeader();
  }

  wireHeader() {
    const { sheet, state } = this;
    const [first, last] = [this.find(".first-line"), this.find(".last-line")];
    for (const select of [first, last]) {
      select.append(...this.lines.map(({ row }) => new Option(row.dataset.line)));
      this.explain(select.parentElement, "header");
    }
    this.listen(first, (value) => {
      const line = Number(value);
      moveHeader(state, sheet, [line, Math.max(line, sheet.header[1] ?? line)]);
    });
    this.listen(last, (value) => {
      const line = Number(value);
      moveHeader(state, sheet, [Math.min(line, sheet.header[0] ?? line), line]);
    });
  }

  /** Shows the evidence for something while the pointer or the focus is on it. */
  explain(element, slot) {
    const show = (shown) => all(this.section, ".evidence p").forEach((each) => each.classList.toggle("pointed", each.dataset.slot === shown));
    for (const event of ["pointerenter", "focusin"]) element.addEventListener(event, () => show(slot));
    for (const event of ["pointerleave", "focusout"]) element.addEventListener(event, () => show(null));
  }

  draw() {
    if (!this.lines) this.wire();
    const { section, sheet, state } = this;
    section.classList.toggle("unchosen", !sheet.isChosen);
    this.find(".chosen").checked = sheet.isChosen;
    if (state.isFmea) this.find(".scale").value = state.scale;
    if (state.hasHeaderChoice) [this.find(".first-line").value, this.find(".last-line").value] = sheet.header;
    for (const cell of all(section, "table [data-slot]")) {
      cell.dataset.group = state.meanings.get(meaningOf(this.slots.get(cell.dataset.slot).column, state)).group;
    }
    all(section, ".labels th").forEach((label) => this.drawLabel(label));
    this.drawHeader();
  }

  drawLabel(label) {
    const { table, column } = this.slots.get(label.dataset.slot);
    const meaning = meaningOf(column, this.state);
    const select = label.querySelector("select");
    select.value = meaning;
    select.disabled = table.isJoined || !this.sheet.isChosen;
    label.parentElement.hidden = !tablesInForce(this.sheet).includes(table);
    const name = label.querySelector(".meaning");
    // A column of weights is read as such for as long as it is given no meaning.
    name.textContent = (!meaning && name.dataset.unset) || this.state.meanings.get(meaning).label;
    label.querySelector("small").textContent = isChanged(column) ? panel.dataset.changed : column.rater;
    label.querySelector("em")?.toggleAttribute("hidden", isChanged(column));
  }

  drawHeader() {
    const [first, last] = this.sheet.header;
    const isRedrawn = isMoved(this.sheet) || (this.sheet.isChosen && !this.sheet.wasChosen);
    for (const { row, fate, note } of this.lines) {
      const line = Number(row.dataset.line);
      if (!isRedrawn) {
        row.className = fate;
        row.cells[1].replaceChildren(...note);
      } else if (first <= line && line <= last) {
        row.className = "header";
        row.cells[1].replaceChildren(panel.dataset.header);
      } else {
        row.className = line < first ? "passed-over" : "unknown";
        row.cells[1].replaceChildren();
      }
    }
  }
}

function startDocument(article, onChange) {
  const state = startingState(article);
  const buttons = all(article, ".tabs button");
  let current = Math.max(0, state.sheets.findIndex((sheet) => sheet.isChosen));
  const tabs = all(article, ".sheet").map((section, at) => new SheetTab(section, state.sheets[at], state, redraw));

  function draw() {
    tabs.forEach((tab, at) => {
      tab.section.hidden = at !== current;
      buttons[at].setAttribute("aria-current", at === current);
      buttons[at].classList.toggle("chosen", tab.sheet.isChosen);
    });
    tabs[current]?.draw();
  }

  function redraw() {
    draw();
    onChange();
  }

  buttons.forEach((button, at) =>
    button.addEventListener("click", () => {
      current = at;
      draw();
    }),
  );
  draw();
  return state;
}

/** Those of the document in view. `elsewhere` has the keys of the others that stand in the way. */
function showCautions(state, problems, elsewhere) {
  const labels = (meanings) => meanings.map((meaning) => state.meanings.get(meaning).label);
  const tables = chosenTables(state);
  const hasNewRaters = (factor) =>
    tables.some((table) => holders(table, factor, state).length > 1 && holders(table, factor, state).some(isChanged));
  const cautions = { ...problems };
  const shared = [...SOD, ...state.furtherFactors].filter(hasNewRaters);
  if (shared.length) cautions.raters = shared;
  if (!state.isRefused && (isEdited(state) || state.scale !== state.originalScale)) cautions.stale = [];
  const names = new Map(Object.entries(cautions).map(([id, meanings]) => [id, labels(meanings)]));
  if (elsewhere.length) names.set("elsewhere", elsewhere);
  for (const caution of all(panel, "#cautions p")) {
    caution.hidden = !names.has(caution.id);
    caution.querySelector("b")?.replaceChildren(names.get(caution.id)?.join(", ") ?? "");
  }
}

function save(text) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/yaml" }));
  link.download = panel.dataset.name;
  link.click();
}

function copy(text) {
  // Unlike the newer clipboard interface, this needs no permission on a page that is opened from disk.
  const put = (event) => {
    event.clipboardData.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", put, { once: true });
  getSelection().selectAllChildren(document.getElementById("yaml"));
  document.getElementById("copied").hidden = !document.execCommand("copy");
  getSelection().removeAllRanges();
}

function start() {
  document.documentElement.classList.add("scripted");
  const [before, after] = JSON.parse(document.getElementById("kept").textContent);
  const [articles, buttons, marks] = [".document", ".documents button", "#yaml mark"].map((each) => all(document, each));
  const states = articles.map((article) => startDocument(article, update));
  let current = Math.max(0, states.findIndex((state) => state.isRefused));
  let text = "";

  function update() {
    const settings = states.map(settingsOf);
    const parts = states.map((state, at) => state.entry + yamlOf(settings[at].keys, state.entry ? "    " : ""));
    text = before + parts.join("") + after;
    marks.forEach((mark, at) => (mark.textContent = parts[at]));
    const blocking = states.filter((_, at) => Object.keys(settings[at].problems).length);
    const elsewhere = blocking.filter((state) => state !== states[current]).map((state) => state.key);
    showCautions(states[current], settings[current].problems, elsewhere);
    for (const button of all(panel, "#save, #copy")) button.disabled = blocking.length > 0;
    document.getElementById("copied").hidden = true;
  }

  function show(chosen) {
    current = chosen;
    articles.forEach((article, at) => {
      article.hidden = at !== current;
      buttons[at]?.setAttribute("aria-current", at === current);
      marks[at].classList.toggle("other", at !== current);
    });
    update();
    const yaml = document.getElementById("yaml");
    yaml.scrollTop = current ? marks[current].offsetTop - yaml.offsetTop : 0;
  }

  buttons.forEach((button, at) => button.addEventListener("click", () => show(at)));
  document.getElementById("save").addEventListener("click", () => save(text));
  document.getElementById("copy").addEventListener("click", () => copy(text));
  document.getElementById("undo").addEventListener("click", () => location.reload());
  show(current);
}

start();
