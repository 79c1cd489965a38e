import { current } from "../../src/contract.ts"
import { differential, loaded, requested } from "../../src/differential/differential.ts"

const image = `src="data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' width='20' height='20'/>"`

/** A link that gets no content shows as a request and leaves the page as it is, so one page serves many steps. */
const routes = { "/empty": (_, response) => response.writeHead(204).end() }

/** Notes each move that the layer has taken, so that `isTaken` can tell it from one that it left to the browser. */
const noteMoves = function* ({ Effect, Navigation }) {
  yield* Navigation.beforeNavigation(({ to }) => Effect.sync(() => (window.taken = to.url.href)))
}

/** True on the plain page. With the layer, true if the guards were asked about the link that was last clicked. */
const isTaken = () => !window.contract || window.taken === window.clicked
const noteClicks = `<script>window.taken = window.clicked = location.href; addEventListener("click", (event) => {
  const link = event.composedPath().find((node) => node.localName === "a" || node.localName === "area")
  window.clicked = new URL(link.getAttribute("href") ?? link.getAttribute("xlink:href"), document.baseURI).href
}, true)</script>`

differential("links into the app, however they are written", {
  url: "/dir/doc?old=1",
  html: `<a id="query" href="?q=é x">query</a> <a id="relative" href="../a/./b%2Fc">relative</a>
    <a id="spaces" href="  /sp\nace d\t ">spaces</a> <a id="slashes" href="\\x\\y">slashes</a>
    <a id="same" href="">same</a> <a id="key" href="/key" target="_TOP">key</a>`,
  takes: true,
  steps: async (page) => {
    await page.click("#query", "/dir/doc?q=%C3%A9%20x")
    await page.click("#relative", "/a/b%2Fc")
    await page.click("#spaces", "/space%20d")
    await page.click("#slashes", "/x/y")
    await page.run(() => document.querySelector("#key").focus())
    await page.press("Enter", "/key")
  }
})

differential("a link to this very page adds no entry", {
  html: `<a id="same" href="" onmousedown="return false">same</a>`,
  takes: true,
  steps: (page) => page.click("#same", loaded(2))
})

const followed = {
  area: `<img id="area" usemap="#map" ${image}><map name="map"><area shape="rect" coords="0,0,20,20" HREF></map>`,
  svg: `<svg width="20" height="20"><a HREF><rect id="svg" width="20" height="20"/></a></svg>`,
  xlink: `<svg width="20" height="20"><a xlink:HREF><rect id="xlink" width="20" height="20"/></a></svg>`,
  shadow: `<span id="shadow"><template shadowrootmode="open"><a HREF><slot></slot></a></template>slotted</span>`,
  button: `<form><a HREF><button id="button" type="button">button</button></a></form>`,
  formless: `<a HREF><button id="formless">no form</button></a>`,
  field: `<a HREF><input id="field"></a>`,
  label: `<a HREF><label id="label">no control</label></a>`,
  details: `<a HREF><details open><summary>s</summary><b id="details">body</b></details></a>`,
  editable: `<a HREF><span id="editable" contenteditable>editable</span></a>`,
  island: `<div contenteditable>a <a id="island" contenteditable="false" HREF>island</a></div>`,
  inLabel: `<label><a id="inLabel" HREF>in a label</a><input type="checkbox"></label>`,
  inSummary: `<details><summary><a id="inSummary" HREF>in a summary</a></summary>body</details>`,
  inButton: `<form><button><a id="inButton" HREF>in a button</a></button></form>`,
  stopped: `<span onclick="event.stopPropagation()"><a id="stopped" HREF>stopped</a></span>`,
  removed: `<a id="removed" onclick="this.remove()" HREF>removed</a>`,
  parent: `<a id="parent" target="_parent" HREF>parent</a>`,
  noreferrer: `<a id="noreferrer" rel="nofollow NoReferrer" HREF>noreferrer</a>`,
  policy: `<a id="policy" referrerpolicy="unsafe-url" HREF>policy</a>`,
  replacing: `<a id="replacing" rel="noreferrer" data-nav-replace HREF>replacing</a>`
}

differential("every kind of link meets the guards, and then sends the same request", {
  head: noteClicks,
  html: Object.entries(followed)
    .map(([id, html]) => html.replace("HREF", `href="{other}/empty?${id}"`))
    .join(" "),
  routes,
  app: noteMoves,
  watch: isTaken,
  steps: async (page) => {
    for (const id of Object.keys(followed)) await page.click(`#${id}`, requested(`/empty?${id}`))
  }
})

differential("a control inside a link uses up the click", {
  html: `<form onsubmit="return false"><a href="/card">
      <input id="checkbox" type="checkbox"> <input id="radio" type="radio">
      <label><b id="label">label</b><input id="labelled" type="checkbox"></label> <label id="for" for="far">for</label>
      <button><b id="submit">submit</b></button> <input id="image" type="image" ${image}> <input id="reset" type="reset">
      <button disabled><b id="disabled">disabled</b></button>
      <details id="details"><summary><b id="summary">summary</b></summary>body</details>
    </a></form> <input id="far">`,
  steps: async (page) => {
    const ids = ["checkbox", "radio", "label", "for", "submit", "image", "reset", "disabled", "summary"]
    for (const id of ids) await page.click(`#${id}`)
  }
})

differential("links that the browser does not follow, or not in this page", {
  head: `<base target="frame">`,
  html: `<iframe name="frame"></iframe> <a id="base" href="/empty?base">base</a>
    <a id="empty" target="" href="/empty?empty">empty</a>
    <div contenteditable><a id="editable" target="_self" href="/a">editable</a></div>
    <a id="bare" target="_self">no href</a> <a id="cancelled" target="_self" href="/a" onclick="return false">no</a>
    <a id="script" target="_self" href="javascript:note('ran')">script</a>
    <a id="map" target="_self" href="/empty"><img ismap ${image}></a>
    <a id="external" target="_self" rel="external" href="/empty?external">external</a>
    <a id="link" target="_self" href="/a"><b id="child">child</b></a>
    <a id="download" target="_self" download href="/empty?download">download</a>`,
  routes,
  steps: async (page) => {
    for (const id of ["base", "empty", "external"]) await page.click(`#${id}`, requested(`/empty?${id}`))
    for (const id of ["editable", "bare", "cancelled"]) await page.click(`#${id}`)
    await page.click("#script", ({ events }) => events.includes("ran"))
    await page.click("#map img", requested("/empty?"))
    await page.run(`child.dispatchEvent(new MouseEvent("click", { cancelable: true }))`)
    await page.click("#download", requested("/empty?download"))
  }
})

differential("a click that cannot be cancelled makes one move", {
  html: `<a id="link" href="/next">next</a>`,
  app: function* ({ Effect, Navigation }) {
    yield* Navigation.onNavigation(({ trigger }) => Effect.sync(() => trigger === "link" && fetch("/handled")))
  },
  steps: (page) => page.run(`link.dispatchEvent(new MouseEvent("click", { bubbles: true }))`, "/next")
})

differential("a link out of the app pings, and loads the other site", {
  html: `<a id="a" href="{other}/away#part" ping="/ping">away</a>`,
  routes: { "/ping": routes["/empty"] },
  // Firefox sends no pings unless its user turns them on.
  steps: (page) =>
    page.click(
      "#a",
      (seen) => seen.url === "other:/away#part" && (current.engine === "firefox" || requested("/ping")(seen))
    )
})

differential("a link into the app sends no ping", {
  when: current.engine !== "firefox",
  html: `<a id="a" href="/next" ping="/ping">next</a>`,
  routes: { "/ping": routes["/empty"] },
  takes: true,
  differs: [{ in: ["requests"], because: "only a link that the browser follows itself can ping" }],
  steps: (page) => page.click("#a", (seen) => seen.url === "/next" && requested("/ping")(seen))
})

differential("a bare query keeps the current path, whatever the base says", {
  head: `<base href="/">`,
  html: `<a id="a" href="?page=2">next</a>`,
  takes: true,
  differs: [{ in: ["url"], because: "an app has a base for its assets, and still means this page by ?page=2" }],
  steps: (page) => page.click("#a", "/?page=2")
})

differential("in a page that is not UTF-8, a link's query is still UTF-8", {
  charset: "windows-1252",
  html: `<a id="a" href="/find?q=&eacute;">find</a>`,
  takes: true,
  differs: [{ in: ["url"], because: "the app reads its query with URLSearchParams, which knows only UTF-8" }],
  steps: (page) => page.click("#a", "/find?q=%E9")
})

differential("a click that never reaches the layer loads its page", {
  html: `<a id="stopped" href="/stopped" onclick="event.stopImmediatePropagation()">stopped</a>
    <span id="closed"><template shadowrootmode="closed"><a href="/closed">closed</a></template></span>`,
  steps: async (page) => {
    await page.click("#stopped", "/stopped")
    await page.click("#closed", "/closed")
  }
})
