/** Far more than anyone types, and few enough for the stack. */
const MOST_TOKENS = 1000;

/** A sign after the `e` of an exponent is a part of the number. */
const OPERATOR = /([*/^()]|(?<!\d[eE])[+-])/;

/**
 * The value of arithmetic with `+ - * / ^` and parentheses, or NaN if the text is anything else.
 * `^` binds tightest and groups to the right, so `-2^2` is -4 and `2^3^2` is 512.
 */
export function evaluate(text: string, parseNumber: (text: string) => number | null): number {
  const tokens = text
    .normalize('NFKC')
    .replaceAll('−', '-')
    .split(OPERATOR)
    .map((token) => token.trim())
    .filter((token) => /[^\p{Cf}]/u.test(token));
  if (tokens.length > MOST_TOKENS) return NaN;
  let isSound = true;
  const take = (...operators: string[]) => (operators.includes(tokens[0] ?? '') ? tokens.shift() : undefined);

  function sum(): number {
    let value = product();
    for (let sign; (sign = take('+', '-'));) value += sign === '+' ? product() : -product();
    return value;
  }

  function product(): number {
    let value = signed();
    for (let sign; (sign = take('*', '/'));) value = sign === '*' ? value * signed() : value / signed();
    return value;
  }

  function signed(): number {
    const sign = take('+', '-');
    if (sign) return sign === '+' ? signed() : -signed();
    const base = operand();
    return take('^') ? base ** signed() : base;
  }

  function operand(): number {
    const isGroup = take('(');
    const value = isGroup ? sum() : parseNumber(tokens.shift() ?? '');
    // NaN cannot carry the fault, since anything to the power of 0 is 1.
    if (value === null || (isGroup && !take(')'))) isSound = false;
    return value ?? NaN;
  }

  const value = sum();
  return isSound && !tokens.length ? value : NaN;
}
