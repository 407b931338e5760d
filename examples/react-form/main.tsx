import "etalon/field";
import type { EtalonField } from "etalon/field";
import { type DetailedHTMLProps, type HTMLAttributes, type ReactNode, StrictMode, useState } from "react";
import { createRoot } from "react-dom/client";

declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      "etalon-field": DetailedHTMLProps<HTMLAttributes<EtalonField>, EtalonField> &
        Partial<Pick<EtalonField, "name" | "value" | "unit" | "variables" | "required">>;
    }
  }
}

/** React 19 sets a custom element's properties, so an object needs no JSON. */
const VARIABLES = { hook: "120 kg", crate: "2 t" };

function LiftForm(): ReactNode {
  const [formula, setFormula] = useState("(crate + hook) * g_n");
  const [unit, setUnit] = useState("kN");
  const [saved, setSaved] = useState("");
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        setSaved(`Saved ${new FormData(event.currentTarget).get("load")} ${unit}, from ${formula}`);
      }}
    >
      <h1>Plan a lift</h1>
      <label htmlFor="load">Load on the crane</label>
      <etalon-field
        id="load"
        name="load"
        unit={unit}
        variables={VARIABLES}
        value={formula}
        onInput={(event) => setFormula(event.currentTarget.value)}
        required
      />
      <label htmlFor="unit">Unit to save in</label>
      <select id="unit" value={unit} onChange={(event) => setUnit(event.target.value)}>
        <option>kN</option>
        <option>N</option>
        <option>lbf</option>
      </select>
      <button type="submit">Save</button>
      <p id="saved" role="status">
        {saved}
      </p>
    </form>
  );
}

createRoot(document.querySelector("main") as HTMLElement).render(
  <StrictMode>
    <LiftForm />
  </StrictMode>,
);
