import { crc32, deflateRawSync } from "node:zlib";

/** A zip file of the given texts. `declared` is the size that each claims to unpack to. */
export function zip(parts, declared) {
  const [bodies, listing] = [[], []];
  let offset = 0;
  const numbers = (...pairs) =>
    Buffer.concat(pairs.map(([size, value]) => Buffer.from(new Uint32Array([value]).buffer, 0, size)));
  for (const [path, text] of Object.entries(parts)) {
    const [name, bytes] = [Buffer.from(path), Buffer.from(text)];
    const packed = deflateRawSync(bytes, { level: 1 });
    const sizes = numbers([4, crc32(bytes)], [4, packed.length], [4, declared ?? bytes.length], [4, name.length]);
    const facts = Buffer.concat([numbers([4, 20], [2, 8], [4, 0]), sizes]);
    listing.push(numbers([4, 0x02014b50], [2, 20]), facts, Buffer.alloc(10), numbers([4, offset]), name);
    bodies.push(Buffer.concat([numbers([4, 0x04034b50]), facts, name, packed]));
    offset += bodies.at(-1).length;
  }
  const [list, count] = [Buffer.concat(listing), bodies.length];
  const end = numbers([4, 0x06054b50], [4, 0], [2, count], [2, count], [4, list.length], [4, offset], [2, 0]);
  return Buffer.concat([...bodies, list, end]);
}

const FORMATS = ["General", "dd/mm/yyyy", "00000", "h:mm", '0.0 "days"'];

/** A cell is a number, text, `[number, format]`, or its own XML. */
function cellXml(cell) {
  if (Array.isArray(cell)) return `<c s="${FORMATS.indexOf(cell[1])}"><v>${cell[0]}</v></c>`;
  if (typeof cell === "number") return `<c><v>${cell}</v></c>`;
  return cell.startsWith("<c") ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
}

/** An xlsx file of `{ name: rows }`. */
export function workbook(sheets, { properties = "", strings = "", after = "", declared } = {}) {
  const each = (items, write) => items.map(write).join("");
  const link = (kind, id) => `<Relationship Id="${id}" Type="x/${kind}" Target="${id}.xml"/>`;
  const names = Object.keys(sheets);
  const sheetXml = (rows) =>
    `<worksheet><sheetData>${each(rows, (row) => `<row>${each(row, cellXml)}</row>`)}</sheetData>${after}</worksheet>`;
  const parts = {
    "_rels/.rels": link("officeDocument", "xl/workbook"),
    "xl/_rels/workbook.xml.rels":
      link("styles", "styles") + link("sharedStrings", "strings") + each(names, (name) => link("worksheet", name)),
    "xl/workbook.xml": `<workbookPr ${properties}/>${each(names, (name) => `<sheet name="${name}" r:id="${name}"/>`)}`,
    "xl/styles.xml": `<numFmts>${each(FORMATS, (code, at) => `<numFmt numFmtId="${164 + at}" formatCode='${code}'/>`)}</numFmts>
      <cellXfs>${each(FORMATS, (_, at) => `<xf numFmtId="${164 + at}"/>`)}</cellXfs>`,
    "xl/strings.xml": `<sst>${strings}</sst>`,
    ...Object.fromEntries(names.map((name) => [`xl/${name}.xml`, sheetXml(sheets[name])])),
  };
  return zip(parts, declared);
}
