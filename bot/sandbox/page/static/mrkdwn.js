import { h } from "./dom.js";

// A marker next to a zero-width space formats nothing, as in Slack.
const TOKEN = /<([^<>]+)>|(?<![\w\u200b])([*_`])(?![\s\u200b])(.+?)(?<![\s\u200b])\2(?![\w\u200b])/g;
const TAGS = { "*": "b", _: "i", "`": "code" };
const ENTITIES = { "&lt;": "<", "&gt;": ">", "&amp;": "&" };

export function text(object, names) {
  if (object.type === "plain_text") return h("div.text", {}, object.text);
  const lines = object.text.split("\n").map((line) =>
    line.startsWith("> ") ? h("blockquote", {}, inline(line.slice(2), names)) : h("div", {}, inline(line, names)),
  );
  return h("div.text", {}, lines);
}

function inline(source, names) {
  const parts = [];
  let done = 0;
  for (const match of source.matchAll(TOKEN)) {
    const [whole, special, marker, inner] = match;
    parts.push(unescaped(source.slice(done, match.index)));
    parts.push(special ? reference(special, names) : h(TAGS[marker], {}, inline(inner, names)));
    done = match.index + whole.length;
  }
  return [...parts, unescaped(source.slice(done))];
}

function reference(special, names) {
  const [target, label] = special.split("|");
  if (target.startsWith("@")) return h("span.mention", {}, `@${names[target.slice(1)] ?? target.slice(1)}`);
  return target.startsWith("http") ? h("span.address", { title: target }, unescaped(label ?? target)) : unescaped(label ?? target);
}

function unescaped(source) {
  return source.replace(/&(lt|gt|amp);/g, (entity) => ENTITIES[entity]).replaceAll("\u200b", "");
}
