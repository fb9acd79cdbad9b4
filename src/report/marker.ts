/** Starts every comment of ours. */
export const MARKER = "<!-- metabranch -->";
