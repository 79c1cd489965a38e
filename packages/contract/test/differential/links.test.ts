import { differential, requested } from "../../src/differential/differential.ts"

differential("a link into the app", {
  html: `<a id="a" href="/next?q=1">next</a>`,
  takes: true,
  steps: (page) => page.click("#a", "/next?q=1")
})

differential("a link to another site", {
  html: `<a id="a" href="{other}/away">away</a>`,
  steps: (page) => page.click("#a", "other:/away")
})

differential("a link that gets no content leaves the page as it is", {
  html: `<a id="a" href="{other}/empty">nothing</a>`,
  routes: { "/empty": (_, response) => response.writeHead(204).end() },
  steps: (page) => page.click("#a", requested("GET other:/empty"))
})
