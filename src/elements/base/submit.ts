/** Submits a form as Enter does in a native field: through its default button, if it has one. */
export function submitImplicitly(form: HTMLFormElement | null): void {
  const controls = [...(form?.elements ?? [])] as HTMLButtonElement[];
  controls.find((control) => control.type === 'submit')?.click();
}
