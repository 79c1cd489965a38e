import ts from "typescript-api"
import { inRepo, LIBRARY, subpathModules } from "./repo.ts"

/** A name in the public API, with the declarations behind it. */
export interface Item {
  readonly name: string
  readonly declarations: ReadonlyArray<ts.Node>
}

export interface Surface {
  readonly checker: ts.TypeChecker
  /** Each entry point's exports, and last the types that they reach without exporting them. */
  readonly groups: ReadonlyArray<{ readonly title: string; readonly items: ReadonlyArray<Item> }>
}

const dist = inRepo(LIBRARY, "dist")

export const visit = (node: ts.Node, visitor: (node: ts.Node) => void): void => {
  visitor(node)
  node.forEachChild((child) => visit(child, visitor))
}

/** A constant's `declare const` belongs to its statement. */
const statementOf = (node: ts.Node): ts.Node => (ts.isVariableDeclaration(node) ? node.parent.parent : node)

const ownDeclarations = (symbol: ts.Symbol): Array<ts.Node> =>
  (symbol.declarations ?? []).filter((node) => node.getSourceFile().fileName.startsWith(dist)).map(statementOf)

const byName = (a: Item, b: Item): number => a.name.localeCompare(b.name, "en")

/** Reads the built declarations, as a user's compiler does. */
export const readSurface = (): Surface => {
  const entries = [
    { name: "index", file: `${dist}/index.d.ts` },
    ...subpathModules().map((name) => ({ name, file: `${dist}/modules/${name}/${name}.d.ts` }))
  ]
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ESNext, strict: true, types: [] }
  )
  const checker = program.getTypeChecker()
  const target = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol

  const exported = entries.map(({ file, name }) => {
    const source = program.getSourceFile(file)
    const module = source && checker.getSymbolAtLocation(source)
    if (!module) throw new Error(`The package exports ${name}, but the build gave no ${name}.d.ts.`)
    const title = name === "index" ? "effect-navigation" : `effect-navigation/${name}`
    return { title, symbols: checker.getExportsOfModule(module) }
  })

  const isExported = new Set(exported.flatMap(({ symbols }) => symbols.map(target)))
  const all = new Set(isExported)
  // A set's iteration takes in what is added on the way.
  for (const symbol of all) {
    for (const declaration of ownDeclarations(symbol)) {
      visit(declaration, (node) => {
        const named = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)
        if (named && ownDeclarations(target(named)).some((it) => it.parent && ts.isSourceFile(it.parent))) {
          all.add(target(named))
        }
      })
    }
  }

  const itemsOf = (symbols: Iterable<ts.Symbol>): Array<Item> =>
    Array.from(symbols, (symbol) => ({ name: symbol.name, declarations: ownDeclarations(target(symbol)) })).toSorted(
      byName
    )
  return {
    checker,
    groups: [
      ...exported.map(({ symbols, title }) => ({ title, items: itemsOf(symbols) })),
      {
        title: "Reached from the exports, but not exported",
        items: itemsOf([...all].filter((it) => !isExported.has(it)))
      }
    ]
  }
}
