// The iSpring panel: its accounts, the calls it got, and the switches that use up the seats and lose replies.
import { draw, h } from "./dom.js";

const opened = new Set();

export function drawISpring({ accounts, calls }) {
  draw(document.querySelector("#accounts"), accounts, () => [
    h("h2", {}, `Accounts (${accounts.count})`),
    accounts.latest.toReversed().map((user) =>
      h("div.account", {}, h("b", {}, user.login), [user.standing, ...user.plans].map((line) => h("div.context", {}, line))),
    ),
  ]);
  draw(document.querySelector("#calls"), calls, () => calls.toReversed().map(call));
}

function call({ name, login, outcome, body }) {
  const ontoggle = (event) => (event.target.open ? opened.add(body) : opened.delete(body));
  const summary = h("summary", {}, login, h("div.context", {}, `${name} → ${outcome}`));
  return h("details", { open: opened.has(body), ontoggle }, summary, h("pre", {}, body));
}

export function connectSwitches(switches, act) {
  for (const box of document.querySelectorAll("#ispring input")) {
    box.checked = switches[box.name];
    box.onchange = () => act({ do: "switch", name: box.name, on: box.checked });
  }
}
