import { type Driver, middle } from "./driver.ts"
import { keyOf } from "./keys.ts"

const keyboard = (actions: ReadonlyArray<object>) => ({ type: "key", id: "keyboard", actions })
const down = (key: string) => ({ type: "keyDown", value: keyOf(key).webDriver })
const up = (key: string) => ({ type: "keyUp", value: keyOf(key).webDriver })
const pause = { type: "pause" }

/** Input as W3C actions, which classic WebDriver and BiDi share. */
export const actionInput = (
  perform: (sources: ReadonlyArray<object>) => Promise<void>
): Pick<Driver, "click" | "press" | "wheel"> => ({
  click: (point, { button: name, modifier }) => {
    const button = name === "middle" ? 1 : 0
    const actions = [
      { type: "pointerMove", duration: 0, origin: "viewport", ...point },
      { type: "pointerDown", button },
      { type: "pointerUp", button }
    ]
    const mouse = { type: "pointer", id: "mouse", parameters: { pointerType: "mouse" }, actions }
    return perform(modifier ? [keyboard([down(modifier), pause, pause, up(modifier)]), mouse] : [mouse])
  },
  press: (keys) => perform([keyboard([...keys.map(down), ...keys.toReversed().map(up)])]),
  wheel: (deltaY) => {
    const scroll = { type: "scroll", duration: 0, origin: "viewport", ...middle, deltaX: 0, deltaY }
    return perform([{ type: "wheel", id: "wheel", actions: [scroll] }])
  }
})
