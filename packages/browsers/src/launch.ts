import { discover } from "./discovery.ts"
import { startChromium } from "./drivers/chromium.ts"
import type { OpenTab } from "./drivers/driver.ts"
import { startFirefox } from "./drivers/firefox.ts"
import { startWebKit } from "./drivers/webkit.ts"
import { makeProcesses, type Processes } from "./processes.ts"
import type { Configuration } from "./selection.ts"
import { makeTab } from "./tab.ts"
import type { Browser } from "./types.ts"

const start = ({ backend, engine }: Configuration, processes: Processes): Promise<OpenTab> => {
  const { chromium, firefox, webkit } = discover()
  if (engine === "chromium" && chromium) return startChromium(processes, chromium, backend)
  if (engine === "firefox" && firefox) return startFirefox(processes, firefox, backend)
  if (engine === "webkit" && webkit) return startWebKit(processes, webkit)
  throw new Error(`${engine} was not found`)
}

export const launch = async (configuration: Configuration): Promise<Browser> => {
  const processes = makeProcesses()
  try {
    const openTab = await start(configuration, processes)
    return { newTab: () => makeTab(openTab), close: () => processes.close() }
  } catch (error) {
    await processes.close()
    throw error
  }
}
