import { Button, Field, Textarea } from "@fluentui/react-components";
import { useState } from "react";
import { dxfOf, svgOf, type Scene } from "../../src/api/drawings";
import { download, fileName } from "./download";
import { Radios } from "./fields";
import { useUnits } from "./units";

/** A drawing as DXF or SVG: as a download, and as text, since downloads fail in Excel for Mac. */
export function Export({ scene, title }: { scene: Scene; title: string }) {
  const [format, setFormat] = useState("dxf");
  const [asText, setAsText] = useState(false);
  const { system } = useUnits();
  const content = (): string => (format === "dxf" ? dxfOf(scene, { system }) : svgOf(scene, title, { system }));
  return (
    <section>
      <h2>Export the drawing</h2>
      <Radios
        label="Format"
        value={format}
        onChange={setFormat}
        choices={[
          ["dxf", "DXF"],
          ["svg", "SVG"],
        ]}
      />
      <div className="row">
        <Button onClick={() => download(fileName(title, format), content())}>Download</Button>
        <Button aria-expanded={asText} onClick={() => setAsText(!asText)}>
          {asText ? "Hide the text" : "Show as text"}
        </Button>
      </div>
      {asText && (
        <Field
          label={`${format.toUpperCase()} text`}
          hint={`Copy it into a text editor, and save it as a .${format} file.`}
        >
          <Textarea readOnly rows={6} value={content()} onFocus={(event) => event.target.select()} />
        </Field>
      )}
    </section>
  );
}
