// For browser code: the document, with members that no form's or image's name can hide.
export { doc } from "../client/dom.js";
