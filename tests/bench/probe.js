// Put into every contender's page before its own scripts, so that all are timed in the same way.
window.probe = { taps: [] };

function afterPaint(report) {
  requestAnimationFrame(() => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => report(performance.now());
    port2.postMessage(null);
  });
}

// Usable: the question is on the screen, and the page has said that a tap on it would be answered.
new PerformanceObserver(() => {
  const [paint] = performance.getEntriesByName("first-contentful-paint");
  const mark = performance.getEntriesByType("mark").find(({ name }) => name.endsWith("usable"));
  if (paint && mark) probe.usable ??= Math.max(paint.startTime, mark.startTime);
}).observe({ entryTypes: ["mark", "paint"] });

new MutationObserver(() => {
  if (document.documentElement.dataset.engine === "ready") probe.ready ??= performance.now();
}).observe(document, { subtree: true, attributeFilter: ["data-engine"] });

const asked = () => document.querySelector("#lead h2, .sd-question__title")?.textContent;

addEventListener(
  "touchend",
  ({ timeStamp, target }) => {
    if (target.closest(".top, .sheet")) return; // These bring no question.
    const before = asked();
    const watcher = new MutationObserver(() => {
      if (asked() === before || !asked()) return;
      watcher.disconnect();
      afterPaint((time) => probe.taps.push(time - timeStamp));
    });
    watcher.observe(document.body, { subtree: true, childList: true, characterData: true });
  },
  { capture: true, passive: true },
);

// With a `plan`, the page is worked from within: each button is tapped `pace` after it is painted and can be used.
addEventListener("DOMContentLoaded", async () => {
  const shown = (selector) =>
    new Promise((resolve) => {
      const look = () =>
        probe.usable && document.querySelector(selector) ? afterPaint(resolve) : setTimeout(look, 10);
      look();
    });
  if (!window.plan) return;
  for (const selector of plan.taps) {
    await shown(selector);
    await new Promise((resolve) => setTimeout(resolve, plan.pace));
    document.querySelector(selector).click();
  }
  probe.dispatched = await shown(plan.end);
});
