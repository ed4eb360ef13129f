// Java's object serialization, as far as plain classes, strings, enums, lists and maps need it. It only builds data.

export const JAVA_MAGIC = Buffer.from("aced0005", "hex");

const TAGS = {
  null: 0x70,
  reference: 0x71,
  class: 0x72,
  object: 0x73,
  string: 0x74,
  data: 0x77,
  end: 0x78,
  enum: 0x7e,
};
const FIRST_HANDLE = 0x7e0000;
const HAS_OWN_WRITER = 0x01;
const PRIMITIVE_BYTES: Record<string, number> = { B: 1, Z: 1, C: 2, S: 2, F: 4, I: 4, D: 8, J: 8 };
const MAX_DEPTH = 32;

class JavaClass {
  hasOwnWriter = false;
  fields: { name: string; type: string }[] = [];
  parent?: JavaClass;
}

/**
 * An object becomes a record of its fields. The members of a list, or the keys and values of a map in turn, are in its
 * `items`. Throws a `RangeError` for bytes that it does not understand.
 */
export function parseJavaObject(bytes: Buffer): unknown {
  return new ObjectStream(bytes).content(0);
}

class ObjectStream {
  private at = JAVA_MAGIC.length;
  /** Later content refers to earlier content by its place here. */
  private readonly handles: unknown[] = [];

  constructor(private readonly bytes: Buffer) {}

  content(depth: number): unknown {
    if (depth > MAX_DEPTH) throw new RangeError("The objects are nested too deeply.");
    const tag = this.take(1).readUInt8();
    switch (tag) {
      case TAGS.null:
        return undefined;
      case TAGS.reference:
        return this.handles[this.take(4).readInt32BE() - FIRST_HANDLE];
      case TAGS.string:
        return this.remember(this.text());
      case TAGS.class:
        return this.javaClass(depth + 1);
      case TAGS.object:
        return this.object(depth + 1);
      case TAGS.enum:
        this.content(depth + 1);
        return Object.assign(this.remember({}), { name: this.content(depth + 1) });
      default:
        throw new RangeError(`The tag ${tag} is not known.`);
    }
  }

  private javaClass(depth: number): JavaClass {
    const [_name, _serialVersion] = [this.text(), this.take(8)];
    const type = this.remember(new JavaClass());
    type.hasOwnWriter = (this.take(1).readUInt8() & HAS_OWN_WRITER) !== 0;
    for (let left = this.take(2).readUInt16BE(); left > 0; left--) {
      const field = { type: this.take(1).toString(), name: this.text() };
      if (!PRIMITIVE_BYTES[field.type]) this.content(depth);
      type.fields.push(field);
    }
    this.items(depth);
    const parent = this.content(depth);
    if (parent instanceof JavaClass) type.parent = parent;
    return type;
  }

  private object(depth: number): object {
    const type = this.content(depth);
    if (!(type instanceof JavaClass)) throw new RangeError("An object has no class.");
    const object: Record<string, unknown> = this.remember(Object.create(null));
    this.fill(object, type, depth);
    return object;
  }

  private fill(object: Record<string, unknown>, { parent, fields, hasOwnWriter }: JavaClass, depth: number): void {
    if (depth > MAX_DEPTH) throw new RangeError("A class has too many parents.");
    if (parent) this.fill(object, parent, depth + 1);
    for (const { name, type } of fields) {
      const length = PRIMITIVE_BYTES[type];
      const bytes = length === undefined ? undefined : this.take(length);
      // Of the primitive types, only `long` is needed.
      object[name] = bytes ? type === "J" && Number(bytes.readBigInt64BE()) : this.content(depth);
    }
    if (hasOwnWriter) object.items = this.items(depth);
  }

  /** What a class has written by itself, without the raw data between, such as a map's capacity. */
  private items(depth: number): unknown[] {
    const items: unknown[] = [];
    while (this.bytes[this.at] !== TAGS.end) {
      if (this.bytes[this.at] === TAGS.data) this.take(this.take(2).readUInt8(1));
      else items.push(this.content(depth));
    }
    this.take(1);
    return items;
  }

  private remember<Value>(value: Value): Value {
    this.handles.push(value);
    return value;
  }

  private text(): string {
    return this.take(this.take(2).readUInt16BE()).toString();
  }

  private take(count: number): Buffer {
    if (this.at + count > this.bytes.length) throw new RangeError("The bytes end inside an object.");
    this.at += count;
    return this.bytes.subarray(this.at - count, this.at);
  }
}
