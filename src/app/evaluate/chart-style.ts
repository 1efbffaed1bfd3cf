/** Props that make recharts follow the theme. */
export const AXIS = { stroke: 'var(--line-strong)', tick: { fill: 'var(--ink-muted)', fontSize: 12 } };

export const GRID = { stroke: 'var(--line)', vertical: false };

export const SHARE_AXIS = { ...AXIS, domain: [0, 1], ticks: [0, 0.25, 0.5, 0.75, 1], width: 48, padding: { top: 12 } };

export const TOOLTIP = {
  contentStyle: { background: 'var(--surface)', border: '1px solid var(--line)', borderRadius: 'var(--radius)' },
  itemStyle: { color: 'var(--ink)', padding: 0 },
  isAnimationActive: false,
};

export const LEGEND = { itemSorter: null, labelStyle: { color: 'var(--ink)' } };
