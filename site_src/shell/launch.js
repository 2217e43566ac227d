// Runs main.js, which the page carries as inert text. As a module this starts in a task after the parser's last, so the
// browser can paint the question first. The single file cannot wait for its end, and runs it as a plain script.

const script = document.createElement("script");
script.textContent = document.getElementById("shell")?.textContent ?? "";
document.head.append(script);
script.remove();
