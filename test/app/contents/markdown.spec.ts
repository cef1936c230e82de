import { renderMarkdown } from '../../../src/app/directives/markdown/render-markdown';

describe('a page in Markdown', () => {
  it('has headings below its title, emphasis, links and its own pictures', () => {
    expect(renderMarkdown('# Hours\n**Open** [shop](#/shop) ![Door](/api/images/image-1)')).toBe(
      '<h2>Hours</h2>\n<p><strong>Open</strong> <a href="#/shop">shop</a> <img src="/api/images/image-1" alt="Door"></p>\n',
    );
  });

  it('reads the names of characters, and leaves what only looks like one', () => {
    expect(renderMarkdown('Caf&eacute; &#8364; &lt;b&gt; &notice;')).toBe(
      '<p>Café € &lt;b&gt; &amp;notice;</p>\n',
    );
  });

  it('keeps raw HTML as text', () => {
    expect(renderMarkdown('<b>Hi</b>')).toBe('<p>&lt;b&gt;Hi&lt;/b&gt;</p>\n');
  });

  it('keeps a link as text unless it is to the web, mail, a phone or the shop', () => {
    for (const address of [
      'javascript:void(0)',
      'JaVaScRiPt:void(0)',
      'data:text/plain,hi',
      'ftp://example.com',
    ])
      expect(renderMarkdown(`[go](${address})`)).toBe(`<p>[go](${address})</p>\n`);
  });

  it("shows only the description of another host's picture", () => {
    expect(renderMarkdown('![A <cat>](https://example.com/cat.png)')).toBe('<p>A &lt;cat&gt;</p>\n');
  });

  it('aligns a column with no style attribute', () => {
    expect(renderMarkdown('| a |\n| -: |\n| 1 |')).toContain('<td class="markdown-right">1</td>');
  });
});
