/** Just enough XML for the few tags that SheetJS passes over. */

const ENTITIES: Readonly<Record<string, string>> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/** The opening tags whose name matches, in any namespace. */
export function tagsOf(xml: string, name: string): string[] {
  return xml.match(new RegExp(`<(?:\\w+:)?(?:${name})\\s(?:"[^"<]*"|[^"<>])*>`, "g")) ?? [];
}

export function attribute(tag: string | undefined, name: string): string | undefined {
  return new RegExp(`[\\s:]${name}="([^"]*)"`)
    .exec(tag ?? "")?.[1]
    ?.replace(/&(lt|gt|amp|quot|apos);/g, (entity, word: string) => ENTITIES[word] ?? entity)
    .replace(/_x([\dA-F]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}
