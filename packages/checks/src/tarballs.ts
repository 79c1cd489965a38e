import { cpSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { basename, join } from "node:path"
import { runOrThrow } from "./commands.ts"
import { inRepo, LIBRARY, root, temporaryFolder } from "./repo.ts"

export interface Tarball {
  /** The package's folder, from the root. */
  readonly folder: string
  readonly file: string
}

export const folderOutside = (): string => temporaryFolder(join(tmpdir(), "effect-navigation-"))

/** The working tree without what is installed or built. */
export const copyOfCheckout = (): string => {
  const copy = folderOutside()
  const isSource = (path: string) => !/^(node_modules|dist|\.git|scratch-.*)$/.test(basename(path))
  cpSync(root, copy, { recursive: true, filter: (path) => path === root || isSource(path) })
  return copy
}

const pack = async (): Promise<ReadonlyArray<Tarball>> => {
  // Packing empties `dist`, which the other checks are reading.
  const copy = copyOfCheckout()
  symlinkSync(inRepo("node_modules"), join(copy, "node_modules"))
  const tarballs: Array<Tarball> = []
  for (const folder of [LIBRARY, "."]) {
    // As a deleted source file would leave behind.
    mkdirSync(join(copy, LIBRARY, "dist"), { recursive: true })
    writeFileSync(join(copy, LIBRARY, "dist/stale.js"), "")
    const destination = folderOutside()
    await runOrThrow("npm", ["pack", "--pack-destination", destination], { cwd: join(copy, folder) })
    tarballs.push({ folder, file: join(destination, readdirSync(destination)[0]!) })
  }
  return tarballs
}

let packed: Promise<ReadonlyArray<Tarball>> | undefined

/** The library's own package, which is published, and the root's, which an install from git gets. Packed once. */
export const tarballs = (): Promise<ReadonlyArray<Tarball>> => (packed ??= pack())
