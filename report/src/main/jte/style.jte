@raw
<style>
:root {
  color-scheme: light dark;
  --paper: #fff; --panel: #f4f6f9; --ink: #1b2430; --muted: #586474; --line: #dfe4ea;
  --main: #2a66ad; --soft: #a9c6e8; --warm: #b8530f; --pale: #f3cfb0; --good: #1c7245; --bad: #b3261e;
  --link: #7b8796; --hover: #2a66ad22;
  --side: 290px;
}
@media screen and (prefers-color-scheme: dark) {
  :root {
    --paper: #13171d; --panel: #1d232c; --ink: #e7ebf0; --muted: #9eaab9; --line: #2c3440;
    --main: #6ba6ec; --soft: #31537d; --warm: #f0a060; --pale: #6b4222; --good: #5fc690; --bad: #f28b82;
    --hover: #6ba6ec2a;
  }
}
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body {
  max-width: 1180px; margin: 0 auto; padding: 28px 32px; background: var(--paper); color: var(--ink);
  font: 15px/1.45 system-ui, -apple-system, "Segoe UI", Roboto, "Liberation Sans", sans-serif;
  overflow-wrap: anywhere; font-variant-numeric: tabular-nums;
}
h1, h2, h3, p, dl, dd, figure { margin: 0; }
h1 { font-size: 28px; line-height: 1.2; }
h2 { font-size: 19px; break-after: avoid; }
h3 { font-size: 14px; }
section[id], footer { margin-top: 32px; }
section[id] > h2 { margin-bottom: 8px; padding-bottom: 4px; border-bottom: 1px solid var(--line); }
.note { color: var(--muted); font-size: 13px; font-weight: 400; }
h2 + .note, .legend { break-after: avoid; }

.verdict { display: flex; gap: 14px; margin: 18px 0 12px; padding: 14px 18px; border-radius: 8px; background: var(--panel); }
.good { --tone: var(--good); } .open { --tone: var(--warm); } .bad { --tone: var(--bad); }
.symbol { flex: none; width: 34px; height: 34px; border-radius: 50%; background: var(--tone); color: var(--paper); font: 700 19px/34px sans-serif; text-align: center; }
.why { margin-top: 8px; }
.figures { display: flex; flex-wrap: wrap; gap: 12px; }
.figures > div { flex: 1 1 130px; padding: 10px 14px; border: 1px solid var(--line); border-radius: 8px; }
.figures dt { font-size: 13px; }
.figures .note { white-space: pre-line; }
.value { font-size: 24px; font-weight: 700; line-height: 1.25; white-space: nowrap; }

.legend { display: flex; flex-wrap: wrap; gap: 2px 20px; margin: 6px 0 0; padding: 0; list-style: none; }
.legend li { display: flex; align-items: center; gap: 7px; }
.legend li span { position: static; margin: 0; --length: 24px; }
.ticks { position: relative; height: 20px; color: var(--muted); font-size: 12px; line-height: 20px; }
.ticks span { position: absolute; transform: translateX(-50%); white-space: nowrap; }
.ticks .edge { transform: translateX(-90%); }

.gantt { width: 100%; border-spacing: 0; table-layout: fixed; }
.gantt td { padding: 0; }
.gantt thead { position: sticky; top: 0; z-index: 3; background: var(--paper); }
tr { break-inside: avoid; }
.scale, .row, .chart { display: grid; grid-template-columns: var(--side) minmax(0, 1fr); }
.scale { align-items: end; border-bottom: 1px solid var(--link); }
.scale .track { padding-top: 36px; }
.flag { position: absolute; top: 18px; height: 18px; margin-left: -1px; border-left: 2px solid var(--good); color: var(--good); font-size: 12px; font-weight: 600; }
.flag.deadline { top: 2px; height: 34px; border-left: 2px dashed var(--bad); color: var(--bad); }
.flag span { position: absolute; right: 7px; white-space: nowrap; }
.flag.rightward span { right: auto; left: 5px; }
.block, .track, .plot { position: relative; }
.block svg { position: absolute; left: var(--side); width: calc(100% - var(--side)); height: 100%; stroke: var(--link); pointer-events: none; }
.defs { position: absolute; width: 0; height: 0; fill: var(--link); }
line.link { marker-end: url(#arrow); }
line.grid { stroke: var(--line); }
line.completion { stroke: var(--good); stroke-width: 2; }
line.deadline { stroke: var(--bad); stroke-width: 2; stroke-dasharray: 7 5; }
.row { height: 24px; font-size: 13px; line-height: 24px; }
.row:nth-of-type(even) { background: var(--panel); }
.row:hover, .row.related, .column:hover { background: var(--hover); }
.row.related .bar { outline: 2px solid var(--ink); }
.label { display: flex; justify-content: space-between; gap: 8px; padding: 0 10px 0 4px; }
.name, .mode { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.mode { flex: none; max-width: 40%; color: var(--muted); font-size: 12px; }
.bar, .due, .release, .limit, .column, .column div, .rule, .level, .step, .dot { position: absolute; }
.bar { top: 5px; width: max(2px, var(--length)); height: 14px; border-radius: 2px; background: var(--main); }
.bar.late { background: repeating-linear-gradient(135deg, var(--warm) 0 3px, var(--pale) 3px 6px); box-shadow: inset 0 0 0 1px var(--warm); }
.bar.instant { top: 7px; width: 10px; height: 10px; margin-left: -5px; border-radius: 0; transform: rotate(45deg); }
.due { top: 7px; width: 10px; height: 10px; margin-left: -5px; border: 2px solid var(--ink); border-radius: 50%; background: var(--paper); }
.release, .limit { top: 3px; width: 5px; height: 18px; border: 2px solid var(--ink); }
.release { margin-left: -2px; border-right: 0; }
.limit { margin-left: -3px; border-left: 0; }

.chart { padding-top: 20px; break-inside: avoid; }
figcaption { padding: 0 72px 0 4px; }
.plot { height: 84px; }
.tall .plot { height: 180px; }
.rule, .level { left: 0; right: 0; border-top: 1px solid var(--line); pointer-events: none; }
.rule span { position: absolute; top: -9px; right: 100%; padding-right: 6px; color: var(--muted); font-size: 12px; white-space: nowrap; }
.level.zero { border-color: var(--muted); }
.level.capacity { border-top: 2px dashed var(--ink); }
.level span { position: absolute; right: 0; bottom: 2px; font-size: 12px; }
.column { top: 0; bottom: 0; min-width: 1px; }
.column div { left: 0; right: -0.5px; }
.load { background: var(--soft); }
.load.full, .flow.gain { background: var(--main); }
.column .flow { left: 12%; right: 12%; }
.flow.loss { background: var(--warm); }
.balance.gain { background: var(--soft); box-shadow: inset 0 2px var(--main); }
.balance.loss { background: var(--pale); box-shadow: inset 0 -2px var(--warm); }
.step { border-right: 1px dotted var(--main); pointer-events: none; }
.rising { border-bottom: 2px solid var(--main); margin-bottom: -1px; }
.falling { border-top: 2px solid var(--main); margin-bottom: 1px; }
.dot { z-index: 1; width: 12px; height: 12px; margin: 0 0 -6px -6px; border: 2px solid var(--main); border-radius: 50%; background: var(--main); }
.dot.unproved { background: var(--paper); }
.dot.lowest { border-color: var(--paper); background: var(--ink); }
.dot span { position: absolute; top: -18px; left: 10px; padding: 0 4px; border-radius: 3px; background: var(--paper); font-size: 12px; font-weight: 600; white-space: nowrap; }
.dot.lowest span { top: 2px; background: none; }
.dot.leftward span { left: auto; right: 10px; }
.meter { align-self: center; height: 20px; border: 1px solid var(--link); border-radius: 3px; }
.meter div { height: 100%; background: var(--main); }

.scroll { margin-top: 8px; overflow-x: auto; }
.data { width: 100%; border-collapse: collapse; font-size: 13px; overflow-wrap: break-word; }
.data th, .data td { max-width: 22em; padding: 4px 8px; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
.data thead th { border-color: var(--link); }
.data tbody th { font-weight: 400; }
.data .number { text-align: right; }
td.number { white-space: nowrap; }
.data .apart { padding-left: 22px; }
.data .sum > * { font-weight: 700; }
#tip { position: fixed; z-index: 4; width: max-content; max-width: min(340px, 100vw - 16px); padding: 8px 11px; border-radius: 6px; background: var(--ink); color: var(--paper); font-size: 13px; white-space: pre-line; pointer-events: none; }
#tip::first-line { font-weight: 700; }

@media screen and (max-width: 720px) {
  :root { --side: 42vw; }
  body { padding: 16px 14px; }
  h1 { font-size: 22px; }
  .value { font-size: 20px; }
  .label { gap: 4px; padding-right: 4px; font-size: 12px; }
  .mode { max-width: 32%; font-size: 11px; }
  .chart { display: block; }
  .chart > div:not(.meter) { margin-left: 48px; }
  figcaption { padding: 0 0 10px; }
  .ticks span:nth-child(even) { display: none; }
  .data { font-size: 12px; }
  .data th, .data td { padding: 4px 5px; }
  .data tbody th { min-width: 14em; }
  .data td { max-width: none; white-space: nowrap; }
  .id { display: none; }
}
@page { margin: 14mm; }
@media print {
  :root { color-scheme: light; --side: 220px; }
  body { max-width: none; padding: 0 6px; font-size: 13px; }
  .note, .figures dt { font-size: 11px; }
  .figures { gap: 8px; }
  .figures > div { flex-basis: 100px; padding: 6px 10px; }
  .value { font-size: 18px; }
  .row { font-size: 11px; }
  .mode, .data, .data .note { font-size: 10px; }
  .data .apart { padding-left: 10px; }
  .data th, .data td { max-width: 14em; padding: 3px 5px; }
  .gantt thead { position: static; break-inside: avoid; }
  .scroll { overflow: visible; }
  #tip { display: none; }
}
</style>
@endraw
