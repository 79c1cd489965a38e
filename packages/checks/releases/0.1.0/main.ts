// A user's program, written against release 0.1.0 (commit 5d9a815), where it compiles and passes.
// This folder is frozen. If it stops compiling or passing, the library has broken its users: mend the library.
import "./moves.ts"
import "./hooks.ts"
import "./unions.ts"
import "./state.ts"
import "./http.ts"
import "./embedding.ts"
import "./page.ts"
