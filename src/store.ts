/** `xamlet/store`: licences and purchases, ads, events, feedback and experiments, each over a provider. */
export {
  type Ad,
  type AdProvider,
  type AdRequest,
  setAdProvider,
} from './controls/ad-control/ad-provider.js';
export { setStoreProvider } from './platform/store/app-store.js';
export {
  CurrentApp,
  type ListingInformation,
  type ProductListing,
  type PurchaseResults,
  type UnfulfilledConsumable,
} from './platform/store/current-app.js';
export { type DigitalGoodsOptions, DigitalGoodsProvider } from './platform/store/digital-goods.js';
export {
  type EngagementProvider,
  setEngagementProvider,
} from './platform/store/engagement/engagement-provider.js';
export { StoreServicesCustomEventLogger } from './platform/store/engagement/event-logger.js';
export { StoreServicesExperimentVariation } from './platform/store/engagement/experiment-variation.js';
export { StoreServicesFeedbackLauncher } from './platform/store/engagement/feedback-launcher.js';
export type { LicenseInformation, ProductLicense } from './platform/store/license-information.js';
export { CurrentAppSimulator } from './platform/store/simulator/current-app-simulator.js';
export { StoreContext } from './platform/store/store-context.js';
export { StoreError } from './platform/store/store-error.js';
export type {
  Consumable,
  FulfillmentResult,
  Licenses,
  ListingQuery,
  Order,
  OrderResult,
  StoreAddOn,
  StoreListing,
  StoreProvider,
} from './platform/store/store-provider.js';
export type {
  StoreAppLicense,
  StoreConsumableResult,
  StoreProduct,
  StorePurchaseResult,
} from './platform/store/store-results.js';
