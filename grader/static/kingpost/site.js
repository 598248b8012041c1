// Small comforts. Every page works without them.

// Signing in again in another tab changes the CSRF token under an open page.
document.addEventListener("htmx:configRequest", (event) => {
  const cookie = document.cookie.match(/(?:^|; )csrftoken=([^;]+)/);
  if (cookie && event.detail.verb === "post") event.detail.parameters.csrfmiddlewaretoken = cookie[1];
});

document.addEventListener("htmx:afterRequest", (event) => {
  if (event.detail.elt.id === "answers" && event.detail.requestConfig.verb === "post") {
    document.getElementById("unsent").hidden = Boolean(event.detail.successful);
    // The mark will say the same, and a long complaint would cover it.
    if (event.detail.successful) for (const line of document.querySelectorAll(".echo .unread")) line.remove();
  }
});

// A reading of what the box used to hold would mislead.
for (const failure of ["htmx:responseError", "htmx:sendError", "htmx:timeout"]) {
  document.addEventListener(failure, (event) => {
    if (event.target.matches(".echo")) event.target.replaceChildren();
  });
}

const zones = document.querySelector("[data-guess-zone] select");
if (zones && !zones.querySelector("[selected]")) {
  zones.value = Intl.DateTimeFormat().resolvedOptions().timeZone;
  if (!zones.value) zones.selectedIndex = 0;
}
