import { diagnosticView } from "@etalon/field";
import type { PanelSource } from "./panel.ts";

/** Errors and warnings. A hint is only underlined, since a line that is right should look right. */
export const diagnosticPanels: PanelSource = ({ source, diagnostics }) =>
  diagnostics
    .filter(({ severity }) => severity !== "hint")
    .map((found) => ({
      at: found.to,
      key: JSON.stringify(found),
      render: (view) => diagnosticView(view, source, found),
    }));
