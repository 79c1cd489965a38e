// Each switch has no default, so it stops compiling when its union gains or loses a member.
import { test } from "node:test"
import { Schema } from "effect"
import * as Navigation from "effect-navigation"
import type * as Form from "effect-navigation/Form"
import * as Schemas from "effect-navigation/Schemas"
import type * as Server from "effect-navigation/Server"
import type * as TestNavigation from "effect-navigation/TestNavigation"
import { same } from "./support.ts"

const isCallersFault = (reason: Navigation.NavigationErrorReason): boolean => {
  switch (reason._tag) {
    case "NoSuchEntry":
    case "InvalidUrl":
    case "ExternalUrl":
    case "InvalidState":
      return true
    case "Cancelled":
    case "Superseded":
    case "RedirectLoop":
    case "RateLimited":
    case "Refused":
      return false
  }
}

const isUsers = (trigger: Navigation.NavigationTrigger): boolean => {
  switch (trigger) {
    case "link":
    case "form":
    case "browser":
    case "unload":
      return true
    case "program":
    case "script":
    case "start":
      return false
  }
}

const isNewEntry = (type: Navigation.NavigationType): boolean => {
  switch (type) {
    case "push":
    case "replace":
      return true
    case "traverse":
    case "reload":
      return false
  }
}

export const describeRecord = (record: TestNavigation.NavigationRecord): string => {
  switch (record.event) {
    case "committed":
      return record.type
    case "redirected":
      return record.from + record.to
    case "refused":
      return record.reason satisfies Navigation.NavigationErrorReason["_tag"] | "Died"
    case "left":
      return record.to ?? ""
  }
}

export const describeError = (error: Navigation.GuardError | Form.SubmitError): string => {
  switch (error._tag) {
    case "CancelNavigation":
      return ""
    case "RedirectError":
      return String(error.url)
    case "NavigationError":
    case "HttpClientError":
    case "InvalidForm":
      return error.message
  }
}

// So does each of these tables.
export const modes: Record<Navigation.HistoryMode, 1> = { auto: 1, push: 1, replace: 1 }
export const backends: Record<Navigation.Navigation["backend"], 1> = { memory: 1, native: 1, history: 1 }
export const scrolls: Record<Navigation.BeforeNavigationEvent["scroll"], 1> = { auto: 1, manual: 1 }
export const statuses: Record<Server.RedirectStatus, 1> = { 301: 1, 302: 1, 303: 1, 307: 1, 308: 1 }

void test("the unions of types and triggers", () => {
  same(Schemas.NavigationType.literals.filter(isNewEntry), ["push", "replace"])
  same(Schemas.NavigationTrigger.literals.filter(isUsers), ["link", "form", "browser", "unload"])
  same([Schemas.NavigationType.literals.length, Schemas.NavigationTrigger.literals.length], [4, 7])
})

void test("errors can be made by hand, and travel as JSON", () => {
  const message = "Why"
  const reasons = [
    new Navigation.Cancelled({ message }),
    new Navigation.Superseded({ message }),
    new Navigation.RedirectLoop({ message }),
    new Navigation.NoSuchEntry({ message }),
    new Navigation.InvalidUrl({ message }),
    new Navigation.ExternalUrl({ message }),
    new Navigation.InvalidState({ message }),
    new Navigation.RateLimited({ message }),
    new Navigation.Refused({ message })
  ]
  same(reasons.filter(isCallersFault).length, 4)
  for (const reason of reasons) {
    const json = { _tag: "NavigationError", reason: { _tag: reason._tag, message } } as const
    same<unknown>(Schema.encodeSync(Schemas.NavigationError)(new Navigation.NavigationError({ reason })), json)
    const decoded: Navigation.NavigationError = Schema.decodeUnknownSync(Schemas.NavigationError)(json)
    same([decoded instanceof Navigation.NavigationError, decoded.message.includes(message)], [true, true])
    same(Schema.decodeUnknownSync(Schemas.NavigationErrorReason)(json.reason) instanceof reason.constructor, true)
  }
  same(new Navigation.Refused({ message, cause: 1 }).cause, 1)
  same(Schema.encodeSync(Schemas.CancelNavigation)(new Navigation.CancelNavigation()), { _tag: "CancelNavigation" })
  const options = { state: 1, info: "a", history: "push", external: true } as const
  same(Schema.decodeSync(Schemas.RedirectError)({ _tag: "RedirectError", url: "/a", options }).options, options)
})

void test("entries and events can be made by hand, and travel as JSON", () => {
  const url = "https://shop.example/a"
  const entry: Navigation.Destination = { id: "id", key: "key", url: new URL(url), state: 1, sameDocument: true }
  const stored = { ...entry, url, state: 1 }
  same(Schema.encodeSync(Schemas.Destination)(entry), stored)

  const common = { type: "push", delta: 1, info: 2, trigger: "link", hashChange: false, scroll: "auto" } as const
  const before: Navigation.BeforeNavigationEvent = { ...common, from: entry, to: entry }
  const after: Navigation.NavigationEvent = { ...common, from: entry, destination: entry, redirectedFrom: undefined }
  same(Schema.encodeSync(Schemas.BeforeNavigationEvent)(before), { ...common, from: stored, to: stored })
  same(Schema.decodeSync(Schemas.NavigationEvent)({ ...common, from: stored, destination: stored }), after)
})
