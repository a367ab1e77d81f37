import { z } from "zod";
import { read, write } from "./database.ts";

export const CATEGORIES = ["Furniture", "Kitchen", "Lighting"] as const;

export const ProductFields = z.object({
  name: z.string().trim().min(1, "Give the product a name.").max(80, "Use at most 80 characters."),
  sku: z
    .string()
    .trim()
    .toUpperCase()
    .regex(/^[A-Z]{3}-\d\d$/, "Write three letters, a dash and two digits."),
  category: z.enum(CATEGORIES),
  price: z.number().positive("Give a price above 0.").max(1_000_000, "That is too much."),
  stock: z.int("Give a whole number.").min(0, "Stock cannot be negative.").max(1_000_000, "That is too many."),
  listed: z.boolean(),
});

export type ProductFields = z.output<typeof ProductFields>;
export type Product = ProductFields & { id: number };

export const searchProducts = (text: string) => read<Product>`
  select id, sku, name, category, price::float, stock, listed from products
  where strpos(lower(name || ' ' || sku || ' ' || category), lower(${text.replaceAll("\0", "").trim()})) > 0
  order by name limit 200`;

/** `id` comes from the address, and so may be any text. */
export async function findProduct(id = ""): Promise<Product | undefined> {
  if (!/^\d{1,9}$/.test(id)) return undefined;
  const [found] = await read<Product>`
    select id, sku, name, category, price::float, stock, listed from products where id = ${id}`;
  return found;
}

/** Changes the product `id`, or adds one. Gives its id, or nothing if it has been deleted meanwhile. */
export async function saveProduct(fields: ProductFields, id?: number): Promise<number | undefined> {
  const { sku, name, category, price, stock, listed } = fields;
  const [saved] = id
    ? await write<{ id: number }>`
        update products set (sku, name, category, price, stock, listed)
        = (${sku}, ${name}, ${category}, ${price}, ${stock}, ${listed}) where id = ${id} returning id`
    : await write<{ id: number }>`
        insert into products (sku, name, category, price, stock, listed)
        values (${sku}, ${name}, ${category}, ${price}, ${stock}, ${listed}) returning id`;
  return saved?.id;
}

export const deleteProduct = (id: number) => write`delete from products where id = ${id}`;
