import type { JSX, TargetedEvent } from "preact";
import { textOf } from "../client/files";

interface FileButtonProps {
  readonly label: string;
  open(text: string, name: string): Promise<void>;
  fail(thrown: unknown, context: string): void;
}

export function FileButton({ label, open, fail }: FileButtonProps): JSX.Element {
  const onChange = async ({ currentTarget }: TargetedEvent<HTMLInputElement>): Promise<void> => {
    const [file] = currentTarget.files ?? [];
    try {
      if (file) await open(await textOf(file), file.name);
    } catch (thrown) {
      fail(thrown, `${file?.name} cannot be opened.`);
    }
    // So that choosing the same file again is a change.
    currentTarget.value = "";
  };
  return (
    <label class="button">
      {label}
      <input type="file" class="unseen" onChange={onChange} />
    </label>
  );
}
