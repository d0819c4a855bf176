export const addOn = (id, attributes = '', data = '') => `
    <Product ProductId="${id}" ${attributes}>
      <MarketData xml:lang="en-us"><Name>The ${id}</Name><Price>1.5</Price><CurrencySymbol>$</CurrencySymbol>${data}</MarketData>
    </Product>`;

/** A WindowsStoreProxy.xml, of a trial unless `license` says otherwise. */
export function storeProxy({
  addOns = addOn('theme', 'LicenseDuration="10"', '<Keywords><Keyword>Look</Keyword></Keywords>') +
    addOn('potion', 'ProductType="Consumable"') +
    addOn('coins', 'ProductType="Consumable" Quantity="10"'),
  license = '<IsActive>true</IsActive><IsTrial>true</IsTrial>',
  rest = '',
} = {}) {
  return `<?xml version="1.0" encoding="utf-16" ?>
<CurrentApp>
  <ListingInformation>
    <App>
      <AppId>app-1</AppId><LinkUri>https://store.example/app-1</LinkUri>
      <CurrentMarket>de-DE</CurrentMarket><AgeRating>7</AgeRating>
      <MarketData xml:lang="en-us"><Name>Game</Name><Price>5</Price><CurrencySymbol>$</CurrencySymbol></MarketData>
      <MarketData xml:lang="de-de"><Name>Würfel</Name><Price>4.5</Price><CurrencySymbol>€</CurrencySymbol></MarketData>
    </App>${addOns}
  </ListingInformation>
  <LicenseInformation><App>${license}</App></LicenseInformation>${rest}
</CurrentApp>`;
}
