// A modal's fields. Every change goes to the simulator, which holds the modal's state as Slack would.
import { h } from "./dom.js";

export function input(spec, block, surface) {
  const field = {
    id: `input-${block}`,
    value: surface.values[block],
    placeholder: spec.placeholder?.text ?? "",
    enter: (value) => surface.act({ do: "enter", block, value }),
    act: (action) => surface.act({ ...action, block }),
    names: surface.names,
    today: surface.today,
  };
  const kinds = { plain_text_input: textInput, checkboxes, datepicker, file_input: fileInput, users_select: personSelect };
  return (kinds[spec.type] ?? select)(spec, field);
}

function textInput(spec, { id, value, placeholder, enter }) {
  const oninput = (event) => enter(event.target.value);
  const maxLength = spec.max_length ?? 3000;
  const properties = { id, value: value ?? "", placeholder, maxLength, oninput, autofocus: spec.focus_on_load };
  return h(spec.multiline ? "textarea" : "input", { ...properties, autocomplete: "off" });
}

function checkboxes(spec, { value, enter }) {
  const onchange = () => enter(spec.options.filter((_, index) => boxes[index].checked));
  const isTicked = (option) => (value ?? []).some((each) => each.value === option.value);
  const boxes = spec.options.map((option) => h("input", { type: "checkbox", checked: isTicked(option), onchange }));
  const words = ({ text, description }) => h("div", {}, text.text, description && h("div.hint", {}, description.text));
  return h("div.checkboxes", {}, boxes.map((box, index) => h("label", {}, box, words(spec.options[index]))));
}

// A browser's date field shows no placeholder, and its calendar knows only the machine's date.
function datepicker(_, { id, value, placeholder, today, enter }) {
  const note = h("small");
  const explain = (day) => (note.textContent = `${day ? "" : `${placeholder} · `}today is ${today}`);
  const onchange = ({ target }) => {
    explain(target.value);
    enter(target.value || null);
  };
  explain(value);
  return h("div.date", {}, h("input", { id, type: "date", max: "9999-12-31", value: value ?? "", onchange }), note);
}

function fileInput(_, { id, value, act }) {
  const onchange = ({ target: { files: [file] } }) => {
    const read = new Promise((resolve) => {
      const reader = new FileReader();
      reader.onload = () => resolve(reader.result.split(",")[1] ?? "");
      reader.readAsDataURL(file);
    });
    act({ do: "attach", name: file.name, content: read });
  };
  return h("div", {}, h("input", { id, type: "file", onchange }), value && h("p.hint", {}, `Attached: ${value[0].name}`));
}

function personSelect(spec, { names, value, enter, ...field }) {
  const option = (id) => ({ value: id, text: { text: names[id] } });
  const act = ({ typed }) => Object.keys(names).map(option).filter((each) => each.text.text.toLowerCase().includes(typed.toLowerCase()));
  return select(spec, { ...field, act, value: value && option(value), enter: (chosen) => enter(chosen?.value ?? null) });
}

function select(spec, { id, value, placeholder, enter, act }) {
  const isMulti = spec.type.startsWith("multi_");
  let chosen = [value ?? []].flat();
  const chips = h("span.chips");
  const menu = h("div.menu", { role: "listbox" });
  const search = h("input", { id, autocomplete: "off", oninput: suggest, onfocus: suggest, onblur: () => menu.replaceChildren() });

  async function suggest() {
    const options = (await act({ do: "options", typed: search.value })) ?? [];
    if (document.activeElement !== search) return;
    const items = options.map((option) =>
      h("div", { role: "option", onmousedown: (event) => event.preventDefault(), onclick: () => pick(option) }, option.text.text),
    );
    menu.replaceChildren(...(items.length ? items : [h("p.hint", {}, "No results")]));
    menu.scrollIntoView({ block: "nearest" });
  }

  function pick(option) {
    search.value = "";
    search.blur();
    set([...(isMulti ? chosen.filter((each) => each.value !== option.value) : []), option]);
  }

  function set(options) {
    chosen = options;
    show();
    enter(isMulti ? chosen : (chosen[0] ?? null));
  }

  function show() {
    search.placeholder = chosen.length ? "" : placeholder;
    const remove = (option) => () => set(chosen.filter((each) => each !== option));
    chips.replaceChildren(
      ...chosen.map((option) => h("button.chip", { type: "button", title: "Remove", onclick: remove(option) }, option.text.text)),
    );
  }

  search.onkeydown = (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    menu.firstChild?.click();
  };
  show();
  return h("div.select", {}, chips, search, menu);
}
