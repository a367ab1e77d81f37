// What the two ends of a link say to each other. Browser code may import this.
export * from "../protocol/index.js";
