import { closeScreen, openScreen } from './screen';

describe('a double click', () => {
  afterEach(closeScreen);

  async function pressed(html: string, ...clicks: [string, number][]): Promise<string[]> {
    const main = (await openScreen('/stock', 'manager')).find('main')!;
    const names: string[] = [];
    main.insertAdjacentHTML('beforeend', html);
    main.addEventListener('click', ({ target }) => target instanceof Element && names.push(target.id));
    for (const [id, detail] of clicks)
      main.querySelector(`#${id}`)!.dispatchEvent(new MouseEvent('click', { bubbles: true, detail }));
    return names;
  }

  const BUTTONS = '<button id="a"></button><button id="b"></button>';

  it('never presses the button that slid under the pointer, though a fresh click does', async () => {
    expect(await pressed(BUTTONS, ['a', 1], ['b', 2], ['b', 1])).toEqual(['a', 'b']);
  });

  it('presses one button twice, as when turning pages', async () => {
    expect(await pressed(BUTTONS, ['a', 1], ['a', 2])).toEqual(['a', 'a']);
  });

  it('loses no tap at the till', async () => {
    expect(await pressed(`<till>${BUTTONS}</till>`, ['a', 1], ['b', 2])).toEqual(['a', 'b']);
  });
});
