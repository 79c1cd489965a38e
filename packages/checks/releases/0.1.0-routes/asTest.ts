// In Node, TanStack Router navigates only under a test runner, which it tells by this.
process.env["NODE_ENV"] = "test"
