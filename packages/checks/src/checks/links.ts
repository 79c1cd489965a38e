import { existsSync } from "node:fs"
import { dirname, join } from "node:path"
import { lineAt, withoutCodeBlocks } from "../markdown.ts"
import { inRepo, pages, read } from "../repo.ts"
import type { Verdict } from "../verdict.ts"

/** Inline links and images, reference definitions, and HTML attributes. */
const link = /(?:\]\(\s*<?|^ {0,3}\[[^\]^]+\]:\s*<?|\b(?:href|src)=")([^\s)>"]+)/gm

/** The ids that GitHub gives a page's headings, and those that the page sets itself. */
const anchorsOf = (page: string): Set<string> => {
  const prose = withoutCodeBlocks(read(page))
  const anchors = new Set(Array.from(prose.matchAll(/<\w+ [^>]*\b(?:id|name)="([^"]+)"/g), (match) => match[1]!))
  for (const [, heading] of prose.matchAll(/^#{1,6} +(.*?) *$/gm)) {
    const words = heading!.replace(/\]\([^)]*\)/g, "").replace(/[^\p{L}\p{N} _-]/gu, "")
    const slug = words.toLowerCase().replaceAll(" ", "-")
    let anchor = slug
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`
    anchors.add(anchor)
  }
  return anchors
}

const faultOf = (page: string, href: string): string | undefined => {
  const [path = "", anchor] = href.split("#").map(decodeURIComponent)
  const target = path === "" ? page : join(path.startsWith("/") ? "." : dirname(page), path.replace(/\?.*/, ""))
  if (target.startsWith("..")) return "leaves the repository"
  if (!existsSync(inRepo(target))) return "names no file"
  return anchor && target.endsWith(".md") && !anchorsOf(target).has(anchor) ? "names no heading" : undefined
}

export const checkLinks = (): Verdict => {
  const links = pages().flatMap((page) => {
    const prose = withoutCodeBlocks(read(page)).replace(/`[^`\n]*`/g, "")
    return Array.from(prose.matchAll(link), (match) => ({ page, line: lineAt(prose, match.index), href: match[1]! }))
  })
  const relative = links.filter(({ href }) => !/^([a-z][\w+.-]*:|\/\/)/i.test(href))
  return {
    notes: [`${relative.length} relative links in ${pages().length} pages`],
    problems: relative.flatMap(({ href, line, page }) => {
      const fault = faultOf(page, href)
      return fault ? [`${page}:${line}: ${href} ${fault}`] : []
    })
  }
}
