import type { BeforeNavigationEvent } from "../model/Events.ts"

/** The scrolling that the latest page has coming once its handlers end. A commit that needs none leaves it in place. */
export class PendingScroll {
  task: (() => void) | undefined

  /**
   * Keeps the task through a push that stays on its page and does not scroll, as for a modal that opens while the page
   * still loads, and says whether it did. Both entries then get that page's position: `noteLeft` notes the first's.
   */
  keepThrough({ type, scroll, from, to }: BeforeNavigationEvent, noteLeft: () => void): boolean {
    const { task } = this
    if (!task || type !== "push" || scroll !== "manual" || from.url.pathname !== to.url.pathname) return false
    this.task = () => {
      task()
      noteLeft()
    }
    return true
  }

  run(): void {
    const { task } = this
    this.task = undefined
    task?.()
  }
}
