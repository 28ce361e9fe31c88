import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";

interface Props {
  title: string;
  /** Without it, Escape does not close the dialog. */
  onClose?: () => void;
  children: ComponentChildren;
}

/** Modal for as long as it is rendered. The focus then goes back to where it was. */
export function Dialog({ title, onClose, children }: Props) {
  const [element, id] = [useRef<HTMLDialogElement>(null), useId()];
  useLayoutEffect(() => {
    const [dialog, opener] = [element.current, document.activeElement];
    dialog?.showModal();
    return () => queueMicrotask(() => opener instanceof HTMLElement && opener.focus());
  }, []);
  return (
    <dialog
      ref={element}
      aria-labelledby={id}
      onClose={onClose ?? (() => element.current?.showModal())}
    >
      <h2 id={id}>{title}</h2>
      {children}
    </dialog>
  );
}
