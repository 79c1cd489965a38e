import { relative } from "node:path"
import { judgeImport } from "./layers.ts"
import { inRepo, LIBRARY } from "./repo.ts"

interface Importing {
  readonly source?: { readonly value?: unknown } | null
}

interface RuleContext {
  readonly filename: string
  report(problem: { readonly node: Importing; readonly message: string }): void
}

/** oxlint's own rule matches the text of a specifier. Layers need the file that it leads to. */
const layers = {
  create: (context: RuleContext) => {
    const file = relative(inRepo(LIBRARY, "src"), context.filename).replaceAll("\\", "/")
    const check = (node: Importing): void => {
      const message = node.source && judgeImport(file, String(node.source.value))
      if (message) context.report({ node, message })
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check
    }
  }
}

export default { meta: { name: "architecture" }, rules: { layers } }
