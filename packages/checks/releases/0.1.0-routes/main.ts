// A user's program, written against the release that added Routes and the router adapters. It uses what was new there.
// This folder is frozen. If it stops compiling or passing, the library has broken its users: mend the library.
import "./asTest.ts"
import "./core.ts"
import "./routes.ts"
import "./atoms.ts"
import "./routers.ts"
