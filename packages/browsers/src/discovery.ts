import { existsSync, readdirSync, statSync } from "node:fs"
import { homedir } from "node:os"
import { delimiter, join } from "node:path"
import { chosenBuild, executableOf } from "./builds.ts"

export type Engine = "chromium" | "firefox" | "webkit"
export type Environment = Readonly<Record<string, string | undefined>>

/** The programs that each engine needs, or undefined where one of them is missing. */
export interface Found {
  readonly chromium: string | undefined
  readonly firefox: string | undefined
  readonly webkit: { readonly driver: string; readonly browser: string; readonly xvfb: string } | undefined
}

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile()

const onPath = (env: Environment, ...names: Array<string>): Array<string> => {
  const folders = (env.PATH ?? "").split(delimiter).filter(Boolean)
  const extension = process.platform === "win32" ? ".exe" : ""
  return names.flatMap((name) => folders.map((folder) => join(folder, name + extension)))
}

export const which = (name: string, env: Environment = process.env): string | undefined =>
  onPath(env, name).find(isFile)

const onMac = (path: string): Array<string> => [join("/Applications", path), join(homedir(), "Applications", path)]

const onWindows = (env: Environment, path: string): Array<string> =>
  [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA].flatMap((root) => (root ? [join(root, path)] : []))

/** MiniBrowser is never on PATH: distributions put it beside the library, under its API version. */
const miniBrowsers = (): Array<string> => {
  const multiarch = existsSync("/usr/lib") ? readdirSync("/usr/lib").filter((name) => name.includes("-linux-")) : []
  const roots = [...multiarch.map((name) => join("/usr/lib", name)), "/usr/libexec", "/usr/lib64", "/usr/lib"]
  return ["webkit2gtk-4.1", "webkit2gtk-4.0", "webkitgtk-6.0"].flatMap((api) =>
    roots.map((root) => join(root, api, "MiniBrowser"))
  )
}

/** Looks at the environment variables, then PATH, then the usual install places. */
export const discover = (env: Environment = process.env): Found => {
  const find = (variable: string, candidates: Array<string>): string | undefined => {
    const chosen = env[variable]
    if (!chosen) return candidates.find(isFile)
    // Falling back would test another browser than the one that was asked for.
    if (!isFile(chosen)) throw new Error(`${variable} is set to ${chosen}, which is not a file`)
    return chosen
  }
  const driver = find("WEBKIT_DRIVER_PATH", onPath(env, "WebKitWebDriver"))
  const browser = find("WEBKIT_BROWSER_PATH", miniBrowsers())
  const xvfb = which("Xvfb", env)
  const build = chosenBuild(env)
  return {
    chromium: build
      ? executableOf(build, env)
      : find("CHROMIUM_PATH", [
          ...onPath(env, "google-chrome-stable", "google-chrome", "chromium", "chromium-browser", "chrome"),
          "/opt/google/chrome/chrome",
          ...onMac("Google Chrome.app/Contents/MacOS/Google Chrome"),
          ...onMac("Chromium.app/Contents/MacOS/Chromium"),
          ...onWindows(env, "Google/Chrome/Application/chrome.exe"),
          ...onWindows(env, "Chromium/Application/chrome.exe")
        ]),
    firefox: find("FIREFOX_PATH", [
      ...onPath(env, "firefox", "firefox-esr"),
      "/opt/firefox/firefox",
      ...onMac("Firefox.app/Contents/MacOS/firefox"),
      ...onWindows(env, "Mozilla Firefox/firefox.exe")
    ]),
    webkit: driver && browser && xvfb ? { driver, browser, xvfb } : undefined
  }
}
