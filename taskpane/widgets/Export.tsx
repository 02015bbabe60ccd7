import { Button, Field, Textarea } from "@fluentui/react-components";
import { useState } from "react";
import { dxfOf, svgOf, type Scene } from "../../src/api/drawings";
import { download, fileName } from "./download";
import { Radios } from "./fields";
import { Notice } from "./Notice";
import { useUnits } from "./units";

interface ExportFilesProps {
  heading: string;
  title: string;
  /** What makes each file, by its extension. */
  texts: Record<string, () => string>;
  binaries?: Record<string, () => Promise<BlobPart>>;
}

/** Files as downloads, and as text where they can be, since downloads fail in Excel for Mac. */
export function ExportFiles({ heading, title, texts, binaries }: ExportFilesProps) {
  const files = { ...texts, ...binaries };
  const [format, setFormat] = useState("dxf");
  const [asText, setAsText] = useState(false);
  const [failure, setFailure] = useState<{ make: unknown; message: string }>();
  const [make, text] = [files[format], texts[format]];

  async function save(): Promise<void> {
    try {
      if (make) download(fileName(title, format), await make());
    } catch (error) {
      setFailure({ make, message: (error as Error).message });
    }
  }

  return (
    <section>
      <h2>{heading}</h2>
      <Radios
        label="Format"
        value={format}
        onChange={setFormat}
        choices={Object.keys(files).map((extension) => [extension, extension.toUpperCase()])}
      />
      <div className="row">
        <Button onClick={save}>Download</Button>
        {text && (
          <Button aria-expanded={asText} onClick={() => setAsText(!asText)}>
            {asText ? "Hide the text" : "Show as text"}
          </Button>
        )}
      </div>
      {failure && failure.make === make && <Notice intent="error">{failure.message}</Notice>}
      {asText && text && (
        <Field
          label={`${format.toUpperCase()} text`}
          hint={`Copy it into a text editor, and save it as a .${format} file.`}
        >
          <Textarea readOnly rows={6} value={text()} onFocus={(event) => event.target.select()} />
        </Field>
      )}
    </section>
  );
}

/** A drive as DXF or SVG. */
export function Export({ scene, title }: { scene: Scene; title: string }) {
  const { system } = useUnits();
  const texts = { dxf: () => dxfOf(scene, { system }), svg: () => svgOf(scene, title, { system }) };
  return <ExportFiles heading="Export the drawing" title={title} texts={texts} />;
}
