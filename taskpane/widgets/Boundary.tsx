import { Component, type ReactNode } from "react";
import { Notice } from "./Notice";

interface BoundaryProps {
  /** When this changes, the children are tried again. */
  subject: unknown;
  children: ReactNode;
}

/** Keeps a bug to the part that has it. Inputs are saved, so one that emptied the pane would do so at every opening. */
export class Boundary extends Component<BoundaryProps, { error?: Error; subject?: unknown }> {
  override state: { error?: Error; subject?: unknown } = {};

  static getDerivedStateFromError = (error: Error) => ({ error });

  static getDerivedStateFromProps = ({ subject }: BoundaryProps, state: { subject?: unknown }) =>
    subject === state.subject ? null : { subject, error: undefined };

  override componentDidCatch(error: Error): void {
    // It still counts as uncaught, for the console and the tests.
    setTimeout(() => {
      throw error;
    });
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (!error) return this.props.children;
    return (
      <Notice intent="error">
        Beltwright has a fault here ({error.message}). Your inputs are kept, and your other drives are not affected.
      </Notice>
    );
  }
}
