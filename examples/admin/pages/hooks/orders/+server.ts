import { createHash, timingSafeEqual } from "node:crypto";
import type { RouteHandler } from "wlx";
import { z } from "zod";
import { addOrder, NewOrder } from "../../../data/orders.ts";

/** Digests have one length, which a comparison in constant time needs. */
const digest = (text: string) => createHash("sha256").update(text).digest();
const expected = digest(`Bearer ${process.env.WEBHOOK_TOKEN || "demo"}`);
const refuse = (status: number, error: string) => Response.json({ error }, { status });

export const POST: RouteHandler = async (request) => {
  if (!timingSafeEqual(digest(request.headers.get("authorization") ?? ""), expected))
    return refuse(401, "Wrong token.");
  const order = NewOrder.safeParse(await request.json());
  if (!order.success) return refuse(422, z.prettifyError(order.error));
  const id = await addOrder(order.data);
  return id ? Response.json({ id }, { status: 201 }) : refuse(422, "No product has that SKU.");
};
