// The page's two jobs. The address says which one is shown, so that a reload or a link keeps it.

export const isAssessing = () => location.hash !== "#study";

function show() {
  const mode = isAssessing() ? "assess" : "study";
  for (const part of document.querySelectorAll("[data-mode]")) {
    part.toggleAttribute("hidden", part.getAttribute("data-mode") !== mode);
  }

  for (const link of document.querySelectorAll("nav a")) {
    link.ariaCurrent = link.getAttribute("href") === `#${mode}` ? "page" : null;
  }
}

addEventListener("hashchange", show);
show();
