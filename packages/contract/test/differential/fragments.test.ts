// The HTML standard's "navigate to a fragment" and "scroll to the fragment".
import { current } from "../../src/contract.ts"
import { differential } from "../../src/differential/differential.ts"

const gap = `<div style="height: 1500px"></div>`
const menu = (links) =>
  `<nav style="position: fixed; top: 0; left: 200px">${Object.entries(links)
    .map(([id, href]) => `<a id="to-${id}" href="${href}">${id}</a>`)
    .join(" ")}</nav>`
const sections = `<style>body, h2 { margin: 0 }</style>${gap}<h2 id="a">a</h2><button id="after-a">next</button>${gap}<h2 id="b">needle</h2>${gap}`

const jumped = ({ events }) => events.some((event) => event.startsWith("hashchange"))

const slowGuard = function* ({ Effect, Navigation }) {
  yield* Navigation.beforeNavigation(() => Effect.sleep(5))
}

for (const [name, app] of Object.entries({ "": undefined, ", past a slow guard": slowGuard })) {
  differential(`links to sections, again, and Back and Forward between them${name}`, {
    html: menu({ a: "#a", b: "#b" }) + sections,
    app,
    steps: async (page) => {
      await page.click("#to-a", "/doc#a")
      await page.press("Tab")
      await page.click("#to-b")
      await page.run("scrollBy(0, -300)")
      await page.click("#to-b")
      await page.back("/doc#a")
      await page.back("/doc")
      await page.forward("/doc#a")
    }
  })
}

differential("the top of the page, and fragments that name nothing", {
  html: menu({ a: "#a", empty: "#", top: "#ToP", none: "#none" }) + sections,
  steps: async (page) => {
    for (const id of ["a", "empty", "a", "top", "a", "none"]) await page.click(`#to-${id}`, jumped)
  }
})

differential("each way of naming an element", {
  html:
    menu({ name: "#old", both: "#both", utf: "#é", raw: "#%41", bad: "#%E0", top: "#top", field: "#field" }) +
    [
      `<a name="old">old</a>`,
      `<a name="both">name</a>`,
      `<p id="both">id</p>`,
      `<p id="é">decoded</p>`,
      `<p id="A">decoded</p>`,
      `<p id="%41">raw</p>`,
      `<p id="top">top</p>`,
      `<input id="field">`,
      ""
    ].join(gap),
  steps: async (page) => {
    for (const id of ["name", "both", "utf", "raw", "bad", "top", "field"]) await page.click(`#to-${id}`, jumped)
  }
})

differential("targets that are hidden, in a container, or have a scroll margin", {
  html: `${menu({ inner: "#inner", found: "#found", gone: "#gone", boxed: "#boxed", margin: "#margin" })}${gap}
    <details id="outer"><summary>outer</summary><details id="middle"><p id="inner">inner</p></details></details>${gap}
    <div id="until" hidden="until-found"><p id="found">found</p></div>${gap}<p id="gone" hidden>gone</p>
    <div id="box" style="height: 100px; overflow: auto">${gap}<p id="boxed">boxed</p>${gap}</div>${gap}
    <p id="margin" style="scroll-margin-top: 80px">margin</p>${gap}`,
  events: ["beforematch"],
  watch: () => [Math.round(document.querySelector("#box").scrollTop), document.querySelector("#until").hidden],
  steps: async (page) => {
    for (const id of ["inner", "found", "gone", "boxed", "margin"]) await page.click(`#to-${id}`, jumped)
  }
})

differential("other code's fragment navigations jump once", {
  html: sections,
  steps: async (page) => {
    await page.run(`location.hash = "a"`)
    await page.run(`location.replace("#b")`)
    await page.run(`history.replaceState({ theirs: 1 }, ""); scrollTo(0, 0); location.assign("#b")`)
    await page.goto("#a")
    await page.run(`location.hash = ""`)
    await page.back()
  }
})

differential("a link to the current fragment keeps other code's state", {
  html: menu({ a: "#a" }) + sections,
  differs: [{ in: ["state"], because: "a plain page loses history.state", when: current.engine === "firefox" }],
  steps: async (page) => {
    await page.click("#to-a", "/doc#a")
    await page.run(`history.replaceState({ theirs: 1 }, ""); window.navigation?.updateCurrentEntry({ state: [2] })`)
    await page.click("#to-a")
    await page.reload()
  }
})

differential("navigate to a fragment of this page is location.assign", {
  html: sections,
  steps: async (page) => {
    for (const url of ["/doc#a", "#b", "#"]) {
      await page.run(`window.contract
        ? contract.runner.run(function* ({ Navigation }) { yield* Navigation.navigate("${url}") })
        : location.assign("${url}")`)
    }
    await page.back()
  }
})

differential("text directives within the page", {
  html: menu({ text: "#:~:text=needle", both: "#a:~:text=needle", miss: "#after-a:~:text=absent" }) + sections,
  differs: [
    {
      in: ["events"],
      because: "the next hashchange has no directive in its oldURL",
      when: current.engine === "firefox"
    }
  ],
  steps: async (page) => {
    await page.click("#to-text", ({ scroll }) => scroll[1] > 2000)
    await page.run("scrollTo(0, 0)")
    await page.click("#to-both", ({ scroll }) => scroll[1] > 2000)
    // Only WebKit does not fall back on the element.
    await page.click(
      "#to-miss",
      ({ scroll, url }) => url === "/doc#after-a" && (scroll[1] < 2000 || current.engine === "webkit")
    )
    await page.run("scrollTo(0, 0)")
    await page.run(`location.assign("#:~:text=needle")`, ({ scroll }) => scroll[1] > 2000)
  }
})

const redraws = function* ({ Effect, Navigation }) {
  const main = document.querySelector("main")
  const html = main.innerHTML
  const draw = ({ from, destination }) => from.url.pathname !== destination.url.pathname && (main.innerHTML = html)
  yield* Navigation.onNavigation((event) => Effect.sync(() => draw(event)))
}

differential("a fragment of another page is the target, also after Back, and no longer on a page without", {
  html: `${menu({ a: "/other#a", plain: "/plain", box: "#box" })}<main>${sections}</main><p id="box">lightbox</p>`,
  takes: true,
  app: redraws,
  differs: [{ in: ["focus"], because: "a target that takes no focus is lent it, so that Tab goes on from there" }],
  steps: async (page) => {
    await page.click("#to-a", "/other#a")
    await page.click("#to-plain", "/plain")
    await page.back("/other#a")
    await page.click("#to-box", jumped)
    await page.click("#to-plain", "/plain")
  }
})

differential("a page that loads on a fragment, and loads again", {
  html: `${gap}<details id="more"><p id="inner">inner</p></details>${gap}`,
  url: "/doc#inner",
  steps: async (page) => {
    await page.run("scrollTo(0, 200)")
    await page.reload()
  }
})

differential("setting :target after a push is heard only by listeners that Chromium calls before ours", {
  html: `<button id="go" onclick="go()">go</button>${sections}<script>
    const go = () => {
      addEventListener("popstate", () => note("late popstate"))
      addEventListener("hashchange", () => note("late hashchange"))
      if (window.contract) contract.runner.run(function* ({ Navigation }) { yield* Navigation.navigate("/other#a") })
      else history.pushState(null, "", "/other#a")
    }
    window.heard = []
    window.note = (text) => heard.push(text)
  </script>`,
  watch: () => window.heard,
  differs: [
    { in: ["scroll", "focus", "target"], because: "pushState goes to no fragment" },
    { in: ["events"], because: "only a fragment navigation sets :target", when: current.engine !== "firefox" }
  ],
  steps: (page) => page.click("#go", "/other#a")
})
