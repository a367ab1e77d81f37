import { PGlite } from "@electric-sql/pglite";
import { signal } from "wlx";

const TABLES = `
  create table accounts (login text primary key, salt bytea not null, hash bytea not null);
  create table products (
    id serial primary key,
    sku text not null unique,
    name text not null,
    category text not null,
    price numeric(9, 2) not null,
    stock integer not null,
    listed boolean not null default true
  );
  create table orders (
    id serial primary key,
    product integer not null references products on delete cascade,
    shop text not null,
    count integer not null,
    placed timestamptz not null default now()
  );`;

const SAMPLES = `
  insert into products (sku, name, category, price, stock) values
    ('LMP-01', 'Desk lamp', 'Lighting', 39, 120), ('LMP-02', 'Floor lamp', 'Lighting', 89.5, 34),
    ('CHR-01', 'Oak chair', 'Furniture', 149, 18), ('TBL-01', 'Folding table', 'Furniture', 215, 7),
    ('KTL-01', 'Steel kettle', 'Kitchen', 54.9, 61), ('PAN-01', 'Cast-iron pan', 'Kitchen', 42, 0);
  insert into orders (product, shop, count, placed) values
    (3, 'Old Town', 4, now() - interval '26 hours'), (1, 'Harbour', 12, now() - interval '5 hours'),
    (5, 'Station', 6, now() - interval '40 minutes');`;

const database = await PGlite.create(process.env.DATA_DIR);
const { rows: made } = await database.query("select from pg_tables where tablename = 'products'");
if (made.length === 0) await database.exec(TABLES + SAMPLES);

/** Counts the writes. It is made at a module's top level, so all tabs share it. */
const writes = signal(0);

/** The rows of a query. Its `${values}` are sent as parameters. A `resource` that calls this runs again after each write. */
export async function read<Row>(sql: TemplateStringsArray, ...values: unknown[]): Promise<Row[]> {
  writes.value;
  return (await database.sql<Row>(sql, ...values)).rows;
}

/** The same for a statement that changes rows. */
export async function write<Row>(sql: TemplateStringsArray, ...values: unknown[]): Promise<Row[]> {
  const { rows } = await database.sql<Row>(sql, ...values);
  writes.value++;
  return rows;
}

/** Whether Postgres refused a write because a `unique` column has that value already. */
export function isDuplicate(error: unknown): boolean {
  return (error as { code?: string }).code === "23505";
}
