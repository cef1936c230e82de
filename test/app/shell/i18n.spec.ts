import angular from 'angular';
import { ApiError } from '../../../src/app/services/http/api-error';
import { catalogues } from '../../../src/app/services/i18n/catalogue';
import type { I18n } from '../../../src/app/services/i18n/i18n.service';
import shell from '../../../src/app/shell/shell.module';
import { until } from '../data/bench';

function i18nFor(currency: string): I18n {
  const config = { logLevel: 'silent', business: { currency, timezone: 'Pacific/Auckland' } };
  let i18n!: I18n;
  angular.mock.module(shell, ($provide: angular.auto.IProvideService) => $provide.constant('config', config));
  angular.mock.inject(['i18n', (service: I18n) => (i18n = service)]);
  return i18n;
}

describe('i18n', () => {
  for (const [currency, text] of [
    ['GBP', '£1,234.56'],
    ['JPY', '¥123,456'],
    ['KWD', 'KWD\u00a0123.456'],
  ] as const) {
    it(`shows minor units of ${currency} with that currency's decimals`, () => {
      expect(i18nFor(currency).money(123456)).toBe(text);
    });
  }

  it("writes money and quantities in the person's locale", async () => {
    const i18n = i18nFor('EUR');
    await i18n.use('es-ES');
    expect(i18n.money(-1234550)).toBe('-12.345,50\u00a0€');
    expect(i18n.quantity(1.255)).toBe('1,255');
  });

  it('fetches English only when another language lacks a label', async () => {
    const { en, es } = catalogues;
    Object.assign(catalogues, { en: undefined, es: { 'shell.close': 'Cerrar' } });
    try {
      const i18n = i18nFor('EUR');
      await i18n.use('es-ES');
      expect([i18n.t('shell.close'), catalogues.en]).toEqual(['Cerrar', undefined]);
      await until(() => i18n.t('shell.cancel') === 'Cancel');
    } finally {
      Object.assign(catalogues, { en, es });
    }
  });

  it("dates an instant in the shop's time zone, and never shifts a calendar day", () => {
    const i18n = i18nFor('NZD');
    expect(i18n.date('2026-03-07T20:00:00Z')).toBe('Mar 8, 2026');
    expect(i18n.date('2026-03-07')).toBe('Mar 7, 2026');
    expect(i18n.date('soon')).toBe('');
  });

  it("falls back to the server's words for a code that it does not know", () => {
    expect(i18nFor('GBP').errorText(new ApiError(409, 'brand_new', 'Not today.'))).toBe('Not today.');
  });
});
