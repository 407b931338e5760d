import "etalon/field";
import type { EtalonField } from "etalon/field";

const form = document.querySelector("form") as HTMLFormElement;
const numberOf = (name: string): number => (form.elements.namedItem(name) as EtalonField).valueAsNumber;

function show(id: string, text: string): void {
  document.getElementById(id)?.replaceChildren(text);
}

form.addEventListener("result", () => {
  // Each number is in its field's unit: the span in metres, and the deflection in millimetres.
  const limit = (numberOf("span") * 1000) / 300;
  const sag = numberOf("sag");
  const verdict = `The deflection is ${sag <= limit ? "within" : "over"} the limit of span/300, ${limit.toFixed(1)} mm.`;
  show("verdict", Number.isNaN(sag + limit) ? "The deflection is not known yet." : verdict);
});

form.addEventListener("submit", (event) => {
  event.preventDefault();
  show("submitted", JSON.stringify(Object.fromEntries(new FormData(form)), null, 2));
});
