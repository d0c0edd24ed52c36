// Puts messages into one language.
import { type Formula, math, text } from "../math/formula";
import type { Catalogue, Message, Part, Prose, Value } from "./types";

/** Numbers in sentences are counts, angles and lengths. Exact ones come as formulas. */
const MAX_DECIMALS = 3;

/** Each place in a whole number that has a multiple of three digits after it. */
const THOUSANDS_BOUNDARY = /\B(?=(\d{3})+$)/g;

const isList = (value: Value): value is readonly (string | number)[] => Array.isArray(value);

export class Language {
  // These are made when first needed, because each loads its locale's data.
  private plurals?: Intl.PluralRules;
  private lists?: Intl.ListFormat;

  constructor(
    readonly tag: string,
    private readonly catalogue: Catalogue,
  ) {}

  private get locale(): string {
    return String(this.catalogue.get("language.locale"));
  }

  /** With a decimal point in every language, like the ciphertext and the formulas beside it. */
  number(value: number): string {
    const [whole = "", ...decimals] = String(Number(value.toFixed(MAX_DECIMALS))).split(".");
    const separator = String(this.catalogue.get("language.thousands"));
    const grouped = whole.replace(THOUSANDS_BOUNDARY, separator);
    return [grouped, ...decimals].join(".");
  }

  prose({ id, args }: Message): Prose {
    const parts = this.catalogue.get(id) ?? id;
    return typeof parts === "string" ? [parts] : parts.flatMap((part) => this.fill(part, args));
  }

  private argument(value: Value = ""): Prose {
    if (typeof value === "number") return [this.number(value)];
    if (typeof value === "string") return [value];
    if (isList(value)) {
      this.lists ??= new Intl.ListFormat(this.locale);
      return [this.lists.format(value.map(String))];
    }
    const isMessage = "id" in value;
    return isMessage ? this.prose(value) : [value];
  }

  /** Fills the arguments into one part of a message. */
  private fill(part: Part, args: Message["args"]): Prose {
    const filled = (parts: Part[] = []): Prose => parts.flatMap((inner) => this.fill(inner, args));
    if (typeof part === "string") return [part];
    if ("value" in part) return this.argument(args[part.value]);
    if ("math" in part) return [formulaOf(part.math, args)];
    if ("tag" in part) return [{ kind: "tag", tag: part.tag, parts: filled(part.parts) }];
    const { options } = part;
    if ("select" in part) return filled(options[String(args[part.select])] ?? options.other);
    const count = Number(args[part.plural]);
    this.plurals ??= new Intl.PluralRules(this.locale);
    return filled(options[`=${count}`] ?? options[this.plurals.select(count)] ?? options.other);
  }
}

/** In a message's formula, `@name` is an argument. */
function formulaOf(source: string, args: Message["args"]): Formula {
  // Splitting on a group leaves the text at the even places, and the arguments' names at the odd ones.
  const pieces = source.split(/@(\w+)/);
  const raw = pieces.filter((_, i) => i % 2 === 0);
  const names = pieces.filter((_, i) => i % 2 === 1);
  const values = names.map((name) => {
    const value = args[name] as Formula | number | string;
    return typeof value === "string" ? text(value) : value;
  });
  return math({ raw }, ...values);
}
