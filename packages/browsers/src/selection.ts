import { chosenBuild } from "./builds.ts"
import type { Engine, Environment, Found } from "./discovery.ts"

export interface Configuration {
  name: "chromium-native" | "chromium-history" | "firefox-native" | "firefox-history" | "webkit-history"
  engine: Engine
  backend: "native" | "history"
}

const all: ReadonlyArray<Configuration> = [
  { name: "chromium-native", engine: "chromium", backend: "native" },
  { name: "chromium-history", engine: "chromium", backend: "history" },
  { name: "firefox-native", engine: "firefox", backend: "native" },
  { name: "firefox-history", engine: "firefox", backend: "history" },
  { name: "webkit-history", engine: "webkit", backend: "history" }
]

export const aptPackages: Record<Engine, ReadonlyArray<string>> = {
  chromium: ["chromium"],
  firefox: ["firefox-esr"],
  webkit: ["webkit2gtk-driver", "xvfb"]
}

const otherwise: Record<Engine, string> = {
  chromium: "install Chrome, or set CHROMIUM_PATH",
  firefox: "install Firefox, or set FIREFOX_PATH",
  webkit: "set WEBKIT_DRIVER_PATH and WEBKIT_BROWSER_PATH with Xvfb on PATH (Linux only)"
}

export const selectedBy = (env: Environment): ((name: string) => boolean) => {
  const legal = ["memory", ...all.map(({ name }) => name)]
  const names = (env.CONFIGS ?? "")
    .split(",")
    .map((name) => name.trim())
    .filter(Boolean)
  const unknown = names.find((name) => !legal.includes(name))
  if (unknown) throw new Error(`CONFIGS names "${unknown}", which is not one of ${legal.join(", ")}`)
  return (name) => names.length === 0 || names.includes(name)
}

const wanted = (env: Environment): Array<Configuration> => {
  const isSelected = selectedBy(env)
  const lacksPrecommit = chosenBuild(env)?.hasPrecommit === false
  return all.filter(({ name }) => isSelected(name) && !(name === "chromium-native" && lacksPrecommit))
}

/** The engines that CONFIGS asks for and that were not found. */
export const missingEngines = (env: Environment, found: Found): Array<Engine> =>
  [...new Set(wanted(env).map(({ engine }) => engine))].filter((engine) => !found[engine])

/** One line for each missing engine: what cannot run, and how to get it. */
export const describeMissing = (env: Environment, found: Found): Array<string> =>
  missingEngines(env, found).map((engine) => {
    const names = wanted(env)
      .filter((c) => c.engine === engine)
      .map(({ name }) => name)
    const apt = `apt-get install ${aptPackages[engine].join(" ")}`
    return `${names.join(", ")}: ${engine} was not found. Run \`${apt}\`, or ${otherwise[engine]}.`
  })

export const select = (env: Environment, found: Found): Array<Configuration> => {
  const missing = describeMissing(env, found)
  if (env.CI === "true" && missing.length > 0) {
    throw new Error(["With CI=true a missing engine is a failure.", ...missing].join("\n"))
  }
  return wanted(env).filter(({ engine }) => found[engine])
}
