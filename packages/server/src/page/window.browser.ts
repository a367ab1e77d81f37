core.WebUILocation = ([url, target]) => {
  if (target) open(url, target, "noopener");
  else location.assign(url);
};

core.WebUIClose = () => close();
