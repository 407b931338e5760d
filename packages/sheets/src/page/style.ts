import { Html } from "./html.ts";

/** `--hue` is set for each unit. Colour is never the only sign: units are named in the legend and in each cell's title. */
export const STYLE: Html = new Html(`
:root { color-scheme: light dark; --ink: #1c2128; --faint: #5b6470; --paper: #fff; --line: #d5dae0; --band: #f2f4f6;
  --error: #c0261c; --warning: #946200; --fill: 86%; --pale: 95% }
@media (prefers-color-scheme: dark) {
  :root { --ink: #e4e8ec; --faint: #9aa4b0; --paper: #15181c; --line: #363c44; --band: #20252b;
    --error: #ff8278; --warning: #e8b339; --fill: 26%; --pale: 15% }
}
body { margin: 0; padding: 1.5rem; font: 15px/1.5 system-ui, sans-serif; color: var(--ink); background: var(--paper) }
h1 { font-size: 1.4rem; margin: 0 0 .2rem; overflow-wrap: anywhere }
section + section { margin-top: 3rem }
p { margin: .2rem 0 }
a { color: inherit }
code { font: 13px ui-monospace, monospace; overflow-wrap: anywhere }
.faint, .finding ul { color: var(--faint) }
.findings { padding: 0; list-style: none; max-width: 62rem }
.finding { margin: .7rem 0; padding: .4rem .8rem; border-left: 4px solid var(--mark); background: var(--band); overflow-wrap: anywhere }
.finding ul { margin: .2rem 0; padding-left: 1.1rem; font-size: 13px }
.finding b { color: var(--mark) }
.finding:target { outline: 2px solid var(--mark) }
.error { --mark: var(--error) }
.warning { --mark: var(--warning) }
summary { margin-top: 1rem; font-weight: 600; cursor: pointer }
.legend span { display: inline-block; margin: .2rem .3rem .2rem 0; padding: 0 .5rem; border-radius: 3px; font-size: 13px }
.grid { max-height: 80vh; overflow: auto; border: 1px solid var(--line); width: fit-content; max-width: 100% }
table { border-collapse: separate; border-spacing: 0; font-size: 12.5px }
th, td { padding: 1px 6px; border: solid var(--line); border-width: 0 1px 1px 0; max-width: 17rem; overflow: hidden;
  white-space: nowrap; text-overflow: ellipsis }
th { position: sticky; top: 0; left: 0; background: var(--band); color: var(--faint); font-weight: 400 }
thead th { z-index: 1 }
.number { text-align: right; font-variant-numeric: tabular-nums }
.unit { background: hsl(var(--hue) 70% var(--fill)) }
.inferred { background: hsl(var(--hue) 70% var(--pale)); font-style: italic }
.unchecked { text-decoration: underline dotted var(--faint) }
td.error, td.warning { outline: 2px solid var(--mark); outline-offset: -2px; font-weight: 700; scroll-margin: 6rem }
td.warning { outline-style: dashed }
td:target { outline-width: 4px; outline-offset: -4px }
`);
