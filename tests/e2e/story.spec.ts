import { expect, test, type Student } from './student.ts';

async function seesTheSlip(student: Student): Promise<void> {
  await expect(student.standing).toHaveText('1 problem');
  await expect(student.problems).toContainText(/premise 3/i);
  await expect(student.step('(λx. x + 1) 2 ⇓ ?')).toHaveAccessibleName(/by eapp, rejected/);
  await expect(student.step('x + 1 ⇓ ?')).toHaveAccessibleName(/needs mending/);
  await expect(student.step('x + 1 ⇓ ?').locator('.marked')).toHaveText('x');
}

async function seesTheProof(student: Student): Promise<void> {
  await expect(student.standing).toHaveText('Proved');
  await expect(student.step('(λx. x + 1) 2 ⇓ 3')).toBeInViewport({ ratio: 1 });
  await expect(student.tree.getByRole('treeitem', { name: /accepted$/ })).toHaveCount(6);
  await expect(student.entry('Apply a function')).toHaveAccessibleName(/proved/);
}

test('by mouse, a student slips, mends the slip, and finds the proof next time', async ({
  app,
  student,
}) => {
  async function write(where: string, text: string): Promise<void> {
    await student.step(where).locator('.judgment .hole').first().click();
    await student.awaitEditor('Judgment');
    await student.page.keyboard.type(text);
    await student.button('Done').click();
  }

  await student.turnTo('Apply a function');
  await student.step('(λx. x + 1) 2 ⇓ ?').click();
  await student.clickRule('eapp');
  await student
    .step('2 ⇓ ?')
    .locator('.judgment')
    .click({ position: { x: 10, y: 10 } });
  await student.clickRule('enum');
  await student.step('λx. x + 1 ⇓ ?').click();
  await student.clickRule('elam');
  await write('? ⇓ ?', 'x + 1');
  await seesTheSlip(student);

  await student.step('2 ⇓ 2').click();
  await student.problems.click();
  await expect(student.inHand).toHaveAttribute('aria-braillelabel', /^x \+ 1 ⇓ \?/);
  await student.inHand.dblclick();
  await student.awaitEditor('Judgment');
  await student.press('Home', 'Delete', '2');
  await student.button('Done').click();
  await expect(student.problems).toHaveCount(0);

  for (const rule of ['plus', 'enum', 'enum']) await student.clickRule(rule);
  await expect(student.step('1 ⇓ 1')).toBeVisible();
  await write('2 + 1 ⇓ ?', '3');
  await seesTheProof(student);

  await app.restart();
  await seesTheProof(student);
  await student.button('Next exercise').click();
  await expect(student.page.getByRole('heading', { level: 1 })).not.toHaveText('Apply a function');
});

test('by keyboard alone, and never waiting for the window, a student does the same', async ({
  app,
  student,
}) => {
  await expect(student.tree).toBeVisible();
  await student.tabTo(student.entry('Library'), 'Shift+Tab');
  await student.press('Enter');
  await student.tabTo(student.button(/^Tiny Functional Language Big-step/));
  await student.press('Enter');
  await student.tabTo(
    student.page.getByRole('main').getByRole('button', { name: /^Apply a function/ }),
  );
  await student.press('Enter');
  await expect(student.step('(λx. x + 1) 2 ⇓ ?')).toBeVisible();

  await student.enter('eapp', 'elam', 'enum', '', 'x + 1');
  await seesTheSlip(student);

  await student.press('Home', 'ArrowUp', 'ArrowRight', 'ArrowRight', 'Enter');
  await student.awaitEditor('Judgment');
  await student.press('Home', 'Delete', '2', 'Enter');
  await student.enter('plus', 'enum', 'enum', '', '3');
  await seesTheProof(student);

  await app.restart();
  await seesTheProof(student);
  await expect(student.tree).toBeFocused();
});
