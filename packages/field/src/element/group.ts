import type { NamedFormula } from "@etalon/api/editor";

/** A field as the others see it. */
export interface Member {
  /** Its form, or else its document or shadow root. */
  owner(): Node;
  name(): string;
  formula(): NamedFormula;
  /** Works its value out again. While the user is typing, any new error waits to be shown. */
  refresh(isTyping: boolean): void;
}

/** The fields that are in a page. */
export const connected: Set<Member> = new Set();

function groupOf(owner: Node): Member[] {
  return [...connected].filter((member) => member.owner() === owner);
}

/** The formulas of a field's form by name. A name that two fields share stands for neither. */
export function formulasAround(field: Member): Record<string, NamedFormula> {
  const formulas = new Map<string, NamedFormula | undefined>();
  for (const member of groupOf(field.owner()))
    formulas.set(member.name(), formulas.has(member.name()) ? undefined : member.formula());
  return Object.fromEntries([...formulas].flatMap(([name, formula]) => (formula ? [[name, formula]] : [])));
}

/** Refreshes the fields whose text mentions a name, those that mention these, and so on. */
export function refreshUsers(owner: Node, name: string, except: Member, isTyping = false): void {
  const waiting = new Set(groupOf(owner).filter((member) => member !== except));
  const changed = new Set([name]);
  for (const used of changed) {
    for (const member of used === "" ? [] : waiting) {
      if (!member.formula().source.normalize("NFKC").includes(used.normalize("NFKC"))) continue;
      waiting.delete(member);
      changed.add(member.name());
      member.refresh(isTyping);
    }
  }
}
