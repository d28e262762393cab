// What is shown of the selected sentence: other wordings, the way back, and its meaning.

import { Latest, ask } from "./calls.js";
import { byId, element, marked, note } from "./dom.js";
import { drawing } from "./graph.js";

const WORDINGS = 4;

const asking = new Latest();
const askingBack = new Latest();

export function stopDetails() {
  asking.stop();
  askingBack.stop();
}

/** `choose` is given any alternative that the reader picks. */
export function showDetails(sentence, settings, choose) {
  const signal = asking.start();
  const { source, domain, formality } = settings;
  const asked = { text: sentence.source, limit: WORDINGS };
  const explained = ask("translate", { ...asked, ...settings, explain: true }, signal);
  const reworded = ask("paraphrase", { ...asked, language: source, domain, formality }, signal);
  const pick = (text) => {
    choose(text);
    showBack(sentence, settings);
  };
  fill("alternatives", explained, signal, (found) => alternatives(sentence, found, settings, pick));
  fill("graph", explained, signal, (found) => meaning(found.sentences));
  fill("paraphrases", reworded, signal, (found) => paraphrases(found, source));
  showBack(sentence, settings);
}

async function fill(id, answer, signal, render) {
  const place = byId(id);
  place.ariaBusy = "true";
  place.inert = true; // What it still shows belongs to another sentence.
  const content = await answer
    .then(render)
    .catch((error) => [element("p", { class: "note error" }, error.message)]);
  if (signal.aborted) return;
  place.replaceChildren(...content);
  place.ariaBusy = "false";
  place.inert = false;
}

function alternatives(sentence, found, { target }, pick) {
  const texts = new Set([sentence.text, found.text, ...found.alternatives]);
  if (texts.size === 1) return [note("There is no other translation.")];
  const choices = [...texts].map((text) => {
    const state = { checked: text === sentence.chosen, change: () => pick(text) };
    const radio = element("input", { type: "radio", name: "alternative", ...state });
    return element("label", { class: "choice", lang: target }, radio, text);
  });
  return [element("div", { role: "radiogroup", "aria-label": "Alternatives" }, choices)];
}

function paraphrases(found, language) {
  if (!found.paraphrases.length) return [note("Only a sentence that parses has paraphrases.")];
  const others = found.paraphrases.filter((text) => text !== found.source);
  if (!others.length) return [note("The grammar has no other way to say this.")];
  return [element("ul", { lang: language }, others.map((text) => element("li", {}, text)))];
}

function showBack(sentence, settings) {
  const signal = askingBack.start();
  const { source, target } = settings;
  const reversed = { ...settings, source: target, target: source };
  // Only the best translation is verified, so an alternative is just translated back.
  const trip =
    sentence.chosen === sentence.text
      ? ask("round-trip", { text: sentence.source, ...settings }, signal)
      : ask("translate", { text: sentence.chosen, ...reversed }, signal).then((back) => ({ back }));
  fill("back", trip, signal, ({ back, form_kept: isKept }) => {
    if (sentence.status === "untranslated") return [note("Nothing was translated.")];
    const text = element("p", { lang: source }, marked(back.text, back.unknown));
    if (isKept === undefined) return [text];
    const [tone, verdict] = isKept ? ["complete", "same meaning"] : ["partial", "not verified"];
    return [text, element("p", {}, element("span", { class: `badge ${tone}` }, verdict))];
  });
}

function meaning([sentence]) {
  if (!sentence?.explanation) return [note("It does not parse whole, so it has no graph.")];
  const { parse, transfer, links = [] } = sentence.explanation;
  const forms = [parse, transfer].map((each) => each && element("pre", {}, each.form));
  return [
    drawing(parse.nodes, transfer?.nodes ?? [], links),
    ...(transfer ? [] : [note("The transfer gave no graph for this one.")]),
    element(
      "details",
      {},
      element("summary", {}, "The forms as text"),
      element("div", { class: "forms" }, forms),
    ),
  ];
}
