// The chat client: it tracks who is looking at what, sends their actions to the simulator, and polls its state.
import { blocks } from "./blocks.js";
import { connectDays, drawCompany } from "./company.js";
import { draw, h } from "./dom.js";
import { connectSwitches, drawISpring } from "./ispring.js";
import { text } from "./mrkdwn.js";

const PLACES = { channel: "# learning", direct: "ispring · Messages", home: "ispring · Home" };
const $ = (selector) => document.querySelector(selector);
const looking = { user: "U0LEAD", place: "channel", thread: null };
// How many direct messages each person has seen.
const read = {};
let state;
let line = Promise.resolve();
let unsent = 0;

// One call at a time, so that the simulator sees keystrokes in their order.
function inTurn(work) {
  const result = line.then(work).catch(() => trouble("The demo has stopped. Start it again, and open its new address."));
  line = result;
  return result;
}

function act(action) {
  const user = looking.user;
  unsent += 1;
  return inTurn(async () => {
    const body = JSON.stringify({ ...action, user, content: await action.content });
    const sending = fetch("/act", { method: "POST", headers: { "Content-Type": "application/json" }, body });
    const reply = await (await sending.finally(() => (unsent -= 1))).json();
    trouble(reply.trouble);
    await refresh();
    return reply.result;
  });
}

function trouble(words) {
  Object.assign($("#trouble"), { hidden: !words, textContent: words ?? "" });
  if (words && $("#modal").open) $("#modal footer span").textContent = words;
}

async function refresh() {
  const user = looking.user;
  const fresh = await (await fetch(`/state?user=${user}`)).json();
  // Skip this state if actions are still unsent: it lacks the latest keystrokes, and would wipe them from the screen.
  if (unsent || user !== looking.user) return;
  state = fresh;
  render();
}

function look(changes) {
  Object.assign(looking, changes);
  if (looking.place === "home") act({ do: "home" });
  else inTurn(refresh);
}

function render() {
  const tab = (label, isCurrent, changes) => h("button", { ariaPressed: String(isCurrent), onclick: () => look(changes) }, label);
  if (looking.place === "direct") read[looking.user] = state.inboxes[looking.user];
  const unread = (id) => state.inboxes[id] - (read[id] ?? 0);
  const badge = (id) => unread(id) > 0 && h("span.badge", { title: "Unread direct messages" }, String(unread(id)));
  draw($("#people"), [looking, state.inboxes], () =>
    state.people.map(({ id, name, role }) => tab([name, h("small", {}, ` ${role}`), badge(id)], id === looking.user, { user: id })),
  );
  draw($("#places"), [looking, state.inboxes], () =>
    Object.entries(PLACES).map(([place, label]) => tab([label, place === "direct" && badge(looking.user)], place === looking.place, { place, thread: null })),
  );
  $("#title").textContent = PLACES[looking.place];
  $("#composer").hidden = looking.place === "home";
  if (looking.place === "home") {
    if (draw($("#content"), { home: state.home }, () => state.home && blocks(state.home, surface("home")))) $("#content").scrollTop = 0;
  } else {
    const here = state.messages.filter((each) => each.channel === state.channels[looking.place]);
    drawMessages($("#content"), here.filter((each) => !each.thread_ts), here);
  }
  $("#thread").hidden = !looking.thread;
  const inThread = (each) => looking.thread && [each.ts, each.thread_ts].includes(looking.thread);
  drawMessages($("#replies"), state.messages.filter(inThread), []);
  drawModal(state.modal);
  drawISpring(state);
  drawCompany(state, act);
}

function surface(on, modal = {}) {
  return { names: state.names, today: state.date.today, values: modal.values ?? {}, errors: modal.errors ?? {}, act: (action) => act({ ...action, on }) };
}

function drawMessages(container, messages, all) {
  const replies = messages.map((parent) => all.filter((each) => each.thread_ts === parent.ts && !each.private).length);
  const last = container.lastChild?.id;
  const wasAtEnd = container.scrollHeight - container.scrollTop - container.clientHeight < 5;
  draw(container, [messages, replies], () => messages.map((each, index) => message(each, replies[index], container.id)));
  if (wasAtEnd || container.lastChild?.id !== last) container.scrollTop = container.scrollHeight;
}

function message(content, replies, where) {
  const { ts, author, file } = content;
  const isBot = !state.people.some((person) => person.id === author);
  const body = content.blocks ? blocks(content.blocks, surface(ts)) : text({ text: content.text }, state.names);
  const forAuthor = () => act({ do: "shortcut", id: "account_for_author", on: ts });
  return h("article", { id: `${where}-${ts}` },
    h(isBot ? "div.avatar.bot" : "div.avatar", {}, state.names[author][0]),
    h("div", {},
      h("header", {}, h("b", {}, state.names[author]), isBot && h("span.tag", {}, "APP"), content.private && h("small", {}, "Only visible to you")),
      file ? h("a.button", { href: `/files/${file.id}`, download: file.name }, `📄 ${file.name}`) : body,
      replies > 0 && h("button.link", { onclick: () => look({ thread: ts }) }, `${replies} ${replies > 1 ? "replies" : "reply"}`),
      !isBot && h("button.link", { onclick: forAuthor }, "⚡ Add author to iSpring"),
    ),
  );
}

function drawModal(modal) {
  const dialog = $("#modal");
  const [focus, scroll, shownId] = [document.activeElement?.id, $("#modal .scroll")?.scrollTop, dialog.dataset.view];
  const onsubmit = (event) => {
    event.preventDefault();
    act({ do: "submit" });
  };
  const changed = draw(dialog, modal && [modal.id, modal.hash, modal.errors], () =>
    modal && h("form", { onsubmit },
      h("h1", {}, modal.title.text, h("button", { type: "button", ariaLabel: "Close all", onclick: () => act({ do: "close", back: false }) }, "✕")),
      h("div.scroll", {}, blocks(modal.blocks, surface("modal", modal))),
      h("footer", {},
        h("span.error"),
        h("button.button", { type: "button", onclick: () => act({ do: "close", back: true }) }, modal.close?.text ?? "Close"),
        modal.submit && h("button.button.primary", {}, modal.submit.text),
      ),
    ),
  );
  if (!changed) return;
  dialog.dataset.view = modal?.id;
  if (!modal) return dialog.close();
  if (!dialog.open) dialog.showModal();
  if (shownId === modal.id) {
    if (focus) document.getElementById(focus)?.focus();
    $("#modal .scroll").scrollTop = scroll;
  }
  $("#modal p.error")?.scrollIntoView({ block: "center" });
}

$("#modal").oncancel = (event) => {
  if (event.target === $("#modal")) act({ do: "close", back: false });
};
$("#close-thread").onclick = () => look({ thread: null });
$("#shortcut").onclick = () => act({ do: "shortcut", id: "new_account" });
$("#composer").onsubmit = (event) => {
  event.preventDefault();
  const box = $("#composer input");
  if (box.value.trim()) act({ do: "say", channel: state.channels[looking.place], text: box.value.trim() });
  box.value = "";
};

await inTurn(refresh);
connectSwitches(state.switches, act);
connectDays(act);
for (;;) {
  await new Promise((resolve) => setTimeout(resolve, 300));
  await inTurn(refresh);
}
