export { confirm } from "./confirm.js";
export { Form } from "./form.wlx";
export { FormError } from "./form-error.js";
