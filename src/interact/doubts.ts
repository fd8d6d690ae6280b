// JavaScript has one type of number, and no tuples, so some abbreviations are easily misread.

function aboutTwoStops(min: number, max: number): string {
  return (
    `is a slider with only two stops, ${min} and ${max}, since JavaScript cannot tell 1.0 ` +
    `from 1. For the values between, write { min: ${min}, max: ${max} }.`
  );
}

/** Why the slider for these numbers is probably not what was meant, and what to write instead. */
export function doubtAbout(numbers: readonly number[]): string | undefined {
  if (numbers.length === 1) return numbers[0] === 0 ? aboutTwoStops(0, 1) : undefined;
  const [min, max, step, value = min] = numbers as [number, number, number?, number?];
  if (step === undefined) {
    return Number.isInteger(min) && max === min + 1 ? aboutTwoStops(min, max) : undefined;
  }
  const choice = `To choose among them, write { options: [${numbers.join(', ')}] }.`;
  if (value < min || value > max) {
    return `is read as min, max, step and value, and ${value} is out of bounds. ${choice}`;
  }
  // The margin is for float dust: 0.3 - 0.2 is less than 0.1.
  const isTooLong = max > min && step > (max - min) * 1.000001;
  return isTooLong
    ? `is read as min, max and step, and a step of ${step} does not fit between them. ${choice}`
    : undefined;
}
