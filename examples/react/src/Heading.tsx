/** The title is what `Page.announce` has screen readers say. */
export const Heading = ({ text }: { text: string }) => (
  <>
    <title>{text}</title>
    <h1>{text}</h1>
  </>
)
