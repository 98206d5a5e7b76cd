/** Results kept for as long as what they were worked out from. Rival layouts have most of their parts in common. */
export class Memo<Owner extends object, Value> {
  private readonly known = new WeakMap<Owner, Map<string, Value>>();

  get(owner: Owner, key: string, make: () => Value): Value {
    const values = this.known.get(owner) ?? new Map<string, Value>();
    const value = values.get(key) ?? make();
    this.known.set(owner, values.set(key, value));
    return value;
  }
}
