/** What `import "etalon/field"` gives. Importing it defines `<etalon-field>`. */
import { EtalonField } from "./element/etalon-field.ts";

export { EtalonField } from "./element/etalon-field.ts";

declare global {
  interface HTMLElementTagNameMap {
    "etalon-field": EtalonField;
  }
}

// A server that renders a page has no registry, and a page may load two copies of this module.
if (typeof customElements !== "undefined" && !customElements.get("etalon-field"))
  customElements.define("etalon-field", EtalonField);
