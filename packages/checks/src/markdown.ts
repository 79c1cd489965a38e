export interface CodeBlock {
  readonly language: string
  /** The line of its opening fence, from 1. */
  readonly line: number
  readonly code: string
}

const fenced = /^([ \t>]*)(`{3,}|~{3,})[ \t]*(\w*).*\n([^]*?)^[ \t>]*\2[ \t]*$/gm

export const lineAt = (text: string, index: number): number => text.slice(0, index).split("\n").length

/** Keeps the line breaks alone, so that line numbers hold. */
const blank = (text: string): string => text.replace(/[^\n]/g, "")

export const codeBlocks = (markdown: string): Array<CodeBlock> =>
  Array.from(markdown.matchAll(fenced), ({ 1: margin, 3: language, 4: body, index }) => ({
    language: language!,
    line: lineAt(markdown, index),
    code: body!.replace(new RegExp(`^[ \\t>]{0,${margin!.length}}`, "gm"), "")
  }))

export const withoutCodeBlocks = (markdown: string): string => markdown.replace(fenced, blank)

/** The Markdown in a source file's doc comments, on the lines where it stands. */
export const docComments = (source: string): string =>
  source
    .split(/(\/\*\*[^]*?\*\/)/)
    .map((part, at) => (at % 2 ? part.slice(3, -2).replace(/^[ \t]*\* ?/gm, "") : blank(part)))
    .join("")
