// The two panes and the list of sentences.

import { Latest, ask, onToken } from "./calls.js";
import { showDetails, stopDetails } from "./details.js";
import { byId, element, marked } from "./dom.js";

const NAMES = { en: "English", fr: "French" };
const STATUSES = ["complete", "partial", "untranslated"];
const TYPING_PAUSE_MS = 500;

const input = byId("source");
const output = byId("output");
const translating = new Latest();
let source = "en";
let typing;
let selected = 0;
/** The sentences on show, each with its `span` in the output and its `row` in the list. */
let sentences = [];
let settingsShown;

const other = (language) => (language === "en" ? "fr" : "en");

function setSource(language) {
  source = input.lang = document.querySelector("main").dataset.source = language;
  output.lang = other(language);
  byId("source-name").textContent = NAMES[language];
  byId("target-name").textContent = NAMES[other(language)];
}

async function translate() {
  clearTimeout(typing);
  stopDetails();
  const signal = translating.start();
  const settings = {
    source,
    target: other(source),
    domain: byId("domain").value,
    formality: byId("formality").value,
  };
  byId("error").hidden = true;
  if (!input.value.trim()) return show(null);
  output.ariaBusy = "true";
  try {
    show(await ask("translate", { text: input.value, ...settings }, signal), settings);
  } catch (error) {
    if (signal.aborted) return;
    show(null);
    byId("error").textContent = error.message;
    byId("error").hidden = false;
  }
}

function show(translation, settings) {
  settingsShown = settings;
  sentences = translation?.sentences ?? [];
  const rows = document.createDocumentFragment();
  sentences.forEach((sentence, index) => {
    sentence.span = element("span", { class: sentence.status, click: () => select(index) });
    sentence.row = rows.appendChild(rowOf(sentence, index));
    word(sentence, sentence.text);
  });
  output.replaceChildren(laidOut(translation?.text ?? ""));
  output.ariaBusy = "false";
  byId("sentences").replaceChildren(rows);
  byId("summary").textContent = summary();
  byId("copy").textContent = "Copy";
  byId("copy").hidden = !translation;
  byId("examples").hidden = Boolean(input.value.trim());
  byId("results").hidden = !sentences.length;
  if (sentences.length) select(selected < sentences.length ? selected : 0);
}

/** Put each sentence's span in its place, with the text's own layout between them. */
function laidOut(text) {
  const parts = document.createDocumentFragment();
  let done = 0;
  for (const sentence of sentences) {
    const start = text.indexOf(sentence.text, done);
    if (start < 0) continue;
    parts.append(text.slice(done, start), sentence.span);
    done = start + sentence.text.length;
  }
  parts.append(text.slice(done));
  return parts;
}

function rowOf(sentence, index) {
  const { status, problem } = sentence;
  return element(
    "label",
    { class: "sentence choice" },
    element("input", { type: "radio", name: "sentence", change: () => select(index) }),
    element("span", { lang: settingsShown.source }, marked(sentence.source, sentence.unknown)),
    element("span", { class: "target", lang: settingsShown.target }),
    element("span", { class: `badge ${status}` }, status),
    problem && element("span", { class: "note" }, problem),
  );
}

/** Show a sentence in the wording that has been chosen for it. */
function word(sentence, text) {
  sentence.chosen = text;
  for (const place of [sentence.span, sentence.row.querySelector(".target")]) {
    place.replaceChildren(...marked(text, sentence.unknown));
  }
}

function select(index) {
  const sentence = sentences[index];
  sentences[selected]?.span.classList.remove("selected");
  selected = index;
  sentence.span.classList.add("selected");
  sentence.row.querySelector("input").checked = true;
  showDetails(sentence, settingsShown, (text) => word(sentence, text));
}

function summary() {
  return STATUSES.map((status) => [sentences.filter((s) => s.status === status).length, status])
    .filter(([count]) => count)
    .map((pair) => pair.join(" "))
    .join(", ");
}

function swap() {
  // A translation that is out of date must not take the place of what has been typed since.
  if (output.textContent && output.ariaBusy !== "true") input.value = output.textContent;
  setSource(other(source));
  show(null);
  translate();
}

async function copy() {
  try {
    await navigator.clipboard.writeText(output.textContent);
    byId("copy").textContent = "Copied";
  } catch {
    // Away from HTTPS and loopback, a page has no clipboard.
    getSelection().selectAllChildren(output);
  }
}

input.addEventListener("input", () => {
  clearTimeout(typing);
  translating.stop();
  output.ariaBusy = "true";
  typing = setTimeout(translate, TYPING_PAUSE_MS);
});
input.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  translate();
});
byId("translator").addEventListener("submit", (event) => {
  event.preventDefault();
  translate();
});
byId("domain").addEventListener("change", translate);
byId("formality").addEventListener("change", translate);
byId("swap").addEventListener("click", swap);
byId("copy").addEventListener("click", copy);
for (const example of byId("examples").querySelectorAll("button")) {
  example.addEventListener("click", () => {
    setSource(example.lang);
    input.value = example.textContent;
    byId("domain").value = example.dataset.domain ?? "general";
    input.focus();
    translate();
  });
}
onToken(() => {
  input.focus();
  translate();
});
