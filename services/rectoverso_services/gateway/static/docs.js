// The API's reference, drawn from the OpenAPI document. Each operation can be tried in place.

import { onToken, send } from "./calls.js";
import { byId, element } from "./dom.js";

const JSON_TYPE = "application/json";

let lastTrial;

const code = (text) => element("code", {}, text);
const heading = (text) => element("h3", { class: "label" }, text);
const prose = (text = "") => text.split("`").map((part, index) => (index % 2 ? code(part) : part));
const paragraph = (text) => element("p", {}, prose(text));
const joined = (parts, word) => parts.map((part, index) => [index > 0 && word, part]);

function typeOf(schema) {
  if (schema.$ref) {
    const name = schema.$ref.split("/").at(-1);
    return element("a", { href: `#${name}`, click: () => (byId(name).open = true) }, name);
  }
  if (schema.oneOf) return joined(schema.oneOf.map(typeOf), " or ");
  if (schema.enum || schema.const) return joined((schema.enum ?? [schema.const]).map(code), ", ");
  const each = (type) => (type === "array" ? ["array of ", typeOf(schema.items)] : type);
  return joined([schema.type].flat().map(each), " or ");
}

function fields({ properties, required = [] }) {
  const rows = Object.entries(properties).map(([name, schema]) => [
    element("dt", {}, code(name), required.includes(name) && element("small", {}, " required")),
    element(
      "dd",
      {},
      typeOf(schema),
      "default" in schema && [" (default ", code(String(schema.default)), ")"],
      element("span", { class: "note" }, prose(schema.description)),
    ),
  ]);
  return element("dl", {}, rows);
}

function trial(path, example) {
  const text = example && JSON.stringify(example, null, 2);
  const rows = text?.split("\n").length;
  const attributes = { rows, spellcheck: "false", "aria-label": `Request to ${path}` };
  const body = text && element("textarea", attributes, text);
  const answer = element("pre", { role: "status", tabindex: 0, hidden: true });

  async function run() {
    lastTrial = run;
    try {
      const response = await send(`.${path}`, body?.value);
      answer.textContent = `${response.status}\n${JSON.stringify(await response.json(), null, 2)}`;
    } catch (error) {
      answer.textContent = error.message;
    }
    answer.hidden = false;
  }

  const button = element("button", { class: "primary", click: run }, "Send");
  return [heading("Try it"), body, button, answer];
}

function card(id, title, ...content) {
  const body = element("div", { class: "body" }, content);
  return element("details", { id, class: "card" }, element("summary", {}, title), body);
}

function operation({ path, method, operationId, summary, requestBody, responses }) {
  const request = requestBody?.content[JSON_TYPE];
  const verb = element("code", { class: `method ${method}` }, method.toUpperCase());
  return card(
    operationId,
    [verb, code(path), " ", summary],
    request && [heading("Request"), fields(request.schema)],
    heading("Response"),
    element("p", {}, typeOf(responses[200].content[JSON_TYPE].schema)),
    paragraph(responses[200].description),
    trial(path, request?.example),
  );
}

function reference({ info, tags, paths, components }) {
  const operations = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, rest]) => ({ path, method, ...rest })),
  );
  return [
    paragraph(info.description),
    ...tags.flatMap(({ name, description }) => [
      element("h2", {}, name),
      paragraph(description),
      ...operations.filter((each) => each.tags.includes(name)).map(operation),
    ]),
    element("h2", {}, "Errors"),
    paragraph(components.responses.Error.description),
    element("h2", {}, "Types"),
    ...Object.entries(components.schemas).map(([name, schema]) =>
      card(name, code(name), schema.description && paragraph(schema.description), fields(schema)),
    ),
  ];
}

onToken(() => lastTrial?.());
byId("reference").append(...reference(await (await send("openapi.json")).json()));
