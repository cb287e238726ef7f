// Draws Slack's Block Kit as HTML. `surface` has: names, today, act(action), and for a modal its values and errors.
import { h } from "./dom.js";
import { input } from "./inputs.js";
import { text } from "./mrkdwn.js";

const BLOCKS = {
  header: (block) => h("h3", {}, block.text.text),
  divider: () => h("hr"),
  context: (block, surface) => h("div.context", {}, block.elements.map((each) => text(each, surface.names))),
  actions: (block, surface) => h("div.actions", {}, block.elements.map((each) => element(each, block, surface))),
  section: (block, surface) =>
    h("div.section", {},
      h("div", {},
        block.text && text(block.text, surface.names),
        block.fields && h("div.fields", {}, block.fields.map((each) => text(each, surface.names))),
      ),
      block.accessory && element(block.accessory, block, surface),
    ),
  input: (block, surface) =>
    h("div.field", { id: `block-${block.block_id}` },
      h("label", { htmlFor: `input-${block.block_id}` }, block.label.text, block.optional && h("small", {}, " (optional)")),
      element(block.element, block, surface),
      surface.errors[block.block_id] && h("p.error", { role: "alert" }, surface.errors[block.block_id]),
      block.hint && h("p.hint", {}, block.hint.text),
    ),
};

export function blocks(list, surface) {
  return h("div.blocks", {}, list.map((block) => BLOCKS[block.type](block, surface)));
}

function element(spec, block, surface) {
  if (spec.type !== "button") return input(spec, block.block_id, surface);
  const onclick = async () => {
    if (!spec.confirm || (await confirmed(spec.confirm))) surface.act({ do: "click", button: spec });
  };
  return h(`button.button.${spec.style ?? "plain"}`, { type: "button", onclick }, spec.text.text);
}

function confirmed(question) {
  const dialog = document.querySelector("#confirm");
  dialog.returnValue = "";
  dialog.replaceChildren(
    h("form", { method: "dialog" },
      h("h1", {}, question.title.text),
      h("p.scroll", {}, question.text.text),
      h("footer", {},
        h("button.button", {}, question.deny.text),
        h(`button.button.${question.style ?? "primary"}`, { value: "yes" }, question.confirm.text),
      ),
    ),
  );
  dialog.showModal();
  return new Promise((resolve) => (dialog.onclose = () => resolve(dialog.returnValue === "yes")));
}
