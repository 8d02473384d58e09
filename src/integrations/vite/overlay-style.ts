/** The panel lies just under Vite's own overlay, whose z-index is 99999. */
export const STYLE = `
:host { all: initial; }
.panel, .badge {
  --error: #ff8a80; --warning: #ffd166; --dim: #a3adbd;
  position: fixed; z-index: 99998; box-sizing: border-box; direction: ltr; color-scheme: dark;
  color: #e8ecf2; background: #191d26; box-shadow: 0 0 24px #0006; font: 14px/1.5 system-ui, sans-serif;
}
.error { --accent: var(--error); }
.warning { --accent: var(--warning); }
.panel { inset: auto 0 0; max-height: 60vh; overflow: auto; border-top: 3px solid var(--accent); }
.badge { inset: auto 12px 12px auto; padding: 6px 14px; border: 2px solid var(--accent); border-radius: 18px; }
button { cursor: pointer; }
header {
  position: sticky; top: 0; display: flex; align-items: center; gap: 12px; padding: 8px 20px;
  background: #232936;
}
header button, .place { padding: 0; border: 0; color: inherit; background: none; font: inherit; text-align: left; }
header button { margin-left: auto; color: var(--dim); }
header button:hover, .place:hover { text-decoration: underline; }
article, footer { padding: 12px 20px; border-top: 1px solid #2d3443; }
.heading { display: flex; flex-wrap: wrap; gap: 0 14px; }
.heading, pre, code { font: 13px/1.5 ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace; }
.place { font-weight: bold; }
.level, .marks { color: var(--accent); }
.rule, .help, .gutter, footer { color: var(--dim); }
p { margin: 6px 0 0; white-space: pre-wrap; overflow-wrap: anywhere; }
code { padding: 1px 4px; border-radius: 4px; background: #2d3443; }
pre { margin: 8px 0 0; padding: 8px 4px; overflow-x: auto; border-radius: 6px; background: #10131a; }
`;
