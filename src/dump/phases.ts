/** The phases that `timber dump` can show, in the order of the pipeline. */
export const PHASES = ['tokens', 'layout', 'tree', 'groups', 'types', 'core', 'optimised', 'js'] as const;

export type Phase = (typeof PHASES)[number];
