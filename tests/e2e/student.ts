import type { Locator, Page } from '@playwright/test';
import { expect, test as base, type App } from './app.ts';

export { expect };

/** The window as a student sees and works it. It follows the app through a restart. */
export class Student {
  constructor(private readonly app: App) {}

  get page(): Page {
    return this.app.page;
  }

  get tree(): Locator {
    return this.page.getByRole('tree', { name: 'Derivation' });
  }

  get inHand(): Locator {
    return this.tree.getByRole('treeitem', { selected: true });
  }

  /** How the proof stands, such as “1 problem” or “Proved”. */
  get standing(): Locator {
    return this.page.getByRole('region', { name: 'Feedback' }).getByRole('status');
  }

  get problems(): Locator {
    return this.page.getByRole('list', { name: 'Problems' }).getByRole('button');
  }

  get draft(): Locator {
    return this.page.getByRole('group', { name: /^(New|Edit the) judgment$/ });
  }

  get suggestions(): Locator {
    return this.page.locator('.suggest-widget.visible .monaco-list-row');
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  step(judgment: string): Locator {
    return this.tree.getByRole('treeitem', { name: new RegExp(`^${literally(judgment)},`) });
  }

  entry(title: string): Locator {
    const name = new RegExp(`^${literally(title)}(,.*| unsaved)?$`);
    return this.page.getByRole('navigation').getByRole('button', { name });
  }

  async turnTo(title: string): Promise<void> {
    await this.entry(title).click();
    await expect(this.page.getByRole('heading', { level: 1 })).toHaveText(title);
    await expect(this.standing).not.toHaveText('Checking…');
  }

  async clickRule(name: string): Promise<void> {
    await this.button(new RegExp(`^${literally(name)}: `)).click();
  }

  /** Types each line and presses Enter after it, without waiting for the window. */
  async enter(...lines: string[]): Promise<void> {
    for (const line of lines) await this.page.keyboard.type(`${line}\n`);
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async tabTo(target: Locator, key: 'Tab' | 'Shift+Tab' = 'Tab'): Promise<void> {
    const hasFocus = () => target.evaluate((element) => element === document.activeElement);
    for (let tries = 0; tries < 60 && !(await hasFocus()); tries++) await this.press(key);
    await expect(target).toBeFocused();
  }

  async awaitEditor(name: 'Judgment' | 'Proof text'): Promise<void> {
    await expect(this.page.getByRole('textbox', { name, exact: true })).toBeFocused();
  }

  async showText(): Promise<void> {
    await this.button('Text').click();
    await this.awaitEditor('Proof text');
  }

  /** What the open editor shows. Monaco keeps its lines in any order, with no-break spaces. */
  async written(): Promise<string> {
    return this.page.locator('.view-line').evaluateAll((lines) =>
      lines
        .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
        .map((line) => line.textContent.replaceAll('\u00a0', ' '))
        .join('\n'),
    );
  }

  async startProof(judgment: string): Promise<void> {
    await this.button('New proof').click();
    await this.awaitEditor('Judgment');
    await this.enter(judgment);
    await expect(this.draft).toBeHidden();
  }
}

function literally(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

export const test = base.extend<{ student: Student }>({
  student: ({ app }, use) => use(new Student(app)),
});
