import { expect, test } from "vitest";
import { renderSource } from "./support.ts";

test.each([
  ["<Graphics PlotRange={[0, 1]}/>", "<Graphics>: PlotRange must be [[xMin, xMax], [yMin, yMax]]"],
  ["<Graphics PlotRange={[[2, 1], null]}/>", "<Graphics>: PlotRange must be"],
  ["<Graphics PlotRange={[[0, NaN], null]}/>", "<Graphics>: PlotRange must be"],
  ['<Graphics ImageSize="400"/>', "<Graphics>: ImageSize must be a width in pixels"],
  ["<Graphics AspectRatio={signal(0)}/>", "<Graphics>: AspectRatio must be a number above 0"],
  ['<Graphics TransitionType="Bounce"/>', 'TransitionType must be one of "Linear", '],
  ["<Graphics TransitionDuration={-1}/>", "<Graphics>: TransitionDuration must be"],
  ["<Graphics Axis/>", "<Graphics> has no option Axis."],
  ['<Graphics on:click="go()"/>', "on:click"],
  ["<Point/>", "<Point>: Data must be an array of [x, y]"],
  ["<Line Data={[[0, 0], [1, 2, 3]]}/>", "<Line>: Data[1] must be a position, [x, y]. It received [ 1, 2, 3 ]."],
  ["<Line Data={[1, 2, 3]}/>", "<Line>: Data[0] must be a position"],
  ["<Line Data={new Float64Array(3)}/>", "<Line>: Data must be of even length"],
  ['<Line Data={[]} Colour="red"/>', "<Line> has no option Colour."],
  ["<Disk Radius={-1}/>", "<Disk>: Radius must be a number from 0 up"],
  ["<Circle Center={3}/>", "<Circle>: Center must be a position"],
  ["<Rectangle To={[1]}/>", "<Rectangle>: To must be a position"],
  ['<Text Align="middle"/>', "<Text>: Align must be one of"],
  ["<Image Src={{ width: 2, height: 2, data: new Uint8Array(4) }}/>", "<Image>: Src must be a URL, or"],
  ["<Style Opacity={50}/>", "<Style>: Opacity must be a number from 0 to 1. It received 50."],
  ["<Chart/>", "<Chart>: Data must be an array of rows"],
  ['<Chart Data={["one"]}/>', "<Chart>: Data[0] must be an object, an array or a number"],
  ['<Chart Data={[]} Type="donut"/>', '<Chart>: Type must be one of "line", "area", "bar", "scatter"'],
  ['<Chart Data={[{ t: 1, cpu: 2 }]} Y="cup"/>', "<Chart>: Y must be a column of Data (t, cpu). It received 'cup'."],
  ['<Chart Data={[{ t: 1, cpu: 2 }]} X="time"/>', "<Chart>: X must be a column of Data (t, cpu)"],
  ['<Chart Data={[{ t: 1, cpu: "two" }]}/>', "<Chart>: Data must be rows with a column of numbers to draw"],
  ['<Chart Data={[{ t: 1, v: 1 }, { t: 2, v: "two" }]}/>', '<Chart>: Data[1]["v"] must be a number, or null for a gap'],
  ['<Chart Data={[{ t: "soon", v: 1 }]} Time/>', '<Chart>: Data[0]["t"] must be a Date'],
  ['<Chart Data={[]} Y={{ Key: "v", Colour: "red" }}/>', "<Chart>: Y must be a column, or an array"],
  ['<Chart Data={[]} TimeZone="Mars"/>', "<Chart>: TimeZone must be the name of a time zone"],
  ["<Chart Data={[]} PlotRange={[null, [5, 1]]}/>", "<Chart>: PlotRange must be"],
  ["<Chart Data={[]} Title='x'/>", "<Chart> has no option Title."],
])("%s is refused by name", async (source, message) => {
  await expect(renderSource(source)).rejects.toThrow(message);
});

test("a static render gives the named box and the root's attributes, with no script and no data", async () => {
  const html = await renderSource(
    '<Graphics id="map" class="wide" Label="A map"><Point Data={[4321, 1]}/></Graphics><Chart Data={[4321]} aria-label="Sales"/>',
  );
  expect(html).toMatch(/<div id="map" class="wlx-graphics wide">\s*<canvas role="img" aria-label="A map">/);
  expect(html).toContain('role="img" aria-label="Sales"');
  expect(html).not.toMatch(/<script|4321|wlx:mount| style=/);
});
