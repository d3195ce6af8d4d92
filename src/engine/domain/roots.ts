/** Sets of input roots, one bit each. The last bit stands for all further parameters. */
import { CONTROL } from "./location.js";

export type Roots = number;

const LAST_BIT = 29;

export const NO_ROOTS: Roots = 0;
export const ALL_ROOTS: Roots = 2 ** (LAST_BIT + 1) - 1;

export const rootBit = (root: number): Roots => 1 << Math.min(root - CONTROL, LAST_BIT);
