import * as Data from "effect/Data"
import * as Effect from "effect/Effect"
import { type Destination, type NavigateOptions, Navigation, type NavigationError } from "../../index.ts"
import { attributeOf } from "../../dom/activation.ts"
import { tryOrSkip } from "../../dom/dom.ts"
import { optionsOf } from "../../dom/moveAttributes.ts"
import { exitOf } from "../../rules/errors.ts"
import { makeSite, parseUrl, resolveUrl, rootOf, withoutFragment } from "../../rules/url.ts"

/** The form cannot be sent as it is described. Nothing was sent. */
export class InvalidForm extends Data.TaggedError("InvalidForm")<{ readonly message: string }> {}

const ENCTYPES = ["application/x-www-form-urlencoded", "multipart/form-data", "text/plain"] as const

/** A form with no element. */
export interface Description {
  /** Resolves as in `navigate`. Default: the current URL. */
  readonly action?: string | URL | undefined
  /** Default: `"get"`, as in HTML. */
  readonly method?: "get" | "post" | undefined
  /** How a POST is encoded. Default: multipart if the data has a file, and URL-encoded otherwise. */
  readonly enctype?: (typeof ENCTYPES)[number] | undefined
  /** An array repeats its name. */
  readonly data?:
    | FormData
    | URLSearchParams
    | Readonly<Record<string, string | Blob | ReadonlyArray<string | Blob>>>
    | undefined
}

/** A form as it was at the moment of submission. */
export interface Submission {
  readonly action: URL
  readonly method: "get" | "post"
  readonly enctype: (typeof ENCTYPES)[number]
  /** Made for this submission alone, so it also tells its move from all others. */
  readonly formData: FormData
  readonly sourceElement?: Element
  /** The options that the element's attributes ask for. */
  readonly asked?: NavigateOptions
}

type Reading = Effect.fn.Return<Submission, InvalidForm | NavigationError, Navigation>

const resolve = (navigation: Navigation, { url }: Destination, action: string | URL) =>
  exitOf(() => new URL(resolveUrl(makeSite(url, navigation.base), url, action, true)))

export const readDescription = /*#__PURE__*/ Effect.fnUntraced(function* (form: Description): Reading {
  const navigation = yield* Navigation
  const { action = "", method = "get", data = {} } = form
  const formData = new FormData()
  let hasFile = false
  for (const [name, values] of Symbol.iterator in data ? data : Object.entries(data)) {
    for (const value of [values].flat()) {
      if (typeof value !== "string" && !(value instanceof Blob)) {
        return yield* new InvalidForm({ message: `The field "${name}" must be a string or a Blob.` })
      }
      hasFile ||= typeof value !== "string"
      formData.append(name, value)
    }
  }
  const { enctype = ENCTYPES[hasFile ? 1 : 0] } = form
  if (method !== "get" && method !== "post") {
    return yield* new InvalidForm({ message: 'The method must be "get" or "post".' })
  }
  if (!ENCTYPES.includes(enctype)) {
    return yield* new InvalidForm({ message: `The enctype must be ${ENCTYPES.join(" or ")}.` })
  }
  return { action: yield* resolve(navigation, yield* navigation.currentEntry, action), method, enctype, formData }
})

/** Where an `action` attribute leads. Unlike a path given to `navigate`, `/x` there starts at the origin's root. */
const resolveAttribute = /*#__PURE__*/ Effect.fnUntraced(function* (document: Document, action: string) {
  const navigation = yield* Navigation
  const entry = yield* navigation.currentEntry
  const url = parseUrl(action, action[0] === "#" ? document.URL : document.baseURI)
  const isInFragment =
    url?.hash.startsWith("#/") &&
    withoutFragment(url) === withoutFragment({ href: document.URL }) &&
    (yield* navigation.href("/")).includes("#")
  // Under the Hash layer, this is what `href` gives for a path in the app.
  if (isInFragment) return yield* resolve(navigation, entry, rootOf(entry.url) + url!.hash.slice(1))
  return yield* resolve(navigation, entry, /^([?#]|$)/.test(action) ? action || entry.url : (url ?? action))
})

/** A field shadows the form's member of the same name, so nothing is read from the form itself. */
export const documentOf = (element: Element): Document =>
  Reflect.get(Object.getPrototypeOf(element) as object, "ownerDocument", element) as Document

/** Whether `accept-charset` asks for an encoding other than UTF-8, which only the browser can write. */
export const hasLegacyEncoding = (window: Window, form: HTMLFormElement): boolean => {
  const labels = attributeOf(window, form, "accept-charset")?.split(/[\s,]+/) ?? []
  const encoding = labels.map((label) => tryOrSkip(() => new TextDecoder(label).encoding)).find(Boolean)
  return !!encoding && !encoding.startsWith("utf-")
}

/** ASCII is the same in every encoding that a form can have. */
const isAscii = (formData: FormData): boolean =>
  [...formData].flat().every((part) => !/\P{ASCII}/u.test(typeof part === "string" ? part : part.name))

export const readElement = /*#__PURE__*/ Effect.fnUntraced(function* (
  form: HTMLFormElement,
  submitter: HTMLElement | null | undefined
): Reading {
  const document = documentOf(form)
  // A document that was parsed from text has no window.
  const view = document.defaultView ?? globalThis.window
  const attribute = (name: string) => submitter?.getAttribute(`form${name}`) ?? attributeOf(view, form, name) ?? ""
  const formData = yield* Effect.try({
    try: () => new view.FormData(form, submitter),
    catch: () => new InvalidForm({ message: "Pass a form element, and one of its own submit buttons as submitter." })
  })
  const method = attribute("method").toLowerCase()
  if (method === "dialog") {
    return yield* new InvalidForm({ message: 'A form with method "dialog" sends nothing. Call its requestSubmit.' })
  }
  if (hasLegacyEncoding(view, form) && !isAscii(formData)) {
    return yield* new InvalidForm({ message: "Only the browser can send this accept-charset. Call requestSubmit." })
  }
  const faults: Array<string> = []
  const asked = optionsOf(view, submitter ?? form, (message) => faults.push(message))
  if (faults.length) return yield* new InvalidForm({ message: faults.join(" ") })
  return {
    asked,
    action: yield* resolveAttribute(document, attribute("action")),
    method: method === "post" ? "post" : "get",
    enctype: ENCTYPES.find((enctype) => enctype === attribute("enctype").toLowerCase()) ?? ENCTYPES[0],
    formData,
    sourceElement: submitter ?? form
  }
})
