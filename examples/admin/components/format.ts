export const money = new Intl.NumberFormat("en", { style: "currency", currency: "EUR" }).format;

export const moment = new Intl.DateTimeFormat("en-GB", {
  day: "numeric",
  month: "short",
  hour: "2-digit",
  minute: "2-digit",
  timeZone: "UTC",
}).format;
