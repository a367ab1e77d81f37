import { leave } from "./leave.js";

core.WebUILocation = ([url, target, replace, cookie]) => {
  if (target) open(url, target, "noopener");
  else leave(url, replace, cookie);
};

core.WebUIClose = () => close();
