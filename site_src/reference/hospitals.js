// The hospitals' page: says who is on duty by the phone's clock, and keeps that up to date.
import { all, fillList, one, setText } from "../shell/ui/dom.js";
import { MINUTE_MS } from "../shell/util/time.js";
import { inJapan, onDuty } from "./rota.js";

/** @import { RotaData } from "./rota.js" */

/** @param {RotaData} rota */
function showDuties(rota) {
  const duties = onDuty(rota, Date.now());
  const numbers = duties.map((duty) => rota.duties.indexOf(duty));
  setText(one("#duty-time"), inJapan(Date.now()).toISOString().slice(0, 16).replace("T", " "));
  fillList(one("#on-duty"), numbers, () => numbers.map((n) => one(`#rota [data-duty="${n}"]`).cloneNode(true)));
  one("#on-duty").hidden = duties.length === 0;
  one("#no-duty").hidden = duties.length > 0;
  for (const group of all("[data-kind]")) {
    const names = duties.filter(({ kinds }) => kinds.includes(group.dataset.kind ?? "")).map((duty) => duty.hospital);
    for (const row of all("[data-hospital]", group)) {
      row.toggleAttribute("data-on-duty", names.includes(row.dataset.hospital ?? ""));
    }
  }
}

export function watchHospitals() {
  const data = document.querySelector("#rota-data");
  if (!data || !document.querySelector("#hospitals")) return;
  /** @type {RotaData} */
  const rota = JSON.parse(data.textContent ?? "");
  const everyMinute = () => {
    showDuties(rota);
    setTimeout(everyMinute, MINUTE_MS - (Date.now() % MINUTE_MS));
  };
  everyMinute();
  // Timers stop while a phone sleeps.
  document.addEventListener("visibilitychange", () => showDuties(rota));
}
