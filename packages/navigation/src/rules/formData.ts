const crlf = (text: string) => text.replace(/\r\n?|\n/g, "\r\n")

/** URL-encodes a form as a browser does: a file gives its name, and every line break becomes CRLF. */
export const encodeForm = (formData: FormData): string =>
  new URLSearchParams(
    [...formData].map(([name, value]) => [crlf(name), crlf(typeof value === "string" ? value : value.name)])
  ).toString()
