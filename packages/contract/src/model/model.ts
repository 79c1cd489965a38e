// The rules, as plainly as they can be put. It shares no code with the library.
import type { Action, Behaviour, Call, Observation, Verdict } from "./actions.ts"

/** The object is the slot, and so stands for its key. */
interface Entry {
  url: string
  state: number | undefined
  id: object
  /** Other code wrote a URL here that the app never took, and the address bar may show it for a moment. */
  tainted?: boolean
}

interface Move {
  type: "push" | "replace" | "traverse" | "reload"
  readonly trigger: string
  url: string
  state: number | undefined | "kept"
  history: "auto" | "push" | "replace"
  /** The entry that it goes to, where the browser has one already. */
  slot?: Entry | undefined
  delta?: number
  /** Whether a traversal also replaces its slot. */
  rewrites?: boolean
  caller?: number | undefined
  readonly ignoreBlockers?: boolean
}

interface Pending {
  readonly move: Move
  /** Which hook is next: guard 0, blocker 0, guard 1, blocker 1. */
  hook: number
  hops: number
  readonly asked: Set<number>
  waitsFor?: { readonly guard: Verdict } | "answer" | "handler"
}

const pathnameOf = (url: string) => url.split(/[?#]/)[0]!

export interface Quirks {
  /** The native backend holds Back, so the browser stays where it is while guards decide. */
  readonly holdsBack: boolean
  /** Chromium may aim a second Back at either of two entries while it holds the first. */
  readonly unsureWhileHolding: boolean
}

export class Model {
  readonly behaviour: Behaviour = { guards: [{}, {}], dirty: [false, false], slowHandler: false }
  private current: Entry = { url: "/", state: undefined, id: {} }
  /** The stack as the app last reported it. */
  private known: Array<Entry> = [this.current]
  /** The browser, which does not wait for guards. */
  private readonly tab = { entries: [this.current], index: 0, holding: false }
  /** The move that the browser has made and the app has neither taken nor undone. */
  private ahead: Move | undefined
  private pending: Pending | undefined
  private log: Array<string> = []
  private loggedErrors = 0
  private readonly quirks: Quirks

  constructor(quirks: Quirks) {
    this.quirks = quirks
    this.start()
  }

  /** Who is waiting for the pending navigation. */
  get caller(): number | undefined {
    return this.pending?.move.caller
  }

  observe(): Observation {
    const { log, loggedErrors, known } = this
    this.log = []
    this.loggedErrors = 0
    const entries = known.map((entry) => ({ url: entry.url, state: entry.state ?? null, key: entry, id: entry.id }))
    return { log, loggedErrors, inTransition: !!this.pending, index: known.indexOf(this.current), entries }
  }

  /** Whether the action can be made now, and has one right result. */
  allows(action: Action): boolean {
    const { tab, pending, ahead } = this
    switch (action.do) {
      case "press":
      case "history.go":
        return !!tab.entries[tab.index + action.delta] && !(tab.holding && this.quirks.unsureWhileHolding)
      case "fragment":
        return !(ahead && tab.entries[tab.index]!.tainted)
      case "click":
        return !(ahead && action.url.startsWith("#"))
      case "reloadPage":
        return !ahead && !tab.holding
      case "release":
        return !!pending && pending.waitsFor !== "answer"
      case "answer":
        return pending?.waitsFor === "answer"
      case "interrupt":
        return this.caller !== undefined
      default:
        return true
    }
  }

  apply(action: Action): void {
    const { tab, current, pending, behaviour, ahead, known } = this
    switch (action.do) {
      case "call":
        return action.calls.forEach((call) => this.call(call, known))
      case "interrupt":
        pending!.move.caller = undefined
        return pending!.waitsFor === "handler" ? undefined : this.refuse("Cancelled")
      case "update":
        current.state = action.state
        return
      case "click": {
        const inPage = action.url.startsWith("#")
        const url = inPage ? current.url.split("#")[0]! + action.url : action.url
        return this.begin(this.write({ url, trigger: "link", history: "auto", state: inPage ? "kept" : undefined }))
      }
      case "press":
      case "history.go":
        return this.browserTraverses(action.delta)
      case "pushState":
        return this.browserPushes(action.url, undefined, "script")
      case "fragment": {
        const shown = tab.entries[tab.index]!
        return this.browserPushes(`${(ahead ?? shown).url.split("#")[0]}#${action.fragment}`, shown.state, "browser")
      }
      case "replaceState": {
        const slot = tab.entries[tab.index]!
        tab.holding = false
        if (ahead?.type === "push") Object.assign(slot, { url: action.url, id: {} })
        else slot.tainted = true
        this.ahead =
          slot === current
            ? { type: "replace", trigger: "script", url: action.url, state: "kept", history: "replace" }
            : { ...ahead!, url: action.url, rewrites: ahead!.type === "traverse" }
        return this.begin({ ...this.ahead })
      }
      case "reloadPage":
        this.pending = undefined
        return this.start()
      case "guard":
        behaviour.guards[action.guard]![action.path] = action.policy
        return
      case "dirty":
        behaviour.dirty[action.blocker] = action.dirty
        return
      case "slowHandler":
        behaviour.slowHandler = action.slow
        return
      case "release":
        return typeof pending!.waitsFor === "object" ? this.decide(pending!.waitsFor.guard) : this.end(current.url)
      case "answer":
        return this.decide(action.verdict)
    }
  }

  private start(): void {
    const { url } = this.current
    this.begin({ type: "reload", trigger: "start", url, state: "kept", history: "replace", ignoreBlockers: true })
  }

  /** `seen` is the stack that the caller took its key from. */
  private call(call: Call, seen: ReadonlyArray<Entry>): void {
    const { caller, ignoreBlockers } = call
    const common = { caller, ignoreBlockers, trigger: "program" }
    const index = this.known.indexOf(this.current)
    if (call.op === "navigate") return this.begin(this.write({ ...common, ...call }))
    if (call.op === "reload") {
      return this.begin({
        ...common,
        type: "reload",
        url: this.current.url,
        state: call.state ?? "kept",
        history: "replace"
      })
    }
    if (call.op === "back" && call.fallback && index === 0) {
      return this.begin(this.write({ ...common, url: call.fallback, state: undefined, history: "replace" }))
    }
    const delta =
      call.op === "back" ? -1 : call.op === "go" ? call.delta : this.known.indexOf(seen[call.index]!) - index
    const slot = this.known[index + delta]
    if (!slot || !delta) return void this.log.push(`${caller}: ${slot?.url ?? "NoSuchEntry"}`)
    this.begin({ ...common, type: "traverse", url: slot.url, state: slot.state, history: "auto", slot, delta })
  }

  private write(move: Omit<Move, "type">): Move {
    const replaces = move.history === "replace" || (move.history === "auto" && move.url === this.current.url)
    return { ...move, type: replaces ? "replace" : "push" }
  }

  private browserTraverses(by: number): void {
    const { tab, current } = this
    const index = tab.index + by
    const slot = tab.entries[index]!
    // A prompt stays as it is, and the press is undone.
    if (this.pending?.waitsFor === "answer") return
    if (slot === current) {
      this.end("Superseded")
      return this.putBack()
    }
    const from = tab.entries.includes(current) ? tab.entries.indexOf(current) : tab.entries.length
    const move: Move = {
      type: "traverse",
      trigger: "browser",
      url: slot.url,
      state: slot.state,
      history: "auto",
      slot,
      delta: index - from
    }
    if (this.quirks.holdsBack) tab.holding = true
    else {
      tab.index = index
      this.ahead = { ...move }
    }
    this.begin(move)
  }

  private browserPushes(url: string, state: number | undefined, trigger: string): void {
    const { tab } = this
    const slot = { url, state, id: {} }
    tab.entries = [...tab.entries.slice(0, ++tab.index), slot]
    tab.holding = false
    this.ahead = { type: "push", trigger, url, state, history: "push", slot }
    this.begin({ ...this.ahead })
  }

  /** The latest navigation wins. */
  private begin(move: Move): void {
    this.end(this.pending?.waitsFor === "handler" ? this.current.url : "Superseded")
    this.pending = { move, hook: 0, hops: 0, asked: new Set() }
    this.decide("allow")
  }

  /** Acts on a hook's verdict, and goes on to the next hook. */
  private decide(verdict: Verdict): void {
    const pending = this.pending!
    const { move } = pending
    if (verdict === "cancel") return this.refuse("Cancelled")
    if (verdict === "die") return this.refuse("Died")
    if (verdict !== "allow") {
      if (++pending.hops > 20) return this.refuse("RedirectLoop")
      Object.assign(move, { url: verdict, state: undefined, rewrites: true })
      if (move.type !== "traverse") move.type = this.write(move).type
      pending.hook = 0
    }
    if (pending.hook === 4) return this.commit(move)

    const which = pending.hook >> 1
    const isGuard = pending.hook++ % 2 === 0
    if (isGuard) {
      const delta = move.type === "push" ? 1 : (move.delta ?? 0)
      this.log.push(`guard ${which}: ${move.type} ${move.url} ${move.trigger} ${delta}`)
      const policy = this.behaviour.guards[which]![pathnameOf(move.url)]
      if (!policy?.delay) return this.decide(policy?.verdict ?? "allow")
      pending.waitsFor = { guard: policy.verdict }
    } else {
      if (!this.behaviour.dirty[which] || move.ignoreBlockers || pending.asked.has(which)) return this.decide("allow")
      this.log.push(`prompt ${which}: ${move.url}`)
      pending.asked.add(which)
      pending.waitsFor = "answer"
      this.putBack()
    }
  }

  private commit(move: Move): void {
    const { tab } = this
    const state = move.state === "kept" ? this.current.state : move.state
    const exists = move.slot && tab.entries.includes(move.slot)
    if (move.type === "traverse" && !exists) return this.refuse("NoSuchEntry")
    if (exists) this.current = move.slot!
    this.putBack()
    if (move.type === "push" && !exists) {
      this.current = { url: move.url, state, id: {} }
      tab.entries = [...tab.entries.slice(0, ++tab.index), this.current]
      this.known = [...tab.entries]
    } else if (move.type === "reload") {
      this.current.state = state
    } else if (move.type === "replace" || move.rewrites) {
      Object.assign(this.current, { url: move.url, state, id: {} })
    }
    this.log.push(`commit: ${move.type} ${move.url} ${move.trigger}`)
    if (this.behaviour.slowHandler) this.pending!.waitsFor = "handler"
    else this.end(move.url)
  }

  private refuse(reason: string): void {
    const { trigger } = this.pending!.move
    if (reason !== "Cancelled" && trigger !== "program" && trigger !== "start") this.loggedErrors++
    this.putBack()
    this.end(reason)
  }

  private end(result: string): void {
    const caller = this.pending?.move.caller
    if (caller !== undefined) this.log.push(`${caller}: ${result}`)
    this.pending = undefined
  }

  /** Brings the browser to the current entry. If other code's push dropped that, it takes the pushed entry's place. */
  private putBack(): void {
    const { tab, current } = this
    if (tab.entries.includes(current)) tab.index = tab.entries.indexOf(current)
    else tab.entries[tab.index] = current
    tab.holding = false
    this.ahead = undefined
    this.known = [...tab.entries]
  }
}
