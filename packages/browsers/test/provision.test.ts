import { join } from "node:path"
import { describe, expect, it } from "vitest"
import { discover, type Environment, type Found } from "../src/discovery.ts"
import { provision } from "../src/provision.ts"
import { select, selectedBy } from "../src/selection.ts"

const everything: Found = { chromium: "c", firefox: "f", webkit: { driver: "d", browser: "b", xvfb: "x" } }
const noFirefox: Found = { ...everything, firefox: undefined }
const names = (env: Environment, found: Found) => select(env, found).map(({ name }) => name)

describe("selection", () => {
  it("leaves out an engine that was not found", () => {
    expect(names({}, noFirefox)).toEqual(["chromium-native", "chromium-history", "webkit-history"])
  })

  it("is narrowed by CONFIGS, where memory matches no browser", () => {
    expect(names({ CONFIGS: "memory, webkit-history" }, everything)).toEqual(["webkit-history"])
    expect([{}, { CONFIGS: "memory" }, { CONFIGS: "webkit-history" }].map((env) => selectedBy(env)("memory"))).toEqual([
      true,
      true,
      false
    ])
  })

  it("refuses an unknown name", () => {
    expect(() => names({ CONFIGS: "safari" }, everything)).toThrow('CONFIGS names "safari"')
  })

  it("fails in CI on a missing engine, unless CONFIGS leaves it out", () => {
    expect(() => names({ CI: "true" }, noFirefox)).toThrow("firefox was not found")
    expect(names({ CI: "true", CONFIGS: "chromium-native" }, noFirefox)).toEqual(["chromium-native"])
  })
})

describe("discovery", () => {
  it("prefers an environment variable, and refuses one that names no file", () => {
    expect(discover({ FIREFOX_PATH: process.execPath }).firefox).toBe(process.execPath)
    expect(() => discover({ FIREFOX_PATH: import.meta.dirname })).toThrow("FIREFOX_PATH")
  })
})

describe("another Chromium build", () => {
  it("takes the installed one's place, from the cache", () => {
    const env = { CHROMIUM_BUILD: "149", CHROMIUM_PATH: process.execPath, XDG_CACHE_HOME: "cache" }
    expect(discover(env).chromium).toBe(join("cache", "effect-navigation", "chromium-149.0.0", "chromium"))
  })

  it("has no native configuration if it lacks precommit handlers", () => {
    const CONFIGS = "chromium-native,chromium-history"
    expect(names({ CONFIGS, CHROMIUM_BUILD: "138" }, everything)).toEqual(["chromium-history"])
    expect(names({ CONFIGS, CHROMIUM_BUILD: "143" }, everything)).toEqual(["chromium-native", "chromium-history"])
  })

  it("must be one of those listed", () => {
    expect(() => discover({ CHROMIUM_BUILD: "99" })).toThrow('CHROMIUM_BUILD is "99", which is not one of 112, ')
  })
})

describe("provision", () => {
  const run = (env: Environment, found: Found, apt: "absent" | "works" | "fails") => {
    const lines: Array<string> = []
    const install = (args: ReadonlyArray<string>) => {
      lines.push(`$ ${args.join(" ")}`)
      if (apt === "works" && args[0] === "install") found = everything
      return apt === "works"
    }
    provision({
      env,
      discover: () => found,
      apt: apt === "absent" ? undefined : install,
      log: (line) => lines.push(line)
    })
    return lines
  }

  it("does nothing when every engine is there", () => {
    expect(run({}, everything, "works")).toEqual([])
  })

  it("says so, then installs only what is missing", () => {
    expect(run({ CI: "true" }, noFirefox, "works")).toEqual([
      expect.stringContaining("Missing browser engines: firefox"),
      "$ update",
      "$ install -y --no-install-recommends firefox-esr fonts-liberation"
    ])
  })

  it.each(["absent", "fails"] as const)("names what is skipped and how to get it (apt: %s)", (apt) => {
    expect(run({}, noFirefox, apt).at(-1)).toMatch(
      /^Skipping firefox-native, firefox-history.*firefox-esr.*FIREFOX_PATH/
    )
  })

  it.each(["absent", "fails"] as const)("fails in CI instead of skipping (apt: %s)", (apt) => {
    expect(() => run({ CI: "true" }, noFirefox, apt)).toThrow("CI=true")
  })
})
