import { z } from "zod";
import { read, write } from "./database.ts";

const text = z.string().regex(/^\P{Cc}{1,80}$/u, "Give 1 to 80 printable characters.");

export const NewOrder = z.object({ sku: text, shop: text, count: z.int().min(1).max(10_000) });

export type Order = { id: number; product: number; name: string; shop: string; count: number; placed: Date };

/** The latest orders of one product, or of all. */
export const latestOrders = (product?: number) => read<Order>`
  select orders.*, name from orders join products on products.id = product
  where product = coalesce(${product ?? null}, product) order by orders.id desc limit 50`;

/** Gives the order's id, or nothing if no product has that SKU. */
export async function addOrder({ sku, shop, count }: z.output<typeof NewOrder>): Promise<number | undefined> {
  const [added] = await write<{ id: number }>`
    insert into orders (product, shop, count) select id, ${shop}, ${count} from products where sku = ${sku} returning id`;
  return added?.id;
}
