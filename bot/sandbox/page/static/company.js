// The controls that move the date forward, and that deactivate people in Slack.
import { draw, h } from "./dom.js";

// The pause after each day. It lets the bot do that day's work, so that jumping a week skips no warning.
const DAY_MILLISECONDS = 700;
const $ = (selector) => document.querySelector(selector);

export function drawCompany({ date, members }, act) {
  const weekday = new Date(date.today).toLocaleDateString("en", { weekday: "short", timeZone: "UTC" });
  $("#today").textContent = `${weekday} ${date.today}`;
  $("#days").hidden = !date.can_move;
  $("#date-is-fixed").hidden = date.can_move;
  draw($("#members"), members, () =>
    members.map(({ id, name, deleted, has_account }) => {
      const onchange = ({ target }) => act({ do: "member", id, deleted: target.checked, send: !$("#lose-event").checked });
      return h("label", {}, h("input", { type: "checkbox", checked: deleted, onchange }), ` ${name}`, has_account && h("small", {}, " in iSpring"));
    }),
  );
}

export function connectDays(act) {
  for (const button of $("#days").children) {
    button.onclick = async () => {
      $("#days").disabled = true;
      for (let left = Number(button.value); left > 0; left -= 1) {
        await act({ do: "next day" });
        await new Promise((resolve) => setTimeout(resolve, DAY_MILLISECONDS));
      }
      $("#days").disabled = false;
    };
  }
}
