// Files that students wrote for CoPL's checker, or for Elsa.
import { readFile, writeFile } from 'node:fs/promises';
import { open, scratchPath } from './packs.ts';
import { expect, test } from './student.ts';

async function saved(name: string, text: string): Promise<string> {
  const path = await scratchPath(name);
  await writeFile(path, text);
  return path;
}

test('a CoPL answer opens in the language that it looks like, or in another', async ({
  app,
  student,
}) => {
  const answer = `x = 3 |- x + 1 evalto 5 by E-Plus{\r
\tx = 3 |- x evalto 3 by E-Var1{};\r
\tx = 3 |- 1 evalto 1 by E-Int{ };\r
\t3 plus 1 is 5 by B-Plus{};\r
};`;
  await open(app, student, await saved('34.txt', answer));
  const language = () => student.page.getByRole('combobox', { name: 'Language', exact: true });
  await expect(language()).toHaveValue('copl/EvalML2');
  await expect(student.tree.getByRole('treeitem')).toHaveCount(4);
  await expect(student.problems).toHaveText([/B-Plus.*does not hold/]);

  await language().selectOption('copl/EvalML4');
  await expect(student.problems).toHaveText([/E-Var1/, /B-Plus/]);
  await app.restart();
  await expect(language()).toHaveValue('copl/EvalML4');
});

test('an Elsa file is drawn as chains, and mended in its own notation', async ({
  app,
  student,
}) => {
  const text = String.raw`let k = \x y -> x
eval first :
  k y a
  =d> (\x y -> x) y a
  =b> (\y -> y) a
  =n*> a
`;
  const path = await saved('homework.lc', text);
  await open(app, student, path);
  await student.expectLines(
    'k y a, by eval first, start',
    '=d> (λx. λy. x) y a, by definitions, accepted',
    '=b> (λy. y) a, by β step, rejected, needs mending',
    '=n*> a, by normal-order steps, accepted',
  );
  await student.press('Delete');
  await expect(student.page.getByText('An Elsa file is changed in its text.')).toBeVisible();

  await student.press('Enter');
  await student.awaitEditor('Proof text');
  await student.press('ControlOrMeta+End', 'Shift+ArrowUp', 'Shift+ArrowUp');
  await student.page.keyboard.type(String.raw`=b> (\z -> y) a`);
  await expect(student.standing).toHaveText('Unfinished');
  await student.page.keyboard.type(' =~> y');
  await expect(student.standing).toHaveText('Proved');
  await app.saveFile(path, () => student.button('Save as…').click());
  await expect.poll(() => readFile(path, 'utf8')).toContain(String.raw`=b> (\z -> y) a =~> y`);
});
