import { writeFileSync } from "node:fs"
import { join } from "node:path"
import ts from "typescript-api"
import { run } from "../commands.ts"
import { inRepo, scratchFolder } from "../repo.ts"
import { type Item, readSurface, type Surface, visit } from "../surface.ts"
import type { Verdict } from "../verdict.ts"

const REPORT = "packages/checks/api-report.md"

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })

/** Without comments and file names, so that only a change to a type changes the report. */
const print = ({ declarations, name }: Item): string =>
  [
    `// ${name}`,
    ...declarations.map((node) =>
      printer
        .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
        .replace(/^(export )?(declare )?/, "")
        .replace(/import\("\.[^"]*"\)\./g, "")
        .replace(/import\("effect\/(?:[\w-]+\/)*(\w+)"\)/g, "$1")
    )
  ].join("\n")

const report = ({ groups }: Surface): string =>
  [
    "# The public API",
    "Written by `npm run api`. CI fails when the built declarations differ from this, so every change shows in review.",
    ...groups.map(({ items, title }) => `## ${title}\n\n\`\`\`ts\n${items.map(print).join("\n\n")}\n\`\`\``)
  ].join("\n\n") + "\n"

/**
 * For `class X extends Data.TaggedError(..)<Fields>`, the compiler writes out Effect's generic constructor as `X_base`.
 * The bound on its parameter has an `any`, which no user meets, since the class has filled the parameter in.
 */
const isBoundOfBaseClass = (node: ts.Node): boolean => {
  const holder = ts.findAncestor(ts.findAncestor(node, ts.isTypeParameterDeclaration), ts.isVariableDeclaration)
  return holder?.name.getText().endsWith("_base") ?? false
}

const findAny = ({ checker, groups }: Surface): Array<string> => {
  const isAny = (type: ts.Type) => (type.flags & ts.TypeFlags.Any) !== 0
  // The compiler is asked, because an alias, a default argument or a broken import can also stand for `any`.
  const meansAny = (node: ts.Node): boolean => {
    if (!ts.isTypeReferenceNode(node) && !ts.isImportTypeNode(node)) return node.kind === ts.SyntaxKind.AnyKeyword
    const type = checker.getTypeFromTypeNode(node)
    // `Iterable` and its kin default their return type to `any`, where no value ever is.
    if (/^(Async)?Itera/.test(type.getSymbol()?.name ?? "")) return false
    return isAny(type) || (type.aliasTypeArguments ?? (type as ts.TypeReference).typeArguments ?? []).some(isAny)
  }
  const found = new Set<string>()
  for (const { items, title } of groups) {
    for (const { declarations, name } of items) {
      for (const declaration of declarations) {
        visit(declaration, (node) => {
          if (meansAny(node) && !isBoundOfBaseClass(node))
            found.add(`${title}: ${name} has \`any\` in ${node.getText()}`)
        })
      }
    }
  }
  return [...found]
}

export const checkApi = async (shouldWrite: boolean): Promise<Verdict> => {
  const surface = readSurface()
  const problems = findAny(surface)
  const fresh = shouldWrite ? inRepo(REPORT) : join(scratchFolder(), "api-report.md")
  writeFileSync(fresh, report(surface))
  const { isOk, output } = await run("diff", ["-u", REPORT, fresh])
  if (!isOk) problems.push(`The API differs from ${REPORT}. If that is meant, run \`npm run api\`.\n${output}`)
  const count = surface.groups.flatMap(({ items }) => items).length
  return { notes: [`${count} names ${shouldWrite ? "written to" : "compared with"} ${REPORT}`], problems }
}
