/** What a condition can ask about. */
export interface ConditionScope {
  expand(text: string): string;
  exists(path: string): boolean;
}

const token = /'[^']*'|\$\(\w+\)|[=!]=|[\w.]+|\S/g;

/**
 * Evaluates an MSBuild condition made of `==`, `!=`, `Exists`, `!`, `and`, `or` and brackets.
 * Gives undefined for anything else.
 */
export function evaluateCondition(condition: string, scope: ConditionScope): boolean | undefined {
  if (condition.trim() === '') return true;
  if (condition.length > 2000) return undefined;
  const tokens = [...(condition.match(token) ?? [])];
  let understood = true;

  const take = (word: string) => tokens[0]?.toLowerCase() === word && tokens.shift() !== undefined;
  const expect = (word: string) => void (understood &&= take(word));
  const operand = () => scope.expand((tokens.shift() ?? '').replace(/^'(.*)'$/s, '$1'));

  function either(): boolean {
    let value = both();
    while (take('or')) value = both() || value;
    return value;
  }

  function both(): boolean {
    let value = term();
    while (take('and')) value = term() && value;
    return value;
  }

  function term(): boolean {
    if (take('!')) return !term();
    const isExists = take('exists');
    if (!take('(')) return comparison();
    const value = isExists ? scope.exists(operand()) : either();
    expect(')');
    return value;
  }

  function comparison(): boolean {
    const left = operand().toLowerCase();
    if (take('==')) return left === operand().toLowerCase();
    if (take('!=')) return left !== operand().toLowerCase();
    understood &&= left === 'true' || left === 'false';
    return left === 'true';
  }

  const value = either();
  return understood && tokens.length === 0 ? value : undefined;
}
