import { useAtom } from "@effect/atom-react"
import { book, search } from "./atoms.ts"
import { Heading } from "./Heading.tsx"
import { books } from "./library.ts"
import { AppRoute } from "./routes.ts"

export const Books = () => {
  const [{ q }, setSearch] = useAtom(search)
  const found = books.filter(({ title }) => title.toLowerCase().includes(q.toLowerCase()))
  return (
    <>
      <Heading text="Books" />
      <label>
        Search <input type="search" value={q} onChange={(event) => setSearch({ q: event.target.value })} />
      </label>
      <ul>
        {found.map(({ id, title }) => (
          <li key={id}>
            <a href={AppRoute.Book.href({ params: { id } })}>{title}</a>
            <a href={`${AppRoute.Book.href({ params: { id } })}#notes`}>Notes</a>
          </li>
        ))}
      </ul>
    </>
  )
}

export const Book = () => {
  const [view, reload] = useAtom(book)
  if (view._tag === "Failed") {
    return (
      <>
        <Heading text={view.error._tag === "NoSuchBook" ? `There is no book ${view.error.id}` : "That went wrong"} />
        <button onClick={() => reload()}>Try again</button>
      </>
    )
  }
  if (view._tag !== "Ready") return <p>Loading…</p>
  return (
    <>
      <Heading text={view.data.title} />
      <div className="cover" />
      <h2 id="notes">Notes</h2>
      <p>A link to these notes scrolls here once the book has loaded and React has drawn it.</p>
    </>
  )
}
