import { NodeHost } from './node.js';
import { PortableHost } from './portable.js';

/** The host of a library that uses files or input. Its output goes to the caller's streams, with none held back. */
export class NodeLibraryHost extends NodeHost {
  private readonly portable = new PortableHost();
  override readonly briefly = this.portable.briefly;

  override write(text: string): boolean {
    return this.portable.write(text);
  }

  override writeError(text: string): void {
    this.portable.writeError(text);
  }
}
