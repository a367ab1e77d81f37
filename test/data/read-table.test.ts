import { mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { readTable } from "wlx/data";
import { workbook, zip } from "./workbook.js";

const read = (file, options?) => readTable(Buffer.from(file), options);
const day = (text) => new Date(`${text}Z`);
const column = async (cells, options?) =>
  (await read(`x;y\n${cells.map((cell) => `${cell};a`).join("\n")}`, options)).map(({ x }) => x);

/** `text` in a code page that has one byte for each letter. */
function encoded(text, encoding) {
  const letters = new TextDecoder(encoding).decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    { stream: true },
  );
  return Buffer.from([...text].map((letter) => letters.indexOf(letter)));
}

const CLEAN = 'id,name,price,since\n007,"Müller, José",1234.5,2030-03-25\n12,São Paulo €,-2,2030-04-03\n';
const ROWS = [
  { id: "007", name: "Müller, José", price: 1234.5, since: day("2030-03-25") },
  { id: "12", name: "São Paulo €", price: -2, since: day("2030-04-03") },
];

test.each(
  Object.entries({
    "a clean file": CLEAN,
    "a byte-order mark": `\ufeff${CLEAN}`,
    "UTF-16": Buffer.from(`\ufeff${CLEAN}`, "utf16le"),
    "big-endian UTF-16 with no mark": Buffer.from(CLEAN, "utf16le").swap16(),
    "windows-1252": encoded(CLEAN, "windows-1252"),
    "separate accents": CLEAN.normalize("NFD"),
    "mixed line ends": CLEAN.replace("\n", "\r\n").replace("25\n", "25\r"),
    "blanks after delimiters": CLEAN.replace(/,(?! )/g, ", "),
    "a title and details": `Sales, 2030\nBy,Ann\n\n${CLEAN}`,
    "a title right above": `Sales,,,\n${CLEAN}`,
    "empty rows and columns": CLEAN.replaceAll("\n", ",\n,,,,\n  \n"),
    "headings that come again": CLEAN.replace("\n12", "\nid,name,price,since\n12"),
    "a German export": "sep=;\nid;name;price;since\n007;Müller, José;1.234,50;25.03.2030\n12;São Paulo €;2-;03.04.2030",
    "an American export":
      'id\tname\tprice\tsince\n="007"\tMüller, José\t$1,234.50\t3/25/30\n12\tSão Paulo €\t($2)\t4/3/30',
    "a workbook": workbook(
      {
        Cover: [["Sales"]],
        Data: [
          ["Sales"],
          [],
          ["id", "name", "price", "since"],
          ["007", '<c t="s"><v>0</v></c>', "<c><f>A1</f><v>1234.5</v></c>", [47567, "dd/mm/yyyy"]],
          [12, "São Paulo &#8364;", "-2", "2030-04-03"],
        ],
      },
      { strings: "<si><r><t>Müller, </t></r><r><t>José</t></r><rPh><t>myu</t></rPh></si>" },
    ),
  }),
)("%s gives the same rows", async (_, file) => {
  expect(await read(file)).toEqual(ROWS);
});

test.each([
  [
    ["1,234", "1,5"],
    [1.234, 1.5],
  ],
  [
    ["1,234", "1,234,567", "12,34,567"],
    [1234, 1234567, 1234567],
  ],
  [
    ["1\u202f234,5", "−3", "１２"],
    [1234.5, -3, 12],
  ],
  [
    ["7%", "1.1 %"],
    [0.07, 0.011],
  ],
  [
    ["1.5E+03", ".5", "NA", "#DIV/0!", ""],
    [1500, 0.5, null, null, null],
  ],
  [
    ["TRUE", "false"],
    [true, false],
  ],
  [
    ["Jan 1 2000", "3. März 2030", "31-Dec-99"],
    [day("2000-01-01"), day("2030-03-03"), day("1999-12-31")],
  ],
  [
    ["2030-01-02T03:04:05.678+01:00", "1/31/2030 12:05 AM"],
    [day("2030-01-02T02:04:05.678"), day("2030-01-31T00:05")],
  ],
  [["03.04.2030"], [day("2030-04-03")]],
  [
    ['"a\r\nb"', '"say ""hi"""'],
    ["a\nb", 'say "hi"'],
  ],
])("%j are read as %j", async (cells, values) => {
  expect(await column(cells)).toEqual(values);
});

test.each([
  ["1", "2", "007"],
  ["1", "2", "9007199254740993"],
  ["+4930123456", "+4930123457"],
  ["192.168.100.200"],
  ["1.2.10", "1.3.11"],
  ["NA", "DE"],
  ["$5", "€5"],
  ["12", "12a", "14", "14b"],
  ["12e3456"],
])("a column with %s stays text", async (...cells) => {
  expect(await column(cells)).toEqual(cells);
});

test("another column settles how one is read", async () => {
  expect(await read("a;b;c;d\n1,234;0,5;03/04/2030;25/04/2030")).toMatchObject([{ a: 1.234, c: day("2030-04-03") }]);
  expect(await read("a,b\n1.234,x")).toEqual([{ a: 1.234, b: "x" }]);
  expect(await read("price\n1,5\n2,25")).toEqual([{ price: 1.5 }, { price: 2.25 }]);
});

test.each([
  [
    "a,b\n03/04/2030,x",
    /"a": "03\/04\/2030" in row 2 may be 2030-04-03 or 2030-03-04.*dateOrder/,
    { dateOrder: "mdy" },
    [day("2030-03-04")],
  ],
  ['a,b\n"1,234",x', /"a": "1,234" in row 2 may be 1234 or 1.234.*decimal/, { decimal: "." }, [1234]],
  ["a;b\n1.234;x", /decimal/, { decimal: "," }, [1234]],
  ["a;b\n1.5;x\n2,5;y", /different ways.*types/, { types: { a: "text" } }, ["1.5", "2,5"]],
  ["OrderDate\n47546", /may be dates.*types/, { types: { OrderDate: "date" } }, [day("2030-03-04")]],
  ["a,b\n1,2\n\nc,d,e\nx,3,4", /row 1, and another in row 4.*header/, { header: 4 }, ["x"]],
  ["Source,Shop\nBy,Ann\n\nname,qty\nA,1", /row 1, and another in row 4/, { header: 4 }, ["A"]],
  ["a\n1/31/55", /century.*firstYear/, { firstYear: 1930 }, [day("1955-01-31")]],
  ["a\n1\nsoon\n2", /"soon" in row 3 is no number.*missing/, { missing: ["soon"] }, [1, null, 2]],
  ["a\n2030-02-30\n2030-01-01\n2030-01-02", /row 2 is no date.*skipRows/, { skipRows: [2, 3] }, [day("2030-01-02")]],
  ["Ann,36\nBo,41", /Row 1 .* looks like values.*header: false/, { header: false }, ["Ann", "Bo"]],
  ["g,,h,\na,b,c,d\n1,2,3,4", /row 1 .* or in row 2.*header/, { header: 2 }, [1]],
  ["a\nLee, Ann\nRay, Bo", /row 1 .* or in row 2/, { delimiter: ";" }, ["Lee, Ann", "Ray, Bo"]],
  ["a,b\nx,1\nTotal,1", /Row 3 .* totals.*footer/, { footer: 1 }, ["x"]],
  ["a,b,c\n1,2,3\n4,5", /Row 3 has 2 cells.*shortRows/, { shortRows: true }, [1, 4]],
  ["a,b\n1,2\n3,4,5\n6,7", /Row 3 has 3 cells.*skipRows/, { skipRows: [3] }, [1, 6]],
  ['a,b\n"x,1\ny,2', /row 2 is never closed.*quotes/, { quotes: false }, ['"x', "y"]],
  ["a,b;c\nx,y;z", /delimiter/, { delimiter: ";" }, ["x,y"]],
  [encoded("a\nDvořák", "windows-1250"), /"Dvoøák".*"Dvořák".*encoding/, { encoding: "windows-1250" }, ["Dvořák"]],
  [
    workbook({
      A: [
        ["a", "b"],
        [1, 2],
      ],
      B: [
        ["a", "b"],
        [3, 4],
      ],
    }),
    /"A", "B".*sheet/,
    { sheet: "B" },
    [3],
  ],
])("an ambiguous file is refused, and an option settles it (%#)", async (file, message, options, firsts) => {
  await expect(read(file)).rejects.toMatchObject({ code: "table-ambiguous", message: expect.stringMatching(message) });
  expect((await read(file, options)).map((row) => Object.values(row)[0])).toEqual(firsts);
});

test.each([
  ["windows-1251", "Это простой пример того, как люди сохраняют свои таблицы на русском языке для отчета по продажам"],
  [
    "windows-1250",
    "Příliš mnoho lidí se přestěhovalo do města, protože na venkově není práce ani škola pro jejich děti",
  ],
  ["windows-1252", "Crème brûlée à São João, España, Tromsø, Größe 5 m², 20 °C, œuvre, città, così"],
])("text in %s is known by its letters", async (encoding, text) => {
  expect(await read(encoded(`a;b\n${text};x`, encoding))).toEqual([{ a: text, b: "x" }]);
});

test("every column gets a name of its own", async () => {
  const [row] = await read(",a,a,a_2,__proto__,2030\n1,2,3,4,5,6");
  expect(
    Object.entries(row)
      .sort(([, a], [, b]) => a - b)
      .map(([name]) => name),
  ).toEqual(["column1", "a", "a_3", "a_2", "__proto__", "2030"]);
  expect(await read("a,b\n")).toEqual([]);
});

test("a workbook's formats tell dates, codes and times from numbers, and merged cells count in each row", async () => {
  const rows = [
    ["team", "day", "zip", "at", "span"],
    ["red", [1.5, "dd/mm/yyyy"], [501, "00000"], [0.75, "h:mm"], [2, '0.0 "days"']],
    ["<c/>", "<c/>", [90210, "00000"]],
  ];
  expect(await read(workbook({ A: rows }, { properties: 'date1904="1"', after: '<mergeCell ref="A2:A3"/>' }))).toEqual([
    { team: "red", day: day("1904-01-02T12:00"), zip: "00501", at: "18:00:00", span: 2 },
    { team: "red", day: null, zip: "90210", at: null, span: null },
  ]);
});

test("line breaks in cells survive the slices of a long file", async () => {
  const rows = await read(`n,text\n${Array.from({ length: 30_000 }, (_, n) => `${n},"one\ntwo\n${n}"\n`).join("")}`);
  expect([rows.length, rows.every(({ n, text }, at) => n === at && text === `one\ntwo\n${n}`)]).toEqual([30_000, true]);
});

const small = { A: [["a"], ["x".repeat(9000)]] };

test.each([
  ["", {}, "table-unreadable", /empty/],
  ['[{"a": 1}]', {}, "table-unreadable", /JSON/],
  [Buffer.from("d0cf11e0a1b1", "hex"), {}, "table-unreadable", /\.xls/],
  [Buffer.concat([Buffer.from("a\nZürich\n"), encoded("José", "latin1")]), {}, "table-unreadable", /UTF-8 but for/],
  [zip({ "a.txt": "a" }), {}, "table-unreadable", /zip archive/],
  [workbook(small).subarray(0, 400), {}, "table-unreadable", /damaged/],
  [workbook(small, { declared: 10 }), {}, "table-unreadable", /damaged/],
  [workbook({ A: [["a"], ['<c r="A2"><f>1+1</f></c>']] }), {}, "table-unreadable", /A2 has no saved result/],
  [workbook(small), { sheet: "B" }, "table-unreadable", /no sheet "B". It has "A"/],
  ["a\n1", { types: { b: "text" } }, "table-unreadable", /names "b", but the columns are "a"/],
  [workbook(small), { maxSize: 2000 }, "table-too-large", /unpacks to .* may to 8,000/],
  [workbook({ A: [['<c r="XFD1"><v>1</v></c>']] }), { maxCells: 100 }, "table-too-large", /100 cells/],
  ["a,b\n1,2\n3,4\n", { maxCells: 3 }, "table-too-large", /maxCells/],
])("a bad file is refused by name (%#)", async (file, options, code, message) => {
  await expect(read(file, options)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
});

test("a file comes as an upload, a path, a URL or bytes, and bad arguments are named", async () => {
  const folder = mkdtempSync(join(tmpdir(), "wlx-table-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "upload");
  writeFileSync(path, CLEAN);
  for (const file of [{ path }, path, pathToFileURL(path), new Blob([CLEAN]), new TextEncoder().encode(CLEAN).buffer]) {
    expect(await readTable(file)).toEqual(ROWS);
  }
  await expect(readTable(CLEAN)).rejects.toThrow("file must be an upload, a path, or bytes");
  await expect(readTable(path, { decimal: ";" })).rejects.toThrow(`decimal must be "." or ",". It received ';'`);
  await expect(readTable(path, { seperator: ";" })).rejects.toThrow("has no option seperator");
  truncateSync(path, 2 ** 27);
  await expect(readTable(path)).rejects.toThrow("134,217,728 bytes, and may have 104,857,600");
});
