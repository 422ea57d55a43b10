import type { Locator, Page } from '@playwright/test';
import { expect, test as base, type App } from './app.ts';

export { expect };

const PACK = 'Tiny Functional Language';

/** The window as a student sees and works it. It follows the app through a restart. */
export class Student {
  constructor(private readonly app: Pick<App, 'page'>) {}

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

  /** The lines of the chain in hand, without the place for the next one. */
  get lines(): Locator {
    return this.page.getByRole('group', { name: 'Chain' }).locator('li[data-role]');
  }

  /** What is said of the answer to a question. */
  get verdict(): Locator {
    return this.page.getByRole('status', { name: 'Verdict' });
  }

  get suggestions(): Locator {
    return this.page.locator('.suggest-widget.visible .monaco-list-row');
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  /** A step's name is in words. Its label for braille has the judgment as it is written. */
  step(judgment: string): Locator {
    return this.tree.locator(`[aria-braillelabel^=${JSON.stringify(`${judgment},`)}]`);
  }

  /** An entry of the left-hand column. */
  entry(title: string): Locator {
    const name = new RegExp(`^${literally(title)}(, \\w+| unsaved)?$`);
    return this.page.getByRole('navigation').getByRole('button', { name });
  }

  get heading(): Locator {
    return this.page.getByRole('heading', { level: 1 });
  }

  async turnToPack(title: string): Promise<void> {
    await this.entry('Library').click();
    await this.page.getByRole('main').getByText(title, { exact: true }).first().click();
    await expect(this.heading).toHaveText(title);
  }

  /** An exercise that is not in the contents is looked for in the pack of the tiny language. */
  async turnTo(title: string): Promise<void> {
    await expect(this.entry('Library')).toBeVisible();
    if ((await this.entry(title).count()) === 0) await this.turnToPack(PACK);
    await this.entry(title).click();
    await this.awaitSheet(title);
  }

  /** Turns to one of the student's own sheets, in a language. */
  async turnToOwn(title: 'Scratchpad' | 'Terms' | 'Programs', language: string): Promise<void> {
    await this.entry(title).click();
    await this.page.getByRole('combobox', { name: 'Language', exact: true }).selectOption(language);
    await this.awaitSheet(title);
  }

  async awaitSheet(title: string): Promise<void> {
    await expect(this.heading).toHaveText(title);
    await expect(this.page.locator('main[aria-busy="true"]')).toBeHidden();
    await expect(this.page.getByText('Checking…')).toBeHidden();
  }

  /** Replaces the text of the field that has the focus, as pasting does. */
  async fill(name: string, text: string): Promise<void> {
    await this.awaitEditor(name);
    await this.press('ControlOrMeta+a');
    await this.page.keyboard.insertText(text);
  }

  async run(language: string, program: string): Promise<void> {
    await this.turnToOwn('Programs', language);
    await this.page.locator('.view-lines').click();
    await this.fill('Program', program);
    await this.press('Enter');
  }

  /** Clicks the underline of a subterm, which is named by its symbols with no spaces between. */
  async pick(picker: string, symbols: string): Promise<void> {
    const term = this.page.getByRole('listbox', { name: picker });
    await expect(term).toHaveAttribute('aria-busy', 'false');
    const spaced = new RegExp(`^\\s*${Array.from(symbols, literally).join('\\s*')}\\s*$`);
    const subterm = term.locator('[data-node]').filter({ hasText: spaced }).first();
    const { width, height } = (await subterm.boundingBox())!;
    await subterm.click({ position: { x: width / 2, y: height - 2 } });
  }

  async expectLines(...names: string[]): Promise<void> {
    await expect
      .poll(() => this.lines.evaluateAll((lines) => lines.map((line) => line.ariaLabel)))
      .toEqual(names);
  }

  async clickRule(name: string): Promise<void> {
    await this.button(new RegExp(`^${literally(name)}: `)).click();
  }

  /** Types each line and presses Enter after it, without waiting for the window. */
  async enter(...lines: string[]): Promise<void> {
    for (const line of lines) await this.page.keyboard.type(`${line}\n`);
  }

  /** Fills in a name and a student id, from the first of the two fields. */
  async sign(name: string, id: string): Promise<void> {
    await expect(this.page.getByLabel('Name', { exact: true })).toBeFocused();
    await this.page.keyboard.type(name);
    await this.press('Tab');
    await this.page.keyboard.type(id);
  }

  /** Asks for something by name, in the command palette. */
  async command(name: string): Promise<void> {
    await this.press('ControlOrMeta+p');
    await expect(this.page.getByRole('combobox', { name: 'Command', exact: true })).toBeFocused();
    await this.enter(name);
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async tabTo(target: Locator, key: 'Tab' | 'Shift+Tab' = 'Tab'): Promise<void> {
    const hasFocus = () => target.evaluate((element) => element === document.activeElement);
    for (let tries = 0; tries < 120 && !(await hasFocus()); tries++) await this.press(key);
    await expect(target).toBeFocused();
  }

  async awaitEditor(name: string): Promise<void> {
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
