/** How a supervisor tells that its thread reached the heap limit. Node itself uses 1 to 14. */
export const OUT_OF_MEMORY_STATUS = 20;
