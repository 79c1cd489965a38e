// The server and the browser both render with this module. No text from the URL reaches the markup.
export const pages: Partial<Record<string, string>> = {
  "/": `<h1>Home</h1><p>Click a link, then open it in a new tab. The same guards decide both times.</p>`,
  "/about": `<h1>About</h1><p>The old address /team leads here.</p>`,
  "/login": `<h1>Sign in</h1><form method="post"><button>Sign in as Ada</button></form>`,
  "/account": `<h1>Account</h1><form method="post" action="/logout"><button>Sign out</button></form>`
}

export const notFound = `<h1>Not found</h1>`

export const forbidden = `<h1>Staff only</h1>`

export const layout = (content: string): string => `<!doctype html>
<html lang="en">
  <meta charset="utf-8" />
  <meta name="viewport" content="width=device-width" />
  <title>effect-navigation on a server</title>
  <link rel="stylesheet" href="/static/style.css" />
  <script type="module" src="/static/client.js"></script>
  <nav>
    <a href="/">Home</a>
    <a href="/team">Team (moved)</a>
    <a href="/account">Account</a>
    <a href="/staff">Staff (refused)</a>
  </nav>
  <main>${content}</main>
  <footer>Rendered by the server</footer>
</html>`
