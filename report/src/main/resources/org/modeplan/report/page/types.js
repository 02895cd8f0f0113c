// The JSON of the records in org.modeplan.report.view, which say what each field means.
// Places on an axis are days since 1970 in a dated project, and else the author's units.

/**
 * @typedef {object} View
 * @property {string} title
 * @property {string} subtitle
 * @property {{kind: string, symbol: string, headline: string, detail: string}} summary
 * @property {string[]} explanation
 * @property {Figure[]} figures
 * @property {string[]} notes
 * @property {Changes} [changes]
 * @property {Tradeoff} [tradeoff]
 * @property {Risk} [risk]
 * @property {Plan} [plan]
 * @property {string} footer
 */

/**
 * @typedef {object} Plan
 * @property {Backdrop} backdrop
 * @property {Row[]} rows
 * @property {string[]} columns
 * @property {string} tableNote
 * @property {string[]} resources
 * @property {DueDate[]} dueDates
 * @property {{lanes: Lane[], loads: Chart[], idle: string[], stocks: Chart[], budgets: Budget[]}} usage
 * @property {Chart[]} cash
 */

/**
 * @typedef {object} Row
 * @property {string} id
 * @property {string} name
 * @property {number} depth
 * @property {number} size
 * @property {number} from
 * @property {number} to
 * @property {boolean} critical
 * @property {Record<string, string | undefined>} facts
 * @property {Shape[]} shapes
 * @property {Arrow[]} arrows
 * @property {number[]} uses
 * @property {number} [moved]
 * @property {number} [criticality]
 */

/**
 * @typedef {object} Chart
 * @property {string} kind
 * @property {string} title
 * @property {string} note
 * @property {Axis} [axis]
 * @property {Step[]} steps
 * @property {Step[]} limits
 * @property {Dot[]} dots
 * @property {Hold[]} holds
 * @property {Chart[]} [alike] charts that share its scale of values; set only by scripts
 */

/**
 * @typedef {{name: string, value: string, note: string, topic: string}} Figure
 * @typedef {{sentences: string[], brokenHeading: string, broken: string[]}} Changes
 * @typedef {{heading: string, note: string, chart: Chart, columns: string[], rows: string[][], own: number}} Tradeoff
 * @typedef {{sentences: string[], curve: Chart, drivers: Driver[]}} Risk
 * @typedef {{name: string, row: number, sensitivity: number, note: string}} Driver
 * @typedef {{axis: Axis, daysOff: Shape[], flags: Flag[], notes: string[]}} Backdrop
 * @typedef {{from: number, to: number, dated: boolean}} Axis
 * @typedef {{kind: string, at: number, label: string}} Flag
 * @typedef {{kind: string, from: number, to: number}} Shape
 * @typedef {{kind: string, row: number, from: number, to: number}} Arrow
 * @typedef {{kind: string, from: number, to: number, value: number, tip: string}} Step
 * @typedef {{kind: string, at: number, value: number, label: string, tip: string}} Dot
 * @typedef {{row: number, from: number, to: number, units: string}} Hold
 * @typedef {{name: string, note: string, load: number, holds: Hold[], off: Shape[]}} Lane
 * @typedef {{name: string, share: number, note: string, largest: string}} Budget
 * @typedef {{name: string, row: number, note: string, margin: string, late: boolean, shapes: Shape[]}} DueDate
 */

/**
 * What the parts of one drawn plan share. The signal ends their listening.
 *
 * @typedef {object} Scene
 * @property {Plan} plan
 * @property {import("./outline.js").Outline} outline
 * @property {import("./viewport.js").Viewport} viewport
 * @property {AbortSignal} signal
 */

export {};
