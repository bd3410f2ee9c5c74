/**
 * Long work tells how many records it has done, and of how many, at each point where it can stop with the store
 * sound. To cancel it, the callback throws.
 */
export type Progress = (done: number, total: number | null) => void | Promise<void>;
